/** The constructors of a Kotlin class: those written, and all that the compiler adds. */
import { annotationsOf, findAnnotation, type AnnotationUse } from "../../resolve/annotations";
import { memoize } from "../../store/memo";
import {
  membersOf,
  visibilityOf,
  type ClassSymbol,
  type ConstructorSymbol,
  type Visibility,
} from "../../store/symbols";
import { classType, selfTypeOf, typeVariablesOf } from "../../store/types";
import { hasModifier } from "../../syntax/records";
import { retained } from "../annotations/annotation-classes";
import { enumParameters } from "../classes/enums";
import { compilerHas } from "../compiler";
import { isInterfaceLike } from "../declarations/class-kinds";
import { noArgApplies } from "../declarations/plugins";
import { valueParametersOf, type RoutineParameter } from "../declarations/routines";
import { accessOf, constructor, CONSTRUCTOR_MARKER, derive, flagIf, parameter, withoutAnnotations } from "../members";
import type { JvmMember, JvmParameter, MemberOrigin } from "../model";
import { serializationConstructorsOf } from "../plugins/serialization-members";
import { erase, eraseBoxed } from "../types/erasure";
import { isValueClass } from "../types/value-classes";
import { dispatcherFor, overloadsOf } from "./default-arguments";
import { manglesAsParameter } from "./mangling";
import { isHidden } from "./method-flags";
import { jvmParameterOf } from "./methods";
import { constructorsCalledFromOutside } from "./private-constructor-calls";
import { keepsFieldsInInterface } from "./properties";

/** A constructor in Kotlin's terms. */
interface Shape {
  owner: ClassSymbol;
  /** The class itself, where it declares no constructor. */
  symbol: ConstructorSymbol | ClassSymbol;
  origin: MemberOrigin;
  visibility: Visibility;
  parameters: RoutineParameter[];
  annotations: AnnotationUse[];
}

/** For a value class, the static `constructor-impl` methods are among them. */
export const kotlinConstructorsOf = memoize((owner: ClassSymbol): JvmMember[] => [
  ...constructorsOf(owner),
  ...serializationConstructorsOf(owner),
]);

function constructorsOf(owner: ClassSymbol): JvmMember[] {
  if (isInterfaceLike(owner)) return [];
  const declared = membersOf(owner, "constructor").map(declaredShape);
  if (isValueClass(owner)) return declared.flatMap(valueClassConstructors);
  const shapes = declared.length > 0 ? declared : [implicitShape(owner)];
  const members = shapes.flatMap((shape) => [...lower(shape), ...dispatcherOf(shape), ...jvmOverloadsOf(shape)]);
  if (members.some((member) => !member.parameters.some(({ role }) => role === "value"))) return members;
  const allDefaults = shapes.find(
    ({ symbol, parameters }) => isPrimary(symbol) && parameters.every((each) => each.hasDefault),
  );
  // The no-arg plugin takes such a class to have its constructor already, even where the compiler then adds none.
  return [...members, ...(allDefaults ? allDefaultsConstructorOf(allDefaults) : noArgPluginConstructorOf(owner))];
}

function isPrimary(symbol: Shape["symbol"]): boolean {
  return symbol.kind === "constructor" && symbol.declaration.primary;
}

function declaredShape(symbol: ConstructorSymbol): Shape {
  const { owner } = symbol;
  const visibility = forcedVisibility(owner) ?? visibilityOf(symbol);
  const annotations = annotationsOf(symbol);
  return { owner, symbol, origin: "declared", visibility, parameters: valueParametersOf(symbol), annotations };
}

function implicitShape(owner: ClassSymbol): Shape {
  const visibility = forcedVisibility(owner) ?? "public";
  return { owner, symbol: owner, origin: "implicit-constructor", visibility, parameters: [], annotations: [] };
}

function forcedVisibility({ declaration, file }: ClassSymbol): Visibility | undefined {
  // Before the IR back end, a sealed class's subclasses were all in its file, and its constructors private.
  const isClosed = hasModifier(declaration, "sealed") && !compilerHas(file, "irBackend");
  return declaration.classKind === "class" && !isClosed ? undefined : "private";
}

function plainConstructorOf(shape: Shape): JvmMember {
  const { symbol, origin, visibility, annotations } = shape;
  const modifiers = [...accessOf(visibility), ...flagIf(isHidden(annotations), "synthetic")];
  const parameters = [...leadingParametersOf(shape.owner), ...shape.parameters.map(jvmParameterOf)];
  const isBare =
    shape.owner.declaration.classKind === "enum" && !compilerHas(symbol.file, "enumConstructorAnnotations");
  return derive(constructor(symbol, origin, modifiers, parameters), {
    annotations: isBare ? [] : retained(annotations),
    basis: shape,
  });
}

