/** What a `javaType` says, as far as Kotlin makes it easy to get wrong: a primitive, or its wrapper. */
import { classLiteralType } from "../../../resolve/constants";
import { fileOf, type Scope } from "../../../resolve/names";
import type { Place } from "../../../store/files";
import type { Expression } from "../../../syntax/expressions";

export interface Primitive {
  /** In Java, and without its `_` as MyBatis's alias. */
  name: string;
  kotlinName: string;
  wrapper: string;
  descriptor: string;
}

const PRIMITIVES: readonly Primitive[] = [
  { name: "boolean", kotlinName: "Boolean", wrapper: "Boolean", descriptor: "Z" },
  { name: "byte", kotlinName: "Byte", wrapper: "Byte", descriptor: "B" },
  { name: "char", kotlinName: "Char", wrapper: "Character", descriptor: "C" },
  { name: "short", kotlinName: "Short", wrapper: "Short", descriptor: "S" },
  { name: "int", kotlinName: "Int", wrapper: "Integer", descriptor: "I" },
  { name: "long", kotlinName: "Long", wrapper: "Long", descriptor: "J" },
  { name: "float", kotlinName: "Float", wrapper: "Float", descriptor: "F" },
  { name: "double", kotlinName: "Double", wrapper: "Double", descriptor: "D" },
];

export interface Boxing {
  primitive: Primitive;
  isBoxed: boolean;
}

/** Its place is the attribute's value, or the class literal. */
export type StatedBoxing = Boxing & Place;

/** MyBatis's aliases `int` and `long` stand for the wrappers. The primitives are `_int` and `_long`. */
export function boxingOfAlias(written: string): Boxing | undefined {
  const [, underscore, alias] = /^(?:(_)|java\.lang\.)?(\w+)$/.exec(written.toLowerCase()) ?? [];
  const primitive = PRIMITIVES.find(({ name, wrapper }) => alias === name || alias === wrapper.toLowerCase());
  return primitive && { primitive, isBoxed: underscore === undefined };
}

/** In a Kotlin annotation, `Long::class` is the primitive. */
export function boxingOfLiteral(literal: Expression, scope: Scope): Boxing | undefined {
  const file = fileOf(scope);
  const written = file.slice(literal.span).replace(/\s*(::|\.)\s*class$/, "");
  if (file.language === "java") {
    const primitive = PRIMITIVES.find(({ name, wrapper }) => [name, wrapper, `java.lang.${wrapper}`].includes(written));
    return primitive && { primitive, isBoxed: written !== primitive.name };
  }
  const type = classLiteralType(literal, scope);
  const name = type.kind === "class" ? type.qualifiedName : undefined;
  const primitive = PRIMITIVES.find(
    ({ kotlinName, wrapper }) => name === `kotlin.${kotlinName}` || name === `java.lang.${wrapper}`,
  );
  return primitive && { primitive, isBoxed: name !== `kotlin.${primitive.kotlinName}` };
}

export function boxingOfDescriptor(descriptor: string | null): Boxing | undefined {
  const primitive = PRIMITIVES.find(
    (each) => descriptor === each.descriptor || descriptor === `Ljava/lang/${each.wrapper};`,
  );
  return primitive && { primitive, isBoxed: descriptor !== primitive.descriptor };
}

/** How a mapper in this file's language writes the type. */
export function spellingOf({ primitive, isBoxed }: Boxing, { file }: Place): string {
  if (file.kind === "xml") return isBoxed ? `java.lang.${primitive.wrapper}` : `_${primitive.name}`;
  if (file.kind === "java") return `${isBoxed ? primitive.wrapper : primitive.name}.class`;
  if (isBoxed) return `java.lang.${primitive.wrapper}::class`;
  // An import of the wrapper takes the simple name.
  return `${file.text.includes(`import java.lang.${primitive.kotlinName}`) ? "kotlin." : ""}${primitive.kotlinName}::class`;
}
