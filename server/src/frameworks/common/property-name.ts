/** The properties whose getter does not lead back to their name, for a framework that goes by JavaBeans accessors. */
import { isValueClass, jvmMembersOf, type JvmMember } from "../../jvm";
import { getterName } from "../../jvm/declarations/accessor-names";
import { typeOfSymbol } from "../../resolve/typing";
import { factIndex } from "../../store/fact-index";
import type { SourceFile } from "../../store/files";
import { visibilityOf, type PropertySymbol } from "../../store/symbols";
import { classOf } from "../../store/types";
import type { Handover } from "./mapper";

export interface UnusualGetter {
  property: PropertySymbol;
  member: JvmMember;
  /** `capitals`: `eTag` or `URL`, whose getter starts with two capitals or hides one. */
  cause: "capitals" | "is-prefix" | "internal" | "value-class";
  /** The getter's name without `get` or `is`. */
  stem: string;
}

export interface OtherName {
  /** Undefined where the framework sees no property at all. */
  name: string | undefined;
}

export interface Naming {
  /** Whether it is worth a search for the places that bind the class. It reads no other file's declarations. */
  mayConcern(getter: UnusualGetter): boolean;
  /** For a class that the framework's mapper is handed. Undefined where it keeps the name in the source. */
  otherNameOf(getter: UnusualGetter, handover: Handover): OtherName | undefined;
}

const UNUSUAL_NAME = /^(?:is[^a-z]|[A-Z]|[a-z][A-Z])/;

const UNUSUAL_DECLARATION =
  /\b(?:va[lr](?<!(?:const|private) va[lr])\s+`?(?:is[^a-z\s]|[A-Z]|[a-z][A-Z])|internal\s+(?:\w+\s+)*?va[lr]\b)/;

const valueClassNames = factIndex<string>({
  outlineOnly: true,
  concerns: (file) => file.mentions("JvmInline") || (file.mentions("inline") && /\binline\s+class\b/.test(file.text)),
  collect: (file) => [...file.text.matchAll(/\b(?:value|inline)\s+class\s+(\w+)/g)].map(([, name = ""]) => ["", name]),
});

/** From the text alone. */
export function mayHaveUnusualGetters(file: SourceFile): boolean {
  if (file.language !== "kotlin" || !(file.mentions("class") || file.mentions("interface"))) return false;
  return UNUSUAL_DECLARATION.test(file.text) || namesValueClass(file);
}

function namesValueClass(file: SourceFile): boolean {
  return valueClassNames(file.project, "").some((name) => file.mentions(name));
}

export function unusualGetterOf(property: PropertySymbol): UnusualGetter | undefined {
  const { owner, declaration, name, file } = property;
  if (!owner || declaration.receiver || file.language !== "kotlin") return undefined;
  if (!["class", "interface"].includes(owner.declaration.classKind) || isValueClass(owner)) return undefined;
  const isInternal = visibilityOf(property) === "internal";
  if (!isInternal && visibilityOf(property) !== "public") return undefined;
  const type = namesValueClass(file) ? classOf(typeOfSymbol(property)) : undefined;
  const isMangled = isInternal || (type !== undefined && isValueClass(type));
  if (!isMangled && !UNUSUAL_NAME.test(name)) return undefined;

  const member = jvmMembersOf(property).find((each) => each.member.origin === "getter")?.member;
  // A name that `@JvmName` or a record gives is as its author meant it.
  const suffix = member?.name.startsWith(getterName(name)) ? member.name.slice(getterName(name).length) : undefined;
  if (!member || suffix === undefined || !/^($|[$-])/.test(suffix)) return undefined;
  const stem = member.name.replace(/^(get|is)/, "");
  if (suffix) return { property, member, stem, cause: isInternal ? "internal" : "value-class" };
  if (!UNUSUAL_NAME.test(name)) return undefined;
  return { property, member, stem, cause: member.name.startsWith("is") ? "is-prefix" : "capitals" };
}

/** As Jackson 2 and Firestore do it: `ETag` is `etag`, and `URLPath` is `urlpath`. */
export function withoutLeadingCapitals(stem: string): string {
  return stem.replace(/^\p{Lu}+/u, (capitals) => capitals.toLowerCase());
}
