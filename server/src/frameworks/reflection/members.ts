/** Which members a `Field`, `Method`, `Constructor` or `KCallable` may be, or a collection of them may hold. */
import { jvmMembersOf, type JvmMember, type OwnedMember } from "../../jvm";
import type { Site } from "../../resolve/code-walk";
import { resolveType } from "../../resolve/names";
import type { SourceFile } from "../../store/files";
import type { DeclarationSymbol } from "../../store/symbols";
import { isNamed } from "../../store/types";
import type { Expression } from "../../syntax/expressions";
import { KOTLIN_LISTS, listedBy, referencedBy, type KotlinMember } from "./callables";
import { classAt, stringAt } from "./classes";
import { involvesKotlin, lookupAt, matchesOf, ownedMembersOf } from "./lookups";
import { accessAt, acyclic, iterationAt, originOf, type Access } from "./origins";
import { anyOf, fileAt, mentionsAny, nameOf, partOf } from "./sites";

export interface JavaMember extends OwnedMember {
  api: "java";
  name: string;
  symbol: DeclarationSymbol;
}

export type Reflected = JavaMember | KotlinMember;

export interface Selection {
  /** A collection of the members, a map of them by name, one of them, or each in turn as the variable of a loop. */
  shape: "all" | "byName" | "one" | "each";
  members: Reflected[];
  /** False where there may be others, which the workspace does not show. */
  complete: boolean;
  /** The expression that asked the class, or the `::reference`. */
  root: Site;
  /** The expression that singled the member out; for `each`, the use of the loop's variable. */
  source: Site;
  loop?: Site;
  accessor?: "getter" | "setter";
}

const JAVA_LISTS = new Map<string, JvmMember["kind"]>([
  ["declaredFields", "field"],
  ["declaredMethods", "method"],
  ["declaredConstructors", "constructor"],
]);

const JAVA_LIST_NAMES = [...JAVA_LISTS.keys()].flatMap((name) => [name, name.replace("declared", "getDeclared")]);

export const MEMBER_LIST_NAMES = [...KOTLIN_LISTS, ...JAVA_LIST_NAMES];

/** Other classes have `members` and `constructors` too, so Kotlin's lists count only beside a way to get a `KClass`. */
export function mayListMembers(file: SourceFile): boolean {
  return (
    mentionsAny(file, JAVA_LIST_NAMES) ||
    (mentionsAny(file, KOTLIN_LISTS, LISTING) && (file.mentions("KClass") || GIVES_KCLASS.test(file.text)))
  );
}

const LISTING = new RegExp(`[.{]\\s*${anyOf(KOTLIN_LISTS).source}`);
const GIVES_KCLASS = /::\s*class\b(?!\.java\b)|\.kotlin\s*(\.\s*(members|functions|constructors|[a-z]+[A-Z])|[)\r\n])/;

