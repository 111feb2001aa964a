/** The members of a Java class: those declared, and the few that javac implies. */
import { annotationsOf, resolveAnnotations } from "../../resolve/annotations";
import { resolveType } from "../../resolve/names";
import { typeOfSymbol, varargType } from "../../resolve/typing";
import { memoize } from "../../store/memo";
import {
  membersOf,
  visibilityOf,
  type CallableSymbol,
  type ClassSymbol,
  type ConstructorSymbol,
  type DeclarationSymbol,
  type FunctionSymbol,
  type PropertySymbol,
} from "../../store/symbols";
import { hasModifier } from "../../syntax/records";
import { retained } from "../annotations/annotation-classes";
import { isInterfaceLike } from "../declarations/class-kinds";
import {
  accessOf,
  BOOLEAN,
  constructor,
  derive,
  field,
  flagIf,
  INT,
  method,
  OBJECT,
  objectType,
  parameter,
  STRING,
} from "../members";
import type { JvmMember, JvmModifier, JvmParameter } from "../model";
import { erase, eraseReturnType } from "../types/erasure";
import { enumMembersOf, enumParameters } from "./enums";

export const javaMembersOf = memoize((owner: ClassSymbol): JvmMember[] => {
  const declared = owner.members.flatMap((member) => lowerJavaMember(member, owner));
  const { classKind } = owner.declaration;
  return [
    ...implicitConstructorOf(owner),
    ...declared,
    ...(classKind === "enum" ? enumMembersOf(owner) : []),
    ...(classKind === "record" ? recordMethodsOf(owner, declared) : []),
  ];
});

/** Whether instances hold one of the class around them. */
export function isJavaInnerClass({ owner, declaration }: ClassSymbol): boolean {
  return (
    owner !== undefined &&
    !isInterfaceLike(owner) &&
    declaration.classKind === "class" &&
    !hasModifier(declaration, "static")
  );
}

function lowerJavaMember(member: DeclarationSymbol, owner: ClassSymbol): JvmMember[] {
  if (member.kind === "constructor") return [declaredConstructor(member)];
  if (member.kind === "function") return [declaredMethod(member, owner)];
  return member.kind === "property" ? [declaredField(member, owner)] : [];
}

function declaredConstructor(symbol: ConstructorSymbol): JvmMember {
  const { owner, declaration } = symbol;
  const visibility =
    owner.declaration.classKind === "enum" ? "private" : visibilityOf(declaration.primary ? owner : symbol);
  const member = constructor(symbol, "declared", accessOf(visibility), [
    ...leadingParametersOf(owner),
    ...parametersOf(symbol),
  ]);
  return derive(member, { annotations: retained(annotationsOf(symbol)) });
}

function implicitConstructorOf(owner: ClassSymbol): JvmMember[] {
  if (isInterfaceLike(owner) || membersOf(owner, "constructor").length > 0) return [];
  const visibility = owner.declaration.classKind === "enum" ? "private" : visibilityOf(owner);
  return [constructor(owner, "implicit-constructor", accessOf(visibility), leadingParametersOf(owner))];
}

function declaredMethod(symbol: FunctionSymbol, owner: ClassSymbol): JvmMember {
  return method({
    name: symbol.name,
    parameters: parametersOf(symbol),
    type: eraseReturnType(typeOfSymbol(symbol)),
    modifiers: [
      ...writtenModifiersOf(symbol),
      ...flagIf(isInterfaceLike(owner) && !symbol.declaration.body, "abstract"),
    ],
    annotations: retained(annotationsOf(symbol)),
    origin: "declared",
    symbol,
  });
}

function declaredField(symbol: PropertySymbol, owner: ClassSymbol): JvmMember {
  const implied: JvmModifier[] = symbol.parameter
    ? ["private", "final"]
    : isInterfaceLike(owner)
      ? ["static", "final"]
      : [];
  return field({
    name: symbol.name,
    type: erase(typeOfSymbol(symbol)),
    modifiers: [...writtenModifiersOf(symbol), ...implied],
    annotations: retained(annotationsOf(symbol)),
    origin: "declared",
    symbol,
  });
}

function recordMethodsOf(symbol: ClassSymbol, declared: readonly JvmMember[]): JvmMember[] {
  const modifiers: JvmModifier[] = ["public", "final"];
  const shared = { modifiers, origin: "data-class", symbol } as const;
  const components = declared.filter((member) => member.symbol.kind === "property" && member.symbol.parameter);
  return [
    ...components.map((component) => derive(component, { kind: "method", modifiers: ["public"], origin: "getter" })),
    method({ ...shared, name: "toString", type: STRING }),
    method({ ...shared, name: "hashCode", type: INT }),
    method({ ...shared, name: "equals", type: BOOLEAN, parameters: [parameter("value", "o", OBJECT)] }),
  ].filter((implied) => !declared.some((each) => each.name === implied.name && each.descriptor === implied.descriptor));
}

function writtenModifiersOf(symbol: DeclarationSymbol): JvmModifier[] {
  const flags = (["static", "final", "abstract"] as const).filter((keyword) =>
    hasModifier(symbol.declaration, keyword),
  );
  return [...accessOf(visibilityOf(symbol)), ...flags];
}

function leadingParametersOf(symbol: ClassSymbol): JvmParameter[] {
  if (symbol.declaration.classKind === "enum") return enumParameters();
  return symbol.owner && isJavaInnerClass(symbol)
    ? [parameter("outer", "this$0", objectType(symbol.owner.binaryName))]
    : [];
}

function parametersOf(symbol: CallableSymbol): JvmParameter[] {
  return symbol.declaration.parameters.map((declaration) => {
    const written = resolveType(declaration.type, symbol);
    const vararg = hasModifier(declaration, "vararg");
    const annotations = retained(resolveAnnotations(declaration.annotations, symbol));
    return {
      role: "value",
      name: declaration.name,
      type: erase(vararg ? varargType(written) : written),
      vararg,
      declaration,
      annotations,
    };
  });
}
