/** Field names that tell AssertJ or Commons Lang what to leave out. Neither complains of one that matches nothing. */
import { jvmClassOf, type JvmClass, type JvmMember } from "../../jvm";
import { isFullyListed } from "../../jvm/classes/inheritance";
import type { Site } from "../../resolve/code-walk";
import { superclassesOf } from "../../resolve/hierarchy";
import { importedSymbolsNamed } from "../../resolve/members";
import { importsNamed, starImportsOf } from "../../resolve/names";
import { denotedClass, typeOf } from "../../resolve/typing";
import type { ClassSymbol } from "../../store/symbols";
import { classOf, isNamed, libraryType, typeArgumentsOf, type Type } from "../../store/types";
import type { Argument } from "../../syntax/expressions";
import { exactClassAt, hasNoSubclasses, stringAt, workspaceClassAt } from "./classes";
import { elementsAt, involvesKotlin } from "./lookups";
import { accessAt, originOf } from "./origins";
import { fileAt, nameOf, partOf } from "./sites";

const ASSERTJ_METHODS = [
  "ignoringFields",
  "isEqualToIgnoringGivenFields",
  "usingRecursiveFieldByFieldElementComparatorIgnoringFields",
];

const ASSERTJ_ENTRY_POINTS = ["Assertions", "AssertionsForClassTypes", "BDDAssertions"].map(
  (name) => `org.assertj.core.api.${name}`,
);

const KEEPS_SUBJECT = /^(usingRecursive|ignoring|with[A-Z]|describedAs$|as$|isNotNull$|hasSize$)/;

/** The builder that has each method. The object comes first, and the names last. */
const COMMONS_METHODS = new Map([
  ["reflectionEquals", "EqualsBuilder"],
  ["reflectionHashCode", "HashCodeBuilder"],
  ["reflectionCompare", "CompareToBuilder"],
  ["toStringExclude", "ReflectionToStringBuilder"],
]);

export const FIELD_NAME_METHODS = [...ASSERTJ_METHODS, ...COMMONS_METHODS.keys()];

const COLLECTIONS = ["List", "Set", "Collection"].flatMap((name) => [
  `kotlin.collections.${name}`,
  `kotlin.collections.Mutable${name}`,
  `java.util.${name}`,
]);

interface Subject {
  symbol: ClassSymbol;
  /** False where the object may be of a subclass, with more fields. */
  exact: boolean;
}

interface Exclusion {
  library: "AssertJ" | "Commons Lang";
  subject: Subject;
  names: Site[];
  /** Whether some other part of the assertion may leave this field out. */
  covers?: (path: string) => boolean;
}

export function missedFieldNamesAt(site: Site): Miss[] {
  const exclusion = assertJExclusionAt(site) ?? commonsExclusionAt(site);
  if (!exclusion || !involvesKotlin(site, jvmClassOf(exclusion.subject.symbol))) return [];
  return exclusion.names.flatMap((name) => missAt(name, exclusion) ?? []);
}

function assertJExclusionAt(site: Site): Exclusion | undefined {
  const { name = "", arguments: given } = accessAt(site) ?? {};
  if (!given || !ASSERTJ_METHODS.includes(name)) return undefined;
  const [start = site, ...links] = chainAround(site);
  const methods = links.map(({ expression }) => nameOf(expression) ?? "");
  // Another strategy may read getters, and a link such as `extracting` turns to another object.
  if (methods.includes("withIntrospectionStrategy")) return undefined;
  if (!methods.slice(0, links.indexOf(site)).every((method) => KEEPS_SUBJECT.test(method))) return undefined;
  const { name: entry = "", arguments: [actual] = [] } = accessAt(start) ?? {};
  const isAssertion = /^(assertThat|then)$/.test(entry) && isStaticOf(start, ASSERTJ_ENTRY_POINTS);
  const subject = actual && isAssertion && subjectAt(partOf(site, actual.value));
  if (!subject) return undefined;
  const ignored = links.flatMap((link) => namesIn(accessAt(link)?.arguments ?? [], link)).map(stringAt);
  const ignoresMore = methods.some((method) => /^ignoringFields\w/.test(method));
  const names = namesIn(given.slice(Number(name.startsWith("isEqualTo"))), site);
  return { library: "AssertJ", subject, names, covers: (path) => ignoresMore || ignored.includes(path) };
}