/** Whether the file calls a `::reference` reflectively, as far as its text tells. */
export function mayReflectOnReference(file: SourceFile): boolean {
  return (
    file.language === "kotlin" &&
    mentionsAny(file, REFERENCE_USES, /\bcall(Suspend)?(By)?\s*\(|\.javaField\b/) &&
    /::\s*(?!class\b)/.test(file.text)
  );
}

const REFERENCE_USES = ["call", "callBy", "callSuspend", "callSuspendBy", "javaField"];

export const PICKS = new Set(["first", "firstOrNull", "single", "singleOrNull", "last", "lastOrNull", "find"]);

/** These keep every element. */
export const REARRANGEMENTS = new Set([
  "toList",
  "toSet",
  "toTypedArray",
  "asList",
  "asSequence",
  "sortedBy",
  "onEach",
]);

/** A member that a property of another file holds is not followed, since any file may have changed it. */
export const membersAt: (site: Site) => Selection | undefined = acyclic((site) => {
  const origin = originOf(site);
  const { expression } = origin;
  if (fileAt(origin) !== fileAt(site)) return undefined;
  if (expression.kind === "reference") {
    const member = fileAt(origin).language === "kotlin" ? referencedBy(expression, origin) : undefined;
    return member && startingAt(origin, "one", [member]);
  }
  if (expression.kind === "index") return elementOf(partOf(origin, expression.receiver), expression.indices[0], origin);
  const iteration = iterationAt(origin);
  if (iteration) {
    const selection = narrowed(membersAt(iteration.collection), "each", origin);
    return selection && { ...selection, loop: iteration.loop };
  }
  const lookup = lookupAt(origin);
  if (lookup) return startingAt(origin, "one", matchesOf(lookup).map(javaMember));
  const access = accessAt(origin);
  return access?.receiver && (listAt(origin, access, access.receiver) ?? derivedAt(origin, access, access.receiver));
});

/** Only where the expression is a member, and not a collection of them. */
export function memberAt(site: Site): Selection | undefined {
  const selection = membersAt(site);
  return selection?.shape === "one" || selection?.shape === "each" ? selection : undefined;
}

function startingAt(root: Site, shape: Selection["shape"], members: Reflected[], complete = true): Selection {
  return { shape, members, complete, root, source: root };
}

function javaMember(owned: OwnedMember): JavaMember {
  return { api: "java", name: owned.member.name, symbol: owned.member.symbol, ...owned };
}

function listAt(site: Site, { property = "" }: Access, receiver: Site): Selection | undefined {
  const { api, model } = (MEMBER_LIST_NAMES.includes(property) ? classAt(receiver) : undefined) ?? {};
  if (!model || !involvesKotlin(site, model)) return undefined;
  if (api === "kotlin") {
    const listed = model.symbol && listedBy(property, model.symbol);
    return (
      listed && startingAt(site, property === "primaryConstructor" ? "one" : "all", listed.members, listed.complete)
    );
  }
  const kind = JAVA_LISTS.get(property);
  const members = ownedMembersOf(model).filter(({ member }) => member.kind === kind);
  // Bodies add methods, and tools such as JaCoCo add fields.
  return (
    kind && startingAt(site, "all", members.map(javaMember), kind === "constructor" && model.omissions.length === 0)
  );
}

function derivedAt(site: Site, { name, property, arguments: given }: Access, receiver: Site): Selection | undefined {
  if (property === "getter" || property === "setter" || property === "javaField") {
    const selection = memberAt(receiver);
    if (!selection) return undefined;
    return property === "javaField" ? backingFieldsOf(selection, site) : { ...selection, accessor: property };
  }
  if (!given) return undefined;
  const argument = given[0]?.value;
  if (/^(get|getValue|elementAt)$/.test(name)) return elementOf(receiver, argument, site);
  if (name === "filterIsInstance") return ofInstanceKind(membersAt(receiver), site);
  if (name === "associateBy")
    return isName(onlyStatementOf(argument)) ? narrowed(membersAt(receiver), "byName", site) : undefined;
  if (REARRANGEMENTS.has(name)) return narrowed(membersAt(receiver), "all", site);
  if (!PICKS.has(name) && name !== "filter") return undefined;

  const shape = name === "filter" ? "all" : "one";
  const selection = narrowed(membersAt(receiver), shape, site);
  const wanted = nameWantedBy(argument, site);
  if (wanted !== undefined) return selection && named(selection, wanted);
  // Any other filter leaves it open which members a loop will meet.
  return shape === "one" ? selection : undefined;
}

function elementOf(collection: Site, key: Expression | undefined, source: Site): Selection | undefined {
  const selection = membersAt(collection);
  if (selection?.shape !== "byName") return narrowed(selection, "one", source);
  const wanted = key && stringAt(partOf(source, key));
  return wanted === undefined ? undefined : named({ ...selection, shape: "one", source }, wanted);
}

function named(selection: Selection, name: string): Selection {
  return { ...selection, members: selection.members.filter((member) => member.name === name), complete: true };
}

function ofInstanceKind(collection: Selection | undefined, site: Site): Selection | undefined {
  const { expression, environment } = site;
  const written = expression.kind === "call" ? expression.typeArguments[0]?.type : undefined;
  const type = written && resolveType(written, environment.scope);
  const [, test] =
    INSTANCE_KINDS.find(([name]) => type && isNamed(type, `kotlin.reflect.${name}`, `kotlin.reflect.${name}1`)) ?? [];
  if (!collection || !test) return undefined;
  return narrowed({ ...collection, members: collection.members.filter(({ symbol }) => test(symbol)) }, "all", site);
}

const INSTANCE_KINDS: [name: string, test: (symbol: DeclarationSymbol) => boolean][] = [
  ["KProperty", ({ kind }) => kind === "property"],
  ["KMutableProperty", (symbol) => symbol.kind === "property" && symbol.declaration.mutable],
  ["KFunction", ({ kind }) => kind !== "property"],
];

function narrowed(collection: Selection | undefined, shape: Selection["shape"], source: Site): Selection | undefined {
  return collection?.shape === "all" ? { ...collection, shape, source } : undefined;
}

function backingFieldsOf(properties: Selection, source: Site): Selection {
  const owned = properties.members.flatMap(({ symbol }) => jvmMembersOf(symbol));
  return { ...properties, source, members: owned.filter(({ member }) => member.kind === "field").map(javaMember) };
}

/** The `x` of `{ it.name == "x" }`. */
function nameWantedBy(predicate: Expression | undefined, call: Site): string | undefined {
  const test = onlyStatementOf(predicate);
  const sides = test ? sidesOfEquality(test) : [];
  const wanted = sides.some(isName) ? sides.find((side) => !isName(side)) : undefined;
  return wanted && stringAt(partOf(call, wanted));
}

function onlyStatementOf(lambda: Expression | undefined): Expression | undefined {
  return lambda?.kind === "lambda" && lambda.statements.length === 1 ? lambda.statements[0] : undefined;
}

function isName(expression: Expression | undefined): boolean {
  return expression?.kind === "member" && expression.name === "name" && expression.receiver.kind === "name";
}

function sidesOfEquality(test: Expression): Expression[] {
  if (test.kind === "binary") return test.operator === "==" ? [test.left, test.right] : [];
  const isEquals = test.kind === "call" && nameOf(test) === "equals" && test.arguments.length === 1;
  return isEquals && test.callee.kind === "member"
    ? [test.callee.receiver, ...test.arguments.map(({ value }) => value)]
    : [];
}
