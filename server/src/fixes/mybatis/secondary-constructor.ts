/** The fix that gives MyBatis a constructor of the required parameters alone, so that the defaults do apply. */
import type { AutoMapping } from "../../frameworks/mybatis/mappers/mapper-facts";
import { AUTOMAP_CONSTRUCTOR } from "../../frameworks/mybatis/names";
import { paramAnnotationOn } from "../../frameworks/mybatis/parameters";
import { queriesSupply } from "../../frameworks/mybatis/results/column-supply";
import { defaultedColumnsStillArrive } from "../../frameworks/mybatis/results/late-columns";
import { needsParamAnnotations, type NameMapping } from "../../frameworks/mybatis/settings/configuration";
import { bindingsOf } from "../../frameworks/questions/bindings";
import { jvmConstructorsOf, wrappedTypeOf } from "../../jvm";
import { JVM_OVERLOADS } from "../../jvm/declarations/short-forms";
import { annotationName, annotationsOf, hasAnnotation, resolveAnnotations } from "../../resolve/annotations";
import { directSubclassesOf } from "../../resolve/hierarchy";
import { resolveType } from "../../resolve/names";
import { omissionsInCallsOf } from "../../resolve/uses/constructor-calls";
import {
  membersOf,
  primaryConstructorOf,
  visibilityOf,
  type ClassSymbol,
  type ConstructorSymbol,
} from "../../store/symbols";
import { classOf, isNamed } from "../../store/types";
import { WordSet } from "../../store/words";
import { hasModifier, type Parameter } from "../../syntax/records";
import {
  argumentsReaching,
  constructorLines,
  defaultLinesOf,
  namedArgument,
  UNREACHABLE,
} from "../constructors/delegation";
import { replace, type TextEdit } from "../edits/edit";
import { Imports } from "../edits/imports";
import { kotlinIdentifier } from "../edits/layout";
import { appendMembers } from "../edits/members";
import { removeWord } from "../edits/modifiers";
import { overloads as addsOverloads } from "../effects";
import { offer, type Offer } from "../fix";
import { paramAnnotationFor } from "./param-annotation";

const MARKED = "a secondary constructor marked `@AutomapConstructor`";

interface Plan {
  primary: ConstructorSymbol;
  /** The parameters of each new constructor. The last has the required ones alone, and is MyBatis's. */
  overloads: Parameter[][];
  /** Whether the primary constructor loses its defaults. */
  moves: boolean;
  /** For each required parameter of a value class, the type that the class wraps. */
  unwrapped: Map<Parameter, string>;
  addsParams: boolean;
  imports: Imports;
}

export function addSecondaryConstructor(
  symbol: ClassSymbol,
  mappings: readonly AutoMapping[],
  byName: NameMapping,
): Offer {
  const primary = primaryConstructorOf(symbol);
  if (!primary?.declaration.parameters.some((parameter) => parameter.defaultValue)) return undefined;
  const imports = new Imports(symbol);
  const overloads = overloadsFor(primary);
  const unwrapped = unwrappedTypes(primary, overloads, imports);
  const refusal = (reason: string) => ({ title: `Add ${MARKED}`, reason });
  if (!unwrapped) return refusal("a value-class parameter cannot be passed as what it wraps");
  if (!hasRoomFor(primary)) return refusal("another constructor is marked already, or has a `vararg` or defaults");
  if (!queriesSupply(overloads.at(-1) ?? [], primary, mappings, byName))
    return refusal("a query may not supply a column for every required parameter");
  if (!defaultedColumnsStillArrive(primary, mappings, byName))
    return refusal("the column of a defaulted property would no longer reach it");

  const moves = unwrapped.size === 0 && canLoseDefaults(primary, overloads);
  const plan = {
    primary,
    overloads,
    moves,
    unwrapped,
    imports,
    addsParams: needsParamAnnotations(symbol.file, byName),
  };
  const constructors = overloads.map((parameters) => writeConstructor(plan, parameters));
  if (!constructors.every((lines) => lines !== undefined)) return refusal(UNREACHABLE.reason);
  const edits = [
    ...removeAnnotations(primary),
    ...(moves ? primary.declaration.parameters.flatMap((parameter) => removeDefault(primary, parameter)) : []),
    ...appendMembers(symbol, constructors),
    ...imports.edits(),
  ];
  const effect = addsOverloads(primary, overloads, { isWritten: true, losesDefaults: moves });
  const mayChange = `a NULL column leaves the default in place${moves ? ", and the primary constructor has no defaults" : ""}`;
  return offer(`${moves ? "Move the defaults to" : "Add"} ${MARKED}`, { edits, effect }, mayChange);
}

