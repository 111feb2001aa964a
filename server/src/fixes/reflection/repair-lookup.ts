/** Turns a lookup into one for the member that was meant. */
import { factsOf } from "../../builds";
import { mayBeSame, visibleTo, type Lookup } from "../../frameworks/reflection/lookups";
import { membersAt } from "../../frameworks/reflection/members";
import { mayBeOpened } from "../../frameworks/reflection/openings";
import { fileAt } from "../../frameworks/reflection/sites";
import { eraseBoxed, nameInPackage, type JvmClass, type JvmType, type OwnedMember } from "../../jvm";
import { isSynthetic, lineageOf } from "../../jvm/classes/inheritance";
import { PRIMITIVES } from "../../jvm/types/mapped-types";
import { shortSignature } from "../../jvm/types/signatures-in-prose";
import { enclosingClassesOf } from "../../resolve/members";
import { closestTo } from "../../spelling";
import { visibilityOf } from "../../store/symbols";
import { hasModifier, type Language } from "../../syntax/records";
import { encloses } from "../../syntax/span";
import { replace, type TextEdit } from "../edits/edit";
import { Imports } from "../edits/imports";
import { kotlinIdentifier, stringLiteral } from "../edits/layout";
import { addAnnotation } from "../edits/modifiers";
import { makesStatic } from "../effects";
import { offer, type Offer } from "../fix";
import { makeAccessible, NO_PLACE } from "./make-accessible";

const DECLARED_LOOKUPS = {
  field: "getDeclaredField",
  method: "getDeclaredMethod",
  constructor: "getDeclaredConstructor",
};

export function repairsOf(lookup: Lookup, namesakes: OwnedMember[]): { advice: string; fixes: () => Offer[] } {
  const meant = meantBy(lookup, namesakes.length > 0 ? namesakes : misspelt(lookup));
  if (!meant) return { advice: adviceWithoutFix(lookup, namesakes), fixes: () => [] };
  if (isCompanions(meant, lookup)) {
    return {
      advice: `Look it up in \`${nameInPackage(meant.owner)}\`, or add \`@JvmStatic\`.`,
      fixes: () => addJvmStatic(meant, lookup),
    };
  }
  const change = changeFor(meant, lookup);
  const title =
    `Look up \`${shortSignature(meant.member)}\`` +
    (change.owner ? ` in \`${nameInPackage(meant.owner)}\`` : "") +
    (change.method ? ` with \`${change.method}\`` : "");
  return { advice: `${title}.`, fixes: () => redirect(lookup, meant, title) };
}

function adviceWithoutFix({ kind }: Lookup, namesakes: OwnedMember[]): string {
  const members = namesakes.map(({ member }) => member);
  if (members.length === 0) return "Check the name, and the class.";
  if (members.every((member) => member.kind !== kind))
    return `Look up the ${kind === "field" ? "method" : "field"} instead.`;
  return "Give the name and the parameter types as they are in the class file.";
}

function misspelt(lookup: Lookup): OwnedMember[] {
  const visible = visibleTo(lookup).filter(({ member }) => !/[-$]/.test(member.name));
  const name = closestTo(
    lookup.name,
    visible.map(({ member }) => member.name),
  );
  return visible.filter(({ member }) => member.name === name);
}

/** The one namesake whose parameters are those given, boxing aside. One of the very name comes first. */
function meantBy(lookup: Lookup, namesakes: OwnedMember[]): OwnedMember | undefined {
  const { kind, name, parameters } = lookup;
  const isSetter = (each: string) => /^set\p{Lu}/u.test(each);
  const fitting = namesakes.filter(
    ({ member }) =>
      member.kind === kind &&
      !isSynthetic(member) &&
      (isSetter(member.name) || !isSetter(name)) &&
      member.parameters.length === parameters?.length &&
      member.parameters.every(
        ({ type }, i) => mayBeSame(type, parameters[i]?.type) || differsInBoxing(type, parameters[i]?.type),
      ),
  );
  const named = fitting.filter(({ member }) => member.name === name);
  const [nearest, ...others] = named.length > 0 ? named : fitting;
  return others.some(({ owner }) => owner === nearest?.owner) ? undefined : nearest;
}

/** `int` against `Integer`, or a value class against what it wraps. */
function differsInBoxing(declared: JvmType, given: JvmType | undefined): boolean {
  const boxOf = (type: JvmType | undefined) => type?.source && eraseBoxed(type.source).descriptor;
  return Boolean(boxOf(declared)) && boxOf(declared) === boxOf(given);
}

function isCompanions({ owner }: OwnedMember, lookup: Lookup): boolean {
  return (
    owner.symbol?.owner !== undefined &&
    owner.symbol.owner === lookup.owner.symbol &&
    !lineageOf(lookup.owner).includes(owner)
  );
}