/** The calls of the chain that this one is in, first to last. */
function chainAround(site: Site): Site[] {
  let last = site;
  while (last.parent?.expression.kind === "member" && last.parent.parent?.expression.kind === "call")
    last = last.parent.parent;
  const chain: Site[] = [];
  for (let link: Site | undefined = last; link?.expression.kind === "call"; link = accessAt(link)?.receiver)
    chain.unshift(link);
  return chain;
}

/** One by one, or as a list or an array written in place. */
function namesIn(given: readonly Argument[], call: Site): Site[] {
  return given.map(({ value }) => partOf(call, value)).flatMap((site) => elementsAt(site) ?? site);
}

function commonsExclusionAt(site: Site): Exclusion | undefined {
  const { name = "", arguments: [first, ...names] = [] } = accessAt(site) ?? {};
  const builder = COMMONS_METHODS.get(name);
  const owners = ["lang", "lang3"].map((version) => `org.apache.commons.${version}.builder.${builder ?? ""}`);
  const subject = builder && first && isStaticOf(site, owners) && subjectAt(partOf(site, first.value));
  // `reflectionEquals` and `reflectionCompare` take a second object, which is no name even if it is a string.
  const skipped = Number(/Equals|Compare/.test(name));
  return subject ? { library: "Commons Lang", subject, names: namesIn(names.slice(skipped), site) } : undefined;
}

/** Whether the call is of a static method of one of these classes, qualified or imported. */
function isStaticOf(call: Site, owners: string[]): boolean {
  const { expression, environment } = call;
  const callee = expression.kind === "call" ? expression.callee : expression;
  if (callee.kind === "member") {
    const qualifier = denotedClass(callee.receiver, environment);
    return qualifier !== undefined && isNamed(qualifier, ...owners);
  }
  const file = fileAt(call);
  const name = nameOf(callee) ?? "";
  const qualifiers = [
    ...importsNamed(file, name).map(({ path }) => path.slice(0, -1).join(".")),
    ...starImportsOf(file),
  ];
  const isSnippet = file.packageName === "" && qualifiers.length === 0;
  return (
    (isSnippet || qualifiers.some((each) => isNamed(libraryType(each), ...owners))) &&
    importedSymbolsNamed(name, file).flat().length === 0
  );
}

function subjectAt(site: Site): Subject | undefined {
  const exact = exactClassAt(site);
  if (exact) return { symbol: exact, exact: true };
  const symbol = workspaceClassAt(site) ?? workspaceClassAt(originOf(site));
  return symbol ? { symbol, exact: false } : subjectOfType(typeOf(site.expression, site.environment));
}

/** The names given for a collection apply to its elements. */
function subjectOfType(type: Type | undefined): Subject | undefined {
  const symbol = classOf(type && isNamed(type, ...COLLECTIONS) ? typeArgumentsOf(type)[0]?.type : type);
  return symbol && { symbol, exact: hasNoSubclasses(symbol) };
}

/** Undefined where a superclass or a plugin may add to them. */
function fieldsOf(symbol: ClassSymbol): JvmMember[] | undefined {
  const classes = [symbol, ...superclassesOf(symbol).map(classOf)].map((each) => each && jvmClassOf(each));
  if (!classes.every((each): each is JvmClass => each?.kind === "class" && isFullyListed(each))) return undefined;
  return classes.flatMap(({ members }) => members.filter(({ kind }) => kind === "field"));
}

function missAt(argument: Site, { library, subject: start, covers }: Exclusion): Miss | undefined {
  const path = stringAt(argument)?.split(".") ?? [];
  let subject: Subject | undefined = start;
  for (const [i, name] of path.entries()) {
    const fields: JvmMember[] | undefined = subject && fieldsOf(subject.symbol);
    if (!subject || !fields) return undefined;
    const field: JvmMember | undefined = fields.find((each) => each.name === name);
    if (!field) {
      const rename = (real: string) => [...path.slice(0, i), real, ...path.slice(i + 1)].join(".");
      if (covers?.(rename(`${name}$delegate`)) && fields.some((each) => each.name === `${name}$delegate`))
        return undefined;
      return { argument, library, subject, fields, name, rename, isLast: i === path.length - 1 };
    }
    subject = subjectOfType(field.type.source);
  }
  return undefined;
}

export interface Miss {
  argument: Site;
  library: Exclusion["library"];
  subject: Subject;
  fields: JvmMember[];
  name: string;
  /** The whole dotted path with another name in this one's place. */
  rename: (real: string) => string;
  isLast: boolean;
}