/** The constructor, and the synthetic accessor with a marker through which Kotlin reaches it where it is private. */
function lower(shape: Shape): JvmMember[] {
  const plain = plainConstructorOf(shape);
  const accessor = constructor(
    shape.symbol,
    "constructor-accessor",
    ["public", "synthetic"],
    [...withoutAnnotations(plain.parameters), CONSTRUCTOR_MARKER],
  );
  if (shape.visibility === "private") return needsAccessor(shape) ? [plain, accessor] : [plain];
  if (hasModifier(shape.owner.declaration, "sealed")) return [derive(plain, { modifiers: ["private"] }), accessor];
  if (!takesValueClass(shape)) return [plain];
  // Java must not pass an unchecked value, so the real constructor is hidden and the accessor takes its annotations.
  return [
    derive(plain, { modifiers: ["private"], annotations: [], parameters: withoutAnnotations(plain.parameters) }),
    derive(accessor, { annotations: plain.annotations, parameters: [...plain.parameters, CONSTRUCTOR_MARKER] }),
  ];
}

function needsAccessor({ owner, symbol }: Shape): boolean {
  const isIr = compilerHas(owner.file, "irBackend");
  if (hasModifier(owner.declaration, "sealed") && isIr) return true;
  if (owner.owner && hasModifier(owner.declaration, "companion")) {
    // An interface's companion creates itself.
    return !isInterfaceLike(owner.owner) || (!isIr && keepsFieldsInInterface(owner));
  }
  return owner.declaration.classKind !== "object" && constructorsCalledFromOutside(owner).has(symbol);
}

function takesValueClass({ parameters }: Shape): boolean {
  return parameters.some(({ type }) => manglesAsParameter(type));
}

function dispatcherOf(shape: Shape): JvmMember[] {
  if (!shape.parameters.some((each) => each.hasDefault)) return [];
  const dispatcher = dispatcherFor(plainConstructorOf(shape), shape.parameters, CONSTRUCTOR_MARKER);
  return [derive(dispatcher, { modifiers: [...flagIf(shape.visibility !== "private", "public"), "synthetic"] })];
}

function jvmOverloadsOf(shape: Shape): JvmMember[] {
  if (!findAnnotation(shape.annotations, ["kotlin.jvm.JvmOverloads"])) return [];
  return overloadsOf(shape.parameters).flatMap((parameters) => lower({ ...shape, parameters, origin: "jvm-overload" }));
}

function allDefaultsConstructorOf(shape: Shape): JvmMember[] {
  const { declaration, file } = shape.owner;
  if (shape.visibility === "private" || hasModifier(declaration, "inner") || hasModifier(declaration, "sealed"))
    return [];
  const noArguments: Shape = { ...shape, parameters: [], origin: "all-defaults-constructor" };
  if (!takesValueClass(shape) || compilerHas(file, "noArgumentsDespiteValueClass"))
    return [plainConstructorOf(noArguments)];
  return compilerHas(file, "hiddenNoArgumentsDropped")
    ? []
    : [plainConstructorOf({ ...noArguments, visibility: "private" })];
}

function noArgPluginConstructorOf(owner: ClassSymbol): JvmMember[] {
  if (noArgApplies(owner) !== "yes" || hasModifier(owner.declaration, "inner")) return [];
  return [constructor(owner, "no-arg-plugin", ["public"], [])];
}

function leadingParametersOf(owner: ClassSymbol): JvmParameter[] {
  if (owner.declaration.classKind === "enum") return enumParameters();
  const outer = hasModifier(owner.declaration, "inner") ? owner.owner : undefined;
  return outer ? [parameter("outer", "this$0", eraseBoxed(classType(outer)))] : [];
}

/** The real constructor only boxes. What is written becomes a static method that returns the wrapped value. */
function valueClassConstructors(shape: Shape): JvmMember[] {
  const plain = plainConstructorOf(shape);
  const asMethod = (member: JvmMember, name: string) =>
    derive(member, {
      kind: "method",
      name,
      type: erase(selfTypeOf(shape.owner)),
      basis: { ...shape, typeParameters: typeVariablesOf(shape.owner) },
      modifiers: [...member.modifiers, "static"],
    });
  const boxing = derive(plain, { modifiers: ["private", "synthetic"], origin: "value-class" });
  return [
    ...(isPrimary(shape.symbol) ? [boxing] : []),
    asMethod(plain, "constructor-impl"),
    ...dispatcherOf(shape).map((dispatcher) => asMethod(dispatcher, "constructor-impl$default")),
  ];
}
