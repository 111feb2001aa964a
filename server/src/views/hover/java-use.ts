/** How Java source reaches a declaration, or why it cannot. */
import { acceptsJvmOverloads } from "../../fixes/overloads/jvm-overloads";
import { bindingsOf } from "../../frameworks/questions/bindings";
import { isValueClass, type JvmMember, type OwnedMember } from "../../jvm";
import { listed } from "../../prose";
import { defaultsSourceOf } from "../../resolve/typing/calls";
import { visibilityOf, type CallableSymbol, type DeclarationSymbol } from "../../store/symbols";
import { hasModifier } from "../../syntax/records";
import { sourceName } from "../java-stubs";
import { code } from "../markdown";
import { shortened } from "./signatures";

const JAVA_KEYWORDS = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while _`.split(/\s+/),
);

const MAX_USES = 2;

/** Undefined where there is nothing to call, as for an interface. */
export function javaUse(symbol: DeclarationSymbol, members: readonly OwnedMember[]): string | undefined {
  if (members.length === 0) return undefined;
  const reachable = members.filter(isReachable);
  const callable = reachable.filter(({ member }) => member.kind === "constructor" || isJavaIdentifier(member.name));
  if (callable.length === 0) return `out of reach, as ${obstacle(symbol, members, reachable)}`;
  const statics = callable.filter(({ member }) => member.modifiers.includes("static"));
  const uses = [...new Set((statics.length > 0 ? statics : callable).map((each) => code(expressionFor(each))))];
  const isProtected = callable.every(({ member }) => member.modifiers.includes("protected"));
  return `${listed(uses, MAX_USES)}${isProtected ? ", in a subclass or the same package" : ""}.${defaultsCaution(callable.map(({ member }) => member))}`;
}

function isReachable({ member, owner }: OwnedMember): boolean {
  if (owner.role === "default-impls" || owner.role === "multifile-part" || member.origin === "no-arg-plugin")
    return false;
  return !member.modifiers.includes("synthetic") && !member.modifiers.includes("private");
}

function isJavaIdentifier(name: string): boolean {
  return /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(name) && !JAVA_KEYWORDS.has(name);
}

function obstacle(
  symbol: DeclarationSymbol,
  members: readonly OwnedMember[],
  reachable: readonly OwnedMember[],
): string {
  const misnamed = reachable[0]?.member;
  if (misnamed) {
    // Not every compiler takes `@JvmName` on a value class's own member.
    const isRenamable =
      symbol.kind !== "class" && symbol.kind !== "constructor" && !(symbol.owner && isValueClass(symbol.owner));
    // A framework that finds it by an annotation, or binds its class, would meet the new name too.
    const isFound =
      symbol.declaration.annotations.length > 0 || (symbol.owner !== undefined && bindingsOf(symbol.owner).length > 0);
    const canRename = isRenamable && misnamed.modifiers.includes("final") && !isFound;
    const annotation = symbol.kind === "property" ? "`@get:JvmName`" : "`@JvmName`";
    return `${code(misnamed.name)} is not a Java name.${canRename ? ` ${annotation} can give it one.` : ""}`;
  }
  if (members.some(({ member }) => member.origin === "constructor-accessor")) {
    return "the real constructor is private, and Java does not see the synthetic one.";
  }
  const isPrivate =
    visibilityOf(symbol) === "private" || members.some(({ member }) => member.modifiers.includes("private"));
  return isPrivate ? "it is private." : "Java does not see synthetic members.";
}

function expressionFor({ member, owner }: OwnedMember): string {
  const names = shortened(member, member.parameters.map(argumentFor));
  if (member.kind !== "constructor") {
    return `${receiverFor({ member, owner })}.${member.name}${member.kind === "field" ? "" : `(${names.join(", ")})`}`;
  }
  const outer = member.parameters[0]?.role === "outer" ? owner.symbol?.owner : undefined;
  const list = `(${names.slice(outer ? 1 : 0).join(", ")})`;
  if (owner.modifiers.includes("abstract")) return `super${list}`;
  return outer
    ? `${variableFor(outer.name)}.new ${owner.symbol?.name ?? ""}${list}`
    : `new ${sourceName(owner)}${list}`;
}

function argumentFor({ role, name }: JvmMember["parameters"][number]): string {
  return role === "receiver" || role === "continuation" ? role : name;
}

function receiverFor({ member, owner }: OwnedMember): string {
  const { symbol } = owner;
  if (member.modifiers.includes("static") || !symbol) return sourceName(owner);
  if (symbol.declaration.classKind !== "object") return variableFor(symbol.name);
  return hasModifier(symbol.declaration, "companion") ? sourceName(owner) : `${sourceName(owner)}.INSTANCE`;
}

function variableFor(className: string): string {
  const name = className.replace(/^\p{Lu}+(?=\p{Lu}\p{Ll}|$)|^./u, (start) => start.toLowerCase());
  return isJavaIdentifier(name) ? name : "instance";
}

function defaultsCaution(members: readonly JvmMember[]): string {
  const hasShortForms = members.some(
    ({ origin }) => origin === "jvm-overload" || origin === "all-defaults-constructor",
  );
  const hasDefaults = members.some(
    ({ symbol }) =>
      isCallable(symbol) && defaultsSourceOf(symbol).declaration.parameters.some(({ defaultValue }) => defaultValue),
  );
  if (!hasDefaults || hasShortForms) return "";
  const canOverload = members.some(({ symbol }) => isCallable(symbol) && acceptsJvmOverloads(symbol));
  return ` Java must pass every argument${canOverload ? ", unless you add `@JvmOverloads`" : ""}.`;
}

function isCallable(symbol: DeclarationSymbol): symbol is CallableSymbol {
  return symbol.kind === "function" || symbol.kind === "constructor";
}
