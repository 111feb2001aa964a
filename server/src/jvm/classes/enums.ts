/** An enum's entries, and the members that list them. Kotlin and Java agree on most. */
import { resolveAnnotations } from "../../resolve/annotations";
import type { ClassSymbol } from "../../store/symbols";
import { classType, libraryType } from "../../store/types";
import { retained } from "../annotations/annotation-classes";
import { compilerHas } from "../compiler";
import { arrayType, field, INT, method, objectType, parameter, STRING } from "../members";
import type { JvmMember, JvmModifier, JvmParameter } from "../model";
import { erase } from "../types/erasure";

const HIDDEN: JvmModifier[] = ["private", "static", "final", "synthetic"];
const PUBLIC_STATIC: JvmModifier[] = ["public", "static"];

/** What every constructor of an enum takes before its own parameters. */
export function enumParameters(): JvmParameter[] {
  return [parameter("enum", "$name", STRING), parameter("enum", "$ordinal", INT)];
}

export function enumMembersOf(symbol: ClassSymbol): JvmMember[] {
  const self = objectType(symbol.binaryName);
  const support = { origin: "enum-support", symbol } as const;
  const entries = symbol.declaration.enumEntries.map(({ name, annotations }) =>
    field({
      name,
      type: self,
      modifiers: [...PUBLIC_STATIC, "final"],
      annotations: retained(resolveAnnotations(annotations, symbol)),
      origin: "enum-entry",
      symbol,
    }),
  );
  const members = [
    ...entries,
    method({ ...support, name: "values", type: arrayType(self), modifiers: PUBLIC_STATIC }),
    method({
      ...support,
      name: "valueOf",
      parameters: [parameter("value", "name", STRING)],
      type: self,
      modifiers: PUBLIC_STATIC,
    }),
  ];
  const { file } = symbol;
  if (file.language === "java") return members;
  members.push(field({ ...support, name: "$VALUES", type: arrayType(self), modifiers: HIDDEN }));
  if (compilerHas(file, "irBackend")) {
    members.push(method({ ...support, name: "$values", type: arrayType(self), modifiers: HIDDEN }));
  }
  if (compilerHas(file, "enumEntries")) {
    const type = objectType("kotlin.enums.EnumEntries");
    members.push(field({ ...support, name: "$ENTRIES", type, modifiers: HIDDEN }));
    const entries = erase(libraryType("kotlin.enums.EnumEntries", [classType(symbol)]));
    members.push(method({ ...support, name: "getEntries", type: entries, modifiers: PUBLIC_STATIC }));
  }
  return members;
}