/** Java may call what `@JvmOverloads` generated, so each of those is written out. */
function overloadsFor(primary: ConstructorSymbol): Parameter[][] {
  const generated = jvmConstructorsOf(primary.owner)
    .filter(({ symbol, origin }) => symbol === primary && origin === "jvm-overload")
    .map((member) => member.parameters.flatMap(({ declaration }) => declaration ?? []));
  return generated.length > 0 ? generated : [primary.declaration.parameters.filter((each) => !each.defaultValue)];
}

function hasRoomFor(primary: ConstructorSymbol): boolean {
  const all = membersOf(primary.owner, "constructor");
  const hasVararg = all.some(({ declaration }) => declaration.parameters.some((each) => hasModifier(each, "vararg")));
  return (
    !hasVararg &&
    !hasModifier(primary.owner.declaration, "actual") &&
    all
      .filter((each) => each !== primary)
      .every(
        (other) =>
          !hasAnnotation(other, AUTOMAP_CONSTRUCTOR) && !other.declaration.parameters.some((each) => each.defaultValue),
      )
  );
}

/** A constructor with a value-class parameter cannot carry the mark, so it takes the wrapped value. Undefined where it cannot. */
function unwrappedTypes(
  primary: ConstructorSymbol,
  overloads: Parameter[][],
  imports: Imports,
): Plan["unwrapped"] | undefined {
  const { parameters } = primary.declaration;
  const inDefaults = WordSet.of(parameters.map((each) => defaultOf(primary, each)).join(" "));
  const unwrapped = new Map<Parameter, string>();
  for (const parameter of overloads[0] ?? []) {
    const type = resolveType(parameter.type, primary);
    const wrapped = wrappedTypeOf(type);
    if (!wrapped) continue;
    const valueClass = classOf(type);
    const wrapper = valueClass && primaryConstructorOf(valueClass);
    const isPlain = wrapped.kind === "class" && wrapped.arguments.length === 0 && !wrapped.binaryName.includes("$");
    if (!wrapper || visibilityOf(wrapper) !== "public" || type.nullable || !isPlain || wrappedTypeOf(wrapped))
      return undefined;
    if (hasAnnotation(primary, JVM_OVERLOADS) || inDefaults.hasWordsOf(parameter.name)) return undefined;
    unwrapped.set(parameter, imports.nameFor(wrapped.qualifiedName) + (wrapped.nullable ? "?" : ""));
  }
  return unwrapped;
}

/** Serialisation libraries apply the primary constructor's defaults to the keys that a document lacks. */
const SERIALISATION = /json|jackson|serial/i;

