/** Functions and property accessors in one shape, still in Kotlin's terms, from which methods are made. */
import { annotationsOf, hasAnnotation, resolveAnnotations, type AnnotationUse } from "../../resolve/annotations";
import { ancestorsOf, overriddenBy } from "../../resolve/hierarchy";
import { extendsCollection } from "../../resolve/libraries/standard-interfaces";
import type { Candidate } from "../../resolve/members";
import { boundsOf, resolveType } from "../../resolve/names";
import { typeOfSymbol, varargType } from "../../resolve/typing";
import { memoize } from "../../store/memo";
import type { CallableSymbol, ClassSymbol, FunctionSymbol, PropertySymbol, Visibility } from "../../store/symbols";
import {
  isNamed,
  libraryType,
  substitute,
  typeVariablesOf,
  withNullability,
  type Substitution,
  type Type,
  type TypeParameterType,
} from "../../store/types";
import { hasModifier, type Parameter } from "../../syntax/records";
import { annotationsAt } from "../annotations/annotation-sites";
import { compilerHas } from "../compiler";
import { getterNameOf, setterName } from "./accessor-names";
import { expectedParametersOf } from "./expectations";
import { effectiveVisibilityOf, modalityOf, statedVisibility, type Modality } from "./modality";

export interface Routine {
  kind: "function" | "getter" | "setter";
  /** The class, for a data class's `copy`. */
  symbol: FunctionSymbol | PropertySymbol | ClassSymbol;
  /** Absent at the top level. */
  owner?: ClassSymbol;
  /** `getX` for a getter. Not yet mangled, nor renamed by `@JvmName`. */
  name: string;
  /** Set where they are not the symbol's as written. */
  typeParameters?: TypeParameterType[];
  parameters: RoutineParameter[];
  returnType: Type;
  /** For a generated override, the declared results of what it overrides. */
  inheritedResults?: Type[];
  suspend: boolean;
  visibility: Visibility;
  modality: Modality;
  /** Whatever their retention. */
  annotations: AnnotationUse[];
}

export interface RoutineParameter {
  role: "value" | "receiver" | "context";
  name: string;
  /** For a `vararg`, the array. */
  type: Type;
  vararg?: boolean;
  /** Whether a default is written here or on the `expect` declaration. One that an override inherits is not. */
  hasDefault?: boolean;
  declaration?: Parameter;
  annotations: AnnotationUse[];
}

const UNIT = libraryType("kotlin.Unit");

/** A function's one routine, or the accessors that a property has in the class file. */
export const routinesOf = memoize((symbol: FunctionSymbol | PropertySymbol): Routine[] =>
  symbol.kind === "function" ? [functionRoutine(symbol)] : accessorRoutines(symbol),
);

export function overriddenByRoutine({ symbol }: Routine): Candidate[] {
  return symbol.kind === "class" ? [] : overriddenBy(symbol);
}

/** The routine as a subclass sees it. */
export function specialise(routine: Routine, substitution: Substitution): Routine {
  // The `R` of `fun <R : T>` erases to whatever the subclass gives for `T`.
  const typeParameters = typeVariablesOf(routine.symbol).map((each) => ({
    ...each,
    bounds: boundsOf(each).map((bound) => substitute(bound, substitution)),
  }));
  const restated = new Map([...substitution, ...typeParameters.map((each) => [each.parameter, each] as const)]);
  return {
    ...routine,
    typeParameters,
    parameters: routine.parameters.map((each) => ({ ...each, type: substitute(each.type, restated) })),
    returnType: substitute(routine.returnType, restated),
    inheritedResults: [routine.returnType],
  };
}

export function valueParametersOf(symbol: CallableSymbol): RoutineParameter[] {
  const expected = expectedParametersOf(symbol);
  return symbol.declaration.parameters.map((declaration, i) => {
    const written = resolveType(declaration.type, symbol);
    const vararg = hasModifier(declaration, "vararg");
    const property = declaration.binding && propertyDeclaredBy(declaration, symbol);
    return {
      role: "value",
      name: declaration.name,
      type: vararg ? varargType(written) : written,
      vararg,
      hasDefault: (declaration.defaultValue ?? expected?.[i]?.defaultValue) !== undefined,
      declaration,
      annotations: property
        ? annotationsAt(property, "parameter")
        : resolveAnnotations(declaration.annotations, symbol),
    };
  });
}

