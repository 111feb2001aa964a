/** Whether a missing value, which a primitive holds as zero or false, gets past binding and validation. */
import { annotationConstant, annotationsOf, findAnnotation, type AnnotationUse } from "../../resolve/annotations";
import type { PropertySymbol } from "../../store/symbols";
import { classOf, matchName } from "../../store/types";
import type { Handover } from "../common/mapper";
import { GSON } from "../gson";
import { JACKSON } from "../jackson/mapper";
import { generationOf } from "../jackson/mapper-setup";
import { JSON_PROPERTY } from "../jackson/names";
import { mayRejectMissingPrimitives } from "../jackson/settings";
import { CONSTRAINTS } from "./constraints";

/** For a property whose default or initial value, if it has one, is zero. */
export function bindsMissingAsZero(property: PropertySymbol, handover: Handover): boolean {
  const { parameter, declaration, file } = property;
  if (handover.mapper === GSON) return true;
  if (!parameter) return declaration.mutable;
  const named = findAnnotation(annotationsOf(property), [JSON_PROPERTY]);
  if (named && annotationConstant(named, "required") === true) return false;
  // Jackson 3 and Spring's own binders reject a missing argument of a primitive type.
  const isLenient = handover.mapper === JACKSON && generationOf(handover) === 2;
  return parameter.defaultValue !== undefined || (isLenient && !mayRejectMissingPrimitives(file.project));
}

/** What a constraint of the workspace's own accepts is not known. */
export function mayRejectZero(use: AnnotationUse): boolean {
  const bound = (name: string, fallback: number) =>
    use.syntax.arguments.some((each) => (each.name ?? "value") === name) || (name === "min" && hasPositional(use))
      ? Number(annotationConstant(use, name, 0))
      : fallback;
  const isOpen = annotationConstant(use, "inclusive") === false;
  switch (matchName(use.type, CONSTRAINTS)?.split(".").at(-1)) {
    case "Positive":
    case "Negative":
    case "AssertTrue":
      return true;
    case "Min":
    case "DecimalMin":
      return isOpen || !(bound("value", 0) <= 0);
    case "Max":
    case "DecimalMax":
      return !(bound("value", 0) > 0);
    case "Range":
      return !(bound("min", 0) <= 0);
    default:
      return classOf(use.type) !== undefined;
  }
}

const hasPositional = ({ syntax }: AnnotationUse) => syntax.arguments.some(({ name }) => name === undefined);
