/**
 * Java's view of a call: the JVM members that javac chooses among. It follows the types that are written down, and
 * those of fields and of methods' results. Anything else is undefined.
 */
import { erase, findJvmClass, jvmClassOf, type JvmClass, type JvmType, type OwnedMember } from "../../jvm";
import { inheritsImplicitly, isSynthetic, librarySupertypesOf, lineageOf } from "../../jvm/classes/inheritance";
import type { Site } from "../../resolve/code-walk";
import { findLocal } from "../../resolve/environment";
import { superclassesOf, superclassOf } from "../../resolve/hierarchy";
import { mayHaveStaticMethod } from "../../resolve/libraries/method-names";
import { fileOf, resolveType } from "../../resolve/names";
import { typeOf } from "../../resolve/typing";
import { classOf } from "../../store/types";
import { dottedName, type Argument, type Expression, type ExpressionOf } from "../../syntax/expressions";
import type { TypeReference } from "../../syntax/records";
import { mayApply, workspaceClassOf, type Operand } from "./applicability";
import { mayInheritMethod } from "./inherited-names";
import { classesAround, classNamed, namesLocalClass, staticImportsOf, type LocalClass } from "./java-scopes";

export interface Overloads {
  members: OwnedMember[];
  /** False where a class that cannot be seen in full may have another. */
  complete: boolean;
}

/** A method call, a `new`, or a constructor's `this(…)` or `super(…)`. */
export type Call = ExpressionOf<"call" | "new">;

export function isCall(expression: Expression): expression is Call {
  return expression.kind === "call" || expression.kind === "new";
}

export function overloadsAt(call: Call, site: Site): Overloads | undefined {
  if (call.kind === "new") return constructorsOf(classBehind(writtenType(call.type, site), site));
  const { callee } = call;
  if (callee.kind === "this" || callee.kind === "super") return constructorsOf(classOfSelf(callee, site));
  if (callee.kind === "name") return unqualifiedMethods(callee.name, site);
  if (callee.kind !== "member") return undefined;
  const receiver = receiverOf(callee.receiver, site);
  return receiver && (receiver.isStatic ? staticMethodsOf : methodsOf)([receiver.owner], callee.name);
}

export function operandsOf(callArguments: readonly Argument[], site: Site): Operand[] {
  return callArguments.map(({ value }) => {
    if (value.kind === "lambda" || value.kind === "reference") return "lambda";
    return value.kind === "literal" && value.type === "null" ? "null" : staticType(value, site);
  });
}

export function constructorsOf(owner: JvmClass | undefined): Overloads | undefined {
  if (!owner) return undefined;
  const members = owner.members.filter((member) => member.kind === "constructor" && !isSynthetic(member));
  // Java passes neither the outer instance nor an enum's name and ordinal in the list.
  const written = members.map((member) => ({
    ...member,
    parameters: member.parameters.filter(({ role }) => role !== "outer" && role !== "enum"),
  }));
  return { members: written.map((member) => ({ owner, member })), complete: isFullyRead(owner) };
}

export function methodsOf(classes: readonly JvmClass[], name: string): Overloads {
  const { members, complete } = workspaceMethodsOf(classes, name);
  return {
    members,
    complete: complete && !classes.flatMap(librarySupertypesOf).some((type) => mayInheritMethod(type, name)),
  };
}

/** Through a class's name only static methods can be called, and no interface passes those on. */
export function staticMethodsOf(classes: readonly JvmClass[], name: string): Overloads {
  const { members, complete } = workspaceMethodsOf(classes, name);
  const superclasses = classes.flatMap(({ symbol, role }) =>
    symbol && role === "declared" ? superclassesOf(symbol) : [],
  );
  return {
    members,
    complete: complete && !superclasses.some((type) => !classOf(type) && mayHaveStaticMethod(type, name)),
  };
}

function workspaceMethodsOf(classes: readonly JvmClass[], name: string): Overloads {
  const lineage = classes.flatMap(lineageOf);
  const members = lineage.flatMap((owner) =>
    owner.members
      .filter((member) => member.kind === "method" && member.name === name && !isSynthetic(member))
      .map((member) => ({ owner, member })),
  );
  return { members, complete: lineage.every(isFullyRead) && !classes.some((owner) => inheritsImplicitly(owner, name)) };
}

/** Lombok may add any method. What Kotlin's plugins add to a class that was read in full is no overload of its own. */
function isFullyRead({ file, role, omissions }: JvmClass): boolean {
  return file.language === "kotlin" && role === "declared" ? file.syntax.gaps.length === 0 : omissions.length === 0;
}

/** The innermost class that has a method of the name hides all others, and any of them hides the imports. */
function unqualifiedMethods(name: string, site: Site): Overloads | undefined {
  const file = fileOf(site.environment.scope);
  let hidden = false;
  for (const around of classesAround(site)) {
    if ("supertypes" in around && around.members.some((member) => member.name === name)) return undefined;
    const found = methodsOf(visibleClassesOf(around), name);
    const libraries = "supertypes" in around ? around.supertypes.filter((type) => !classOf(type)) : [];
    const complete = found.complete && !libraries.some((type) => mayInheritMethod(type, name));
    if (found.members.length > 0) return { ...found, complete: complete && !hidden };
    hidden ||= !complete;
  }
  const imported = staticImportsOf(name, file);
  const found = staticMethodsOf(
    imported.filter((owner) => owner !== undefined),
    name,
  );
  // An import that names the method would be idle if a library superclass hid it.
  const isNamedImport = file.syntax.imports.some(
    ({ isStatic, star, path }) => isStatic && !star && path.at(-1) === name,
  );
  return { ...found, complete: found.complete && !imported.includes(undefined) && (isNamedImport || !hidden) };
}