export function isJvmField(property: PropertySymbol): boolean {
  return hasAnnotation(property, "kotlin.jvm.JvmField");
}

export function setterVisibilityOf(property: PropertySymbol): Visibility {
  return statedVisibility(property.declaration.setter) ?? effectiveVisibilityOf(property);
}

/** Context parameters, then the receiver. */
export function leadingParametersOf(symbol: FunctionSymbol | PropertySymbol): RoutineParameter[] {
  const { contextParameters, receiver } = symbol.declaration;
  const parameters = contextParameters.map(({ name, type }, i): RoutineParameter => {
    return { role: "context", name: name ?? `$context${i}`, type: resolveType(type, symbol), annotations: [] };
  });
  if (!receiver) return parameters;
  const annotations = annotationsOf(symbol).filter((use) => use.syntax.target === "receiver");
  return [...parameters, { role: "receiver", name: "$receiver", type: resolveType(receiver, symbol), annotations }];
}

function functionRoutine(symbol: FunctionSymbol): Routine {
  const values = valueParametersOf(symbol);
  const boxed = (each: RoutineParameter) => ({ ...each, type: withNullability(each.type, true) });
  return {
    kind: "function",
    symbol,
    owner: symbol.owner,
    name: symbol.name,
    parameters: [...leadingParametersOf(symbol), ...(removesElement(symbol) ? values.map(boxed) : values)],
    returnType: typeOfSymbol(symbol),
    suspend: hasModifier(symbol.declaration, "suspend"),
    visibility: effectiveVisibilityOf(symbol),
    modality: modalityOf(symbol),
    annotations: annotationsOf(symbol).filter((use) => use.syntax.target !== "receiver"),
  };
}

/** A collection's `remove(element: Int)` takes an `Integer`, as Java's `remove(int)` takes a position. */
function removesElement(symbol: FunctionSymbol): boolean {
  const { name, owner, declaration } = symbol;
  const [element, second] = declaration.parameters;
  if (name !== "remove" || !owner || !element || second || !hasModifier(declaration, "override")) return false;
  const isCollection = ancestorsOf(owner).some((type) => extendsCollection(type, "Collection"));
  return isCollection && isNamed(resolveType(element.type, symbol), "kotlin.Int");
}

function accessorRoutines(symbol: PropertySymbol): Routine[] {
  const { declaration, name, owner } = symbol;
  if (hasModifier(declaration, "const") || isJvmField(symbol)) return [];
  const type = typeOfSymbol(symbol);
  const leading = leadingParametersOf(symbol);
  const modality = modalityOf(symbol);
  const getter: Routine = {
    kind: "getter",
    symbol,
    owner,
    suspend: false,
    modality,
    name: getterNameOf(symbol),
    parameters: leading,
    returnType: type,
    visibility: effectiveVisibilityOf(symbol),
    annotations: annotationsAt(symbol, "getter"),
  };
  const value: RoutineParameter = {
    role: "value",
    name: declaration.setter?.parameter?.name ?? "value",
    type,
    annotations: annotationsAt(symbol, "setter-parameter"),
  };
  const setter: Routine = {
    ...getter,
    kind: "setter",
    name: setterName(name),
    parameters: [...leading, value],
    returnType: UNIT,
    visibility: setterVisibilityOf(symbol),
    annotations: annotationsAt(symbol, "setter"),
  };
  // Private code reaches the field directly, so a private accessor exists only where it has something to do.
  return (declaration.mutable ? [getter, setter] : [getter]).filter(({ kind, visibility }) => {
    const written = kind === "getter" ? declaration.getter : declaration.setter;
    if (visibility !== "private" || written?.body !== undefined || declaration.delegate !== undefined) return true;
    // The first back end kept a companion's private setter, as the field is another class's.
    const inCompanion = owner !== undefined && hasModifier(owner.declaration, "companion");
    return inCompanion && getter.visibility !== "private" && !compilerHas(symbol.file, "irBackend");
  });
}

function propertyDeclaredBy(parameter: Parameter, { owner }: CallableSymbol): PropertySymbol | undefined {
  return owner?.members.find(
    (each): each is PropertySymbol => each.kind === "property" && each.parameter === parameter,
  );
}
