/** Java's own serialization, by `ObjectOutputStream`. */
import { withAncestors } from "../../resolve/families";
import { supertypesOf } from "../../resolve/hierarchy";
import { membersNamed } from "../../resolve/members";
import type { Evidence } from "../../builds/facts";
import type { ClassSymbol, PropertySymbol } from "../../store/symbols";
import { isNamed } from "../../store/types";
import { hasTransientDelegate, standardDelegateOf, type StoredDelegate } from "../common/stored-delegate";

/** With one of these, the class decides for itself what is written. */
const OWN_FORMS = ["writeObject", "writeReplace", "writeExternal"];

/** What `lazy` returns is serializable. What the functions of `Delegates` return is not. */
export function delegateUnderSerialization(property: PropertySymbol): StoredDelegate | undefined {
  const { owner } = property;
  const delegate = standardDelegateOf(property);
  if (!owner || !delegate || delegate === "lazy" || hasTransientDelegate(property)) return undefined;
  const evidence = serializableMarkOf(owner);
  if (!evidence || OWN_FORMS.some((name) => membersNamed(owner, name).length > 0)) return undefined;
  return { by: "Java serialization", evidence, isReadBack: true, recreatesDelegate: false };
}

/** Where the class, or a supertype in the workspace, says `Serializable`. */
export function serializableMarkOf(symbol: ClassSymbol): Evidence | undefined {
  for (const each of withAncestors(symbol)) {
    const written =
      each.declaration.supertypes[supertypesOf(each).findIndex((type) => isNamed(type, "java.io.Serializable"))];
    if (written) return { path: each.file.path, span: written.span };
  }
  return undefined;
}
