/** MyBatis's procedure for choosing a constructor when no mapping names one, followed over the JVM model. */
import { factsOf } from "../../../builds";
import {
  hasNoArgumentConstructor,
  isValueClass,
  jvmConstructorsOf,
  serializationApplies,
  type JvmMember,
} from "../../../jvm";
import { annotationName, annotationsOf, findAnnotation } from "../../../resolve/annotations";
import { hasLibraryAncestor } from "../../../resolve/hierarchy";
import type { ClassSymbol } from "../../../store/symbols";
import { hasModifier } from "../../../syntax/records";
import { encloses } from "../../../syntax/span";
import { AUTOMAP_CONSTRUCTOR } from "../names";

export type ConstructorChoice =
  /** The only one, or the only one with `@AutomapConstructor`. */
  | { kind: "settled"; constructor: JvmMember }
  | { kind: "several-marked"; marked: JvmMember[] }
  /** By position, the query's columns decide. By name, MyBatis gives up. */
  | { kind: "open"; constructors: JvmMember[] };

/** Undefined where MyBatis has no choice to make, or may have none. Synthetic constructors count like any other. */
export function constructorChoiceFor(symbol: ClassSymbol): ConstructorChoice | undefined {
  if (!isPlainClass(symbol) || mayHaveNoArgumentConstructor(symbol)) return undefined;
  const constructors = certainConstructorsOf(symbol);
  const marked = constructors.filter((each) => findAnnotation(each.annotations, [AUTOMAP_CONSTRUCTOR]));
  if (marked.length > 1) return { kind: "several-marked", marked };
  const constructor = constructors.length === 1 ? constructors[0] : marked[0];
  return constructor ? { kind: "settled", constructor } : { kind: "open", constructors };
}

/** The model assumes the serialization plugin wherever a class is `@Serializable`. A finding needs the build's word. */
export function certainConstructorsOf(symbol: ClassSymbol): JvmMember[] {
  return jvmConstructorsOf(symbol).filter(
    ({ origin }) => origin !== "serialization" || serializationApplies(symbol) === "yes",
  );
}

/** As opposed to the copies that `@JvmOverloads` makes of one annotation. */
export function isMarkedTwiceByHand(choice: ConstructorChoice): boolean {
  return choice.kind === "several-marked" && new Set(choice.marked.map(({ symbol }) => symbol)).size > 1;
}

/** The one that a query of so many columns fills by position, where that is certain. */
export function constructorFor(choice: ConstructorChoice, columnCount?: number): JvmMember | undefined {
  if (choice.kind === "several-marked") return undefined;
  const fitting =
    choice.kind === "settled"
      ? [choice.constructor]
      : choice.constructors.filter(({ parameters }) => parameters.length === columnCount);
  const [only, rival] = fitting.filter(isFillable);
  return rival ? undefined : only;
}

/** False for one that ends in the compiler's `DefaultConstructorMarker`, which no column can supply. */
export function isFillable(constructor: JvmMember): boolean {
  return constructor.parameters.every(({ role }) => role === "value");
}

function isPlainClass(symbol: ClassSymbol): boolean {
  const { declaration, file } = symbol;
  return (
    declaration.classKind === "class" &&
    !isValueClass(symbol) &&
    !["abstract", "sealed", "inner", "expect"].some((keyword) => hasModifier(declaration, keyword)) &&
    !file.syntax.gaps.some((gap) => encloses(declaration.span, gap))
  );
}

/** Those of MyBatis, and of the serialisers and API documents that result classes often serve too. */
const EVERYDAY_ANNOTATION =
  /^((org\.apache\.ibatis|com\.baomidou|kotlinx?|com\.fasterxml\.jackson|io\.swagger)\.|(Alias|TableName)$)/;

function mayHaveNoArgumentConstructor(symbol: ClassSymbol): boolean {
  const answer = hasNoArgumentConstructor(symbol);
  if (answer !== "unknown") return answer === "yes";
  // With no build at all, nothing suggests that such an annotation was made to trigger the no-arg plugin.
  const isEveryday = annotationsOf(symbol).every((use) => EVERYDAY_ANNOTATION.test(annotationName(use)));
  return factsOf(symbol.file).buildFile !== undefined || !isEveryday || hasLibraryAncestor(symbol);
}
