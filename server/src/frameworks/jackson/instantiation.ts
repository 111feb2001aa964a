/** How a Jackson mapper with no Kotlin module fails to build an object of a Kotlin class. */
import { hasNoArgumentConstructor, jvmConstructorsOf, type JvmMember } from "../../jvm";
import { annotationConstant, annotationsOf, findAnnotation, hasAnnotation } from "../../resolve/annotations";
import { membersOf, primaryConstructorOf, visibilityOf, type PropertySymbol } from "../../store/symbols";
import { isSetByConstructor } from "../common/constructor-values";
import { mayBeIn } from "../common/inert-annotations";
import type { Handover } from "../common/mapper";
import { hasCreator, hasNamedParameters, isWrittenAsValue } from "./creators";
import { isJackson3, mayReadParameterNames } from "./mapper-setup";
import { JACKSON_PACKAGES, JSON_CREATOR, JSON_PROPERTY } from "./names";
import { maySetFinalFields } from "./settings";

export type Failure = { handover: Handover } & (
  | { kind: "no-creator"; takesScalar: boolean }
  /** `lost-default`: it passes null or zero for a missing key. `final-field`: it never sets the property. */
  | { kind: "lost-default" | "final-field"; property: PropertySymbol }
);

export function jacksonFailureOn(handover: Handover): Failure | undefined {
  const { target, within } = handover;
  if (isWrittenAsValue(target)) return undefined;
  const properties = membersOf(target, "property").filter(({ parameter }) => parameter);
  if (callsPrimaryConstructor(handover)) {
    const property = properties.find((each) => isSetByConstructor(each) && !isAlwaysGiven(each));
    return property && { handover, kind: "lost-default", property };
  }
  if (hasCreator(target) || mayReadParameterNames(handover)) return undefined;
  if (hasNoArgumentConstructor(target) === "no") {
    // A constructor with one parameter takes a JSON string or number, which is how a nested wrapper is usually written.
    const takesScalar = membersOf(target, "constructor").some(({ declaration }) => declaration.parameters.length === 1);
    return takesScalar && within ? undefined : { handover, kind: "no-creator", takesScalar };
  }
  if (!isJackson3(handover) || maySetFinalFields(target.file.project)) return undefined;
  const property = properties.find(
    (each) => !each.declaration.mutable && visibilityOf(each) === "public" && jacksonAnnotationsOn(each).length === 0,
  );
  return property && { handover, kind: "final-field", property };
}

function jacksonAnnotationsOn(property: PropertySymbol) {
  return annotationsOf(property).filter(({ type }) => mayBeIn(type, JACKSON_PACKAGES));
}

/** Other annotations may supply a value, as `@JsonSetter(nulls = …)` and `@JacksonInject` do. */
function isAlwaysGiven(property: PropertySymbol): boolean {
  const uses = jacksonAnnotationsOn(property);
  return uses.some((use) => !findAnnotation([use], [JSON_PROPERTY]) || annotationConstant(use, "required") === true);
}

/** With an argument for each parameter: it has no way to leave one out. */
function callsPrimaryConstructor(handover: Handover): boolean {
  const { target } = handover;
  const primary = primaryConstructorOf(target);
  const forms = (origin: JvmMember["origin"]) =>
    jvmConstructorsOf(target).filter((each) => each.symbol === primary && each.origin === origin);
  const [written] = forms("declared");
  // The copies that `@JvmOverloads` makes are its rivals.
  if (!primary || !written || forms("jvm-overload").length > 0) return false;
  const isMarked = hasAnnotation(primary, JSON_CREATOR);
  if (!isMarked && membersOf(target, "constructor").length > 1) return false;
  if (hasNamedParameters(written)) return true;
  // A lone parameter may take the whole JSON value.
  if (written.parameters.length < 2 || !mayReadParameterNames(handover)) return false;
  if (isMarked) return true;
  if (hasCreator(target) || visibilityOf(primary) !== "public") return false;
  // Jackson 2 prefers a constructor without parameters.
  return hasNoArgumentConstructor(target) === "no" || isJackson3(handover);
}