/** Whether the new constructors serve everything that the defaults served. */
function canLoseDefaults(primary: ConstructorSymbol, overloads: readonly Parameter[][]): boolean {
  const { owner, file } = primary;
  const { parameters } = primary.declaration;
  const annotations = [
    ...annotationsOf(owner),
    ...annotationsOf(primary),
    ...parameters.flatMap((parameter) => resolveAnnotations(parameter.annotations, primary)),
  ];
  if (annotations.some((use) => SERIALISATION.test(annotationName(use)))) return false;
  if (membersOf(owner, "constructor").length > 1) return false;
  if (bindingsOf(owner).some(({ framework, direction }) => framework.name !== "MyBatis" && direction !== "written"))
    return false;

  const defaulted = parameters.filter((parameter) => parameter.defaultValue);
  const isMovable = (parameter: Parameter) => {
    const words = WordSet.of(defaultOf(primary, parameter));
    const before = file.slice({ start: parameter.type.span.end, end: parameter.defaultValue?.start ?? 0 });
    return before.trim() === "=" && !defaulted.some(({ name }) => words.hasWordsOf(name));
  };
  if (!defaulted.every(isMovable)) return false;
  if (defaulted.length === 1) return true;

  const served = overloads.map((kept) => parameters.flatMap((each, i) => (kept.includes(each) ? [] : [i])).join());
  // A subclass's secondary constructor calls `super(…)` without naming the class.
  const omissions = directSubclassesOf(owner).length > 0 ? undefined : omissionsInCallsOf(owner);
  return omissions?.every((omitted) => omitted.length === 0 || served.includes(omitted.join())) ?? false;
}

function removeDefault({ file }: ConstructorSymbol, { type, defaultValue, span }: Parameter): TextEdit[] {
  return defaultValue ? [replace(file, { start: type.span.end, end: span.end }, "")] : [];
}

/** Takes `@JvmOverloads` and `@AutomapConstructor` off, and with them a `constructor` that nothing needs any more. */
function removeAnnotations(primary: ConstructorSymbol): TextEdit[] {
  const { file, declaration } = primary;
  const doomed = annotationsOf(primary).filter((use) => isNamed(use.type, JVM_OVERLOADS, AUTOMAP_CONSTRUCTOR));
  const header = {
    start: file.text.slice(0, declaration.span.start).trimEnd().length,
    end: declaration.parameterList.start,
  };
  const hasComment = file.slice({ start: primary.owner.declaration.nameSpan.end, end: header.end }).includes("/");
  const isBare = doomed.length === declaration.annotations.length && declaration.modifiers.length === 0;
  if (doomed.length > 0 && isBare && !hasComment) return [replace(file, header, "")];
  return doomed.map((use) => removeWord(file, use.syntax.span));
}

function writeConstructor(plan: Plan, parameters: readonly Parameter[]): string[] | undefined {
  const isMarked = parameters === plan.overloads.at(-1);
  const mark = isMarked ? [`@${plan.imports.nameFor(AUTOMAP_CONSTRUCTOR)}`] : [];
  const visibility = visibilityOf(plan.primary);
  const head = `${visibility === "public" ? "" : `${visibility} `}constructor`;
  const declared = parameters.map((parameter) => writeParameter(plan, parameter, isMarked));
  const passed = writeArguments(plan, parameters);
  return passed && [...mark, ...constructorLines(head, declared, passed)];
}

function writeParameter(
  { primary, unwrapped, addsParams, imports }: Plan,
  parameter: Parameter,
  isMarked: boolean,
): string {
  const { file } = primary;
  const declared = `${kotlinIdentifier(parameter.name)}: ${unwrapped.get(parameter) ?? file.slice(parameter.type.span)}`;
  const written = paramAnnotationOn(parameter, primary);
  if (!isMarked || (!written && !addsParams)) return declared;
  return `${written ? file.slice(written.syntax.span).replace(/^@param:/, "@") : paramAnnotationFor(parameter, imports)} ${declared}`;
}

function writeArguments({ primary, moves, unwrapped }: Plan, kept: readonly Parameter[]): string[][] | undefined {
  const passed = moves ? primary.declaration.parameters : argumentsReaching(primary, kept, kept);
  return passed?.map((parameter) => {
    const name = kotlinIdentifier(parameter.name);
    const own = unwrapped.has(parameter) ? `${primary.file.slice(parameter.type.span)}(${name})` : name;
    const value = kept.includes(parameter) ? [own] : defaultLinesOf(parameter, primary);
    return moves ? value : namedArgument(parameter, value);
  });
}

function defaultOf({ file }: ConstructorSymbol, { defaultValue }: Parameter): string {
  return defaultValue ? file.slice(defaultValue) : "";
}