/** Where the lookup must turn to another class, or to its `Declared` form. */
function changeFor({ owner, member }: OwnedMember, lookup: Lookup): { owner: boolean; method?: string } {
  const needsDeclared = !lookup.declared && !member.modifiers.includes("public");
  const isInherited = !lookup.declared && !needsDeclared && lineageOf(lookup.owner).includes(owner);
  return {
    owner: owner !== lookup.owner && !isInherited,
    method: needsDeclared ? DECLARED_LOOKUPS[lookup.kind] : undefined,
  };
}

function redirect(lookup: Lookup, meant: OwnedMember, title: string): Offer[] {
  const { site, name, nameArgument, methodSpan, receiver, parameters = [] } = lookup;
  const { member, owner } = meant;
  const file = fileAt(site);
  // With no build to name the module, the suffix of an `internal` name is only the compiler's default.
  const isModuleAssumed =
    hasModifier(member.symbol.declaration, "internal") && factsOf(owner.file).moduleName.value === undefined;
  if (!member.nameKnown || (member.kind === "method" && member.name.includes("$") && isModuleAssumed))
    return [{ title, reason: "the member's name on the JVM is not known in full" }];

  const imports = new Imports(site.environment.scope);
  const change = changeFor(meant, lookup);
  const replacements = [
    ...(change.owner ? [{ span: receiver.expression.span, text: classLiteral(owner, lookup, imports) }] : []),
    ...(change.method ? [{ span: methodSpan, text: change.method }] : []),
    ...(nameArgument && member.name !== name
      ? [{ span: nameArgument.value.span, text: stringLiteral(member.name, file.language) }]
      : []),
    ...member.parameters.flatMap(({ type }, i) => {
      const given = parameters[i];
      return given && !mayBeSame(type, given.type)
        ? [{ span: given.site.expression.span, text: typeLiteral(type, file.language) }]
        : [];
    }),
  ];
  const edits: TextEdit[] = [];
  for (const { span, text } of replacements) {
    // What lies outside the call, as the subject of `with` or an array of types does, other code may use too.
    const isInside = encloses(site.expression.span, span) && parameters.every((each) => fileAt(each.site) === file);
    if (text === undefined) return [{ title, reason: "a class that it needs cannot be named here" }];
    if (!isInside)
      return [{ title, reason: "the class or the types come from outside the call, and other code may use them" }];
    edits.push(replace(file, span, text));
  }
  const selection = membersAt(site);
  const staysClosed = !member.modifiers.includes("public") && selection && !mayBeOpened(selection);
  const all = staysClosed ? makeAccessible(site, member.kind, edits) : edits;
  const mayChange =
    member.name === name ? undefined : "the other name is a guess at what was meant, and may hold another type";
  return [offer(title, all ? { edits: [...imports.edits(), ...all] } : { reason: NO_PLACE }, mayChange)];
}

function classLiteral({ symbol }: JvmClass, { site }: Lookup, imports: Imports): string | undefined {
  const file = fileAt(site);
  const [outermost, ...nested] = symbol ? enclosingClassesOf(symbol).toReversed() : [];
  const isVisible =
    outermost &&
    [outermost, ...nested].every(
      (each) => visibilityOf(each) === "public" || (each === outermost && each.file === file),
    );
  if (!isVisible) return undefined;
  const names = [imports.nameFor(outermost.qualifiedName), ...nested.map(({ name }) => kotlinIdentifier(name))];
  return names.join(".") + (file.language === "java" ? ".class" : "::class.java");
}

/** Only primitives, their boxes and `String` are spelled. */
function typeLiteral({ descriptor }: JvmType, language: Language): string | undefined {
  if (descriptor === "Ljava/lang/String;") return language === "java" ? "String.class" : "String::class.java";
  for (const [qualifiedName, { descriptor: primitive, keyword, box }] of PRIMITIVES) {
    const isPrimitive = descriptor === primitive;
    if (!isPrimitive && descriptor !== `L${box.replaceAll(".", "/")};`) continue;
    if (language === "java") return `${isPrimitive ? keyword : box.replace("java.lang.", "")}.class`;
    return `${qualifiedName.replace("kotlin.", "")}::class.${isPrimitive ? "javaPrimitiveType" : "javaObjectType"}`;
  }
  return undefined;
}

/** The static twin takes the place that the lookup and an `invoke(null)` expect. */
function addJvmStatic({ member }: OwnedMember, lookup: Lookup): Offer[] {
  const { symbol } = member;
  const isExact =
    member.name === lookup.name &&
    member.parameters.every(({ type }, i) => mayBeSame(type, lookup.parameters?.[i]?.type));
  if (!isExact || (symbol.kind !== "function" && symbol.kind !== "property") || symbol.file.language === "java")
    return [];
  const title = `Add \`@JvmStatic\` to \`${symbol.name}\``;
  const isPlain =
    member.modifiers.includes("public") &&
    !hasModifier(symbol.declaration, "override") &&
    lookup.owner.kind === "class";
  if (!isPlain)
    return [{ title, reason: "it suits only a public member of a class's companion that overrides nothing" }];
  const annotation = `@${new Imports(symbol).nameFor("kotlin.jvm.JvmStatic")}`;
  return [offer(title, { edits: [addAnnotation(symbol, annotation)], effect: makesStatic(symbol) })];
}
