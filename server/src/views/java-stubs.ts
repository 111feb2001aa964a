/** Spells classes and members so that a Java grammar highlights them: what Java has no word for goes in comments. */
import {
  classTypeParametersOf,
  genericSupertypesOf,
  genericTypeOf,
  javaGenericName,
  javaTypeName,
  keepsGenerics,
  signatureOf,
  throwsOf,
  typeParametersOf,
  type GenericParameter,
  type GenericType,
  nameInPackage,
  simpleClassName,
  type JvmClass,
  type JvmMember,
  type JvmModifier,
  type JvmParameter,
  type JvmType,
} from "../jvm";
import { annotationName, type AnnotationUse } from "../resolve/annotations";

const CLASS_KEYWORDS = {
  class: "class",
  interface: "interface",
  enum: "enum",
  annotation: "@interface",
  record: "record",
};

/** The superclass or interface that the keyword already implies. */
const IMPLIED_SUPERTYPE = /^java\.lang\.(Object|Enum|Record|annotation\.Annotation)$/;

/** `public final class Order$Line extends Base implements Serializable` */
export function classHeader(owner: JvmClass, name = nameInPackage(owner)): string {
  const { kind } = owner;
  const supertypes = genericSupertypesOf(owner);
  const isInterface = kind === "interface" || kind === "annotation";
  const clause = (keyword: string, types: GenericType[]) => {
    const names = types
      .filter((type) => type.kind !== "class" || !IMPLIED_SUPERTYPE.test(type.binaryName))
      .map(genericName);
    return names.length > 0 ? [keyword, names.join(", ")] : [];
  };
  return [
    ...modifierWords(owner.modifiers.filter((modifier) => !isInterface || modifier !== "abstract")),
    CLASS_KEYWORDS[kind],
    javaName(name) + typeParameterList(classTypeParametersOf(owner)),
    ...clause("extends", supertypes.slice(0, 1)),
    ...clause(isInterface ? "extends" : "implements", supertypes.slice(1)),
  ].join(" ");
}

/** A member up to its parameter list: modifiers, type and name. */
export function memberHead(member: JvmMember, owner: JvmClass): string {
  const { kind, modifiers, name } = member;
  const hasBody = owner.kind === "interface" && kind === "method";
  const isDefault = hasBody && !modifiers.some((each) => ["abstract", "static", "private"].includes(each));
  const rest =
    kind === "constructor" ? [javaName(simpleClassName(owner))] : [genericName(genericTypeOf(member)), javaName(name)];
  const generics = keepsGenerics(member) ? typeParameterList(typeParametersOf(member)) : "";
  return [
    ...modifierWords(modifiers),
    ...(isDefault ? ["default"] : []),
    ...(generics ? [generics] : []),
    ...rest,
  ].join(" ");
}

export function parameterStubs(member: JvmMember): string[] {
  return member.parameters.map((parameter) => parameterStub(member, parameter));
}

/** With a space before it; empty where there is none. */
export function throwsClause(member: JvmMember): string {
  const names = throwsOf(member).map(typeName);
  return names.length > 0 ? ` throws ${names.join(", ")}` : "";
}

/** The name alone: which member an annotation lands on is what its source does not show. */
export function annotationStub(use: AnnotationUse): string {
  const name = annotationName(use);
  return `@${javaName(name.slice(Math.max(0, name.search(/(?<=^|\.)\p{Lu}/u))))}`;
}

/** What is not known about a member, in a few words each. */
export function doubtsAbout(member: JvmMember): string[] {
  const types = [member.type, ...member.parameters.map(({ type }) => type)];
  return [
    !member.nameKnown && "name unknown",
    ...new Set(types.filter(({ descriptor }) => descriptor === null).map(doubtAbout)),
    member.descriptor !== null && !signatureOf(member).known && "generic signature unknown",
    member.accessAssumed && "may be protected",
  ].filter((doubt) => typeof doubt === "string");
}

function doubtAbout(type: JvmType): string {
  return type.source?.kind === "unknown" && type.source.written
    ? `package of ${typeName(type)} unknown`
    : "type unknown";
}

/** `Order.Line`, as Java source names the class. */
export function sourceName(owner: JvmClass): string {
  const { symbol, file } = owner;
  if (!symbol) return nameInPackage(owner);
  const name = symbol.qualifiedName.slice(file.packageName ? file.packageName.length + 1 : 0);
  // `DefaultImpls` and its like carry the symbol of the class around them.
  return name + owner.name.slice(symbol.binaryName.length).replace("$", ".");
}

/** A backticked Kotlin name may hold a quote or a bracket, which would derail the highlighting of all after it. */
export function javaName(name: string): string {
  return name.replace(/["'(){}/*;\\]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function typeName(type: JvmType): string {
  return javaName(javaTypeName(type));
}

function genericName(type: GenericType): string {
  return javaName(javaGenericName(type));
}

function typeParameterList(parameters: readonly GenericParameter[]): string {
  const declarations = parameters.map(({ name, bounds }) => {
    const names = bounds.map(genericName).filter((bound) => bound !== "Object");
    return javaName(name) + (names.length > 0 ? ` extends ${names.join(" & ")}` : "");
  });
  return declarations.length > 0 ? `<${declarations.join(", ")}>` : "";
}

function parameterStub(member: JvmMember, parameter: JvmParameter): string {
  const type = genericName(genericTypeOf(member, parameter));
  const isSpread = parameter.vararg && parameter === member.parameters.at(-1);
  return `${isSpread ? type.replace(/\[\]$/, "...") : type} ${javaName(parameter.name)}`;
}

function modifierWords(modifiers: readonly JvmModifier[]): string[] {
  return modifiers.map((modifier) => (modifier === "synthetic" ? "/* synthetic */" : modifier));
}