function visibleClassesOf(around: LocalClass | JvmClass): JvmClass[] {
  return "supertypes" in around ? around.supertypes.flatMap((type) => classOf(type) ?? []).map(jvmClassOf) : [around];
}

function classOfSelf({ kind, label }: ExpressionOf<"this" | "super">, site: Site): JvmClass | undefined {
  if (label !== undefined) return kind === "this" ? classNamed([label], site.environment.scope) : undefined;
  const [around] = classesAround(site);
  if (!around) return undefined;
  if (kind === "this") return "supertypes" in around ? undefined : around;
  const superclass = classOf(
    "supertypes" in around ? around.supertypes[0] : around.symbol && superclassOf(around.symbol),
  );
  return superclass?.declaration.classKind === "class" ? jvmClassOf(superclass) : undefined;
}

/** The class of a value, or else the class that a name denotes. */
function receiverOf(receiver: Expression, site: Site): { owner: JvmClass; isStatic: boolean } | undefined {
  const found = (owner: JvmClass | undefined, isStatic: boolean) => owner && { owner, isStatic };
  if (receiver.kind === "this" || receiver.kind === "super") return found(classOfSelf(receiver, site), false);
  const type = staticType(receiver, site);
  if (type) return found(classBehind(type, site), false);
  const path = dottedName(receiver);
  const first = path?.[0] ?? "";
  if (!path || findLocal(site.environment, first) || unqualifiedField(first, site)) return undefined;
  return found(classNamed(path, site.environment.scope), true);
}

function classBehind(type: JvmType | undefined, site: Site): JvmClass | undefined {
  if (!type?.descriptor?.startsWith("L")) return undefined;
  const symbol = workspaceClassOf(type);
  if (symbol) return jvmClassOf(symbol);
  const binaryName = type.descriptor.slice(1, -1).replaceAll("/", ".");
  return type.source ? undefined : findJvmClass(binaryName, fileOf(site.environment.scope));
}

function staticType(expression: Expression, site: Site): JvmType | undefined {
  switch (expression.kind) {
    case "literal":
      return expression.type === "null" ? undefined : erase(typeOf(expression, site.environment));
    case "new":
      return expression.members ? undefined : writtenType(expression.type, site);
    case "cast":
      return writtenType(expression.type, site);
    case "name":
      return typeOfName(expression.name, site);
    case "member": {
      const receiver = receiverOf(expression.receiver, site);
      return exact(receiver && fieldOf([receiver.owner], expression.name)?.member.type);
    }
    case "call":
      return resultType(expression, site);
    default:
      return undefined;
  }
}

function typeOfName(name: string, site: Site): JvmType | undefined {
  const local = findLocal(site.environment, name);
  if (!local) return exact(unqualifiedField(name, site)?.member.type);
  if (local.vararg) return undefined;
  const declaration = { ...site, environment: local.outer };
  if (local.type) return writtenType(local.type, declaration);
  return local.initializer && !local.iterates ? staticType(local.initializer, declaration) : undefined;
}

function writtenType(reference: TypeReference, site: Site): JvmType | undefined {
  return namesLocalClass(reference, site) ? undefined : exact(erase(resolveType(reference, site.environment.scope)));
}

/** A type parameter stands for some subtype of its erasure, which may have further overloads. */
function exact(type: JvmType | undefined): JvmType | undefined {
  return type?.source?.kind === "parameter" ? undefined : type;
}

function unqualifiedField(name: string, site: Site): OwnedMember | undefined {
  const inherited = fieldOf(classesAround(site).flatMap(visibleClassesOf), name);
  const imported = () => staticImportsOf(name, fileOf(site.environment.scope)).filter((owner) => owner !== undefined);
  return inherited ?? fieldOf(imported(), name);
}

/** The private field behind a Kotlin property is no name to Java, and hides nothing. */
function fieldOf(classes: readonly JvmClass[], name: string): OwnedMember | undefined {
  for (const owner of classes.flatMap(lineageOf)) {
    const member = owner.members.find((each) => each.kind === "field" && each.name === name);
    const isHidden =
      member?.modifiers.includes("private") && (owner.file.language === "kotlin" || !classes.includes(owner));
    if (member && !isHidden) return { owner, member };
  }
  return undefined;
}

/** Goes by the number of arguments alone, so that the work grows with the length of a chain and no faster. */
function resultType(call: ExpressionOf<"call">, site: Site): JvmType | undefined {
  const overloads = overloadsAt(call, site);
  const operands = call.arguments.map(() => undefined);
  const [first, ...others] = (overloads?.members ?? [])
    .filter(({ member }) => mayApply(member.parameters, operands))
    .map(({ member }) => exact(member.type));
  // A library's overload cannot take the place of one without parameters.
  const isCertain = overloads?.complete === true || operands.length === 0;
  return isCertain && others.every((type) => type?.descriptor === first?.descriptor) ? first : undefined;
}
