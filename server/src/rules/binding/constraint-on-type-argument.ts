import { factsOf } from "../../builds";
import { emitTypeAnnotations, moveToParameter, moveToProperty } from "../../fixes/binding/constraints";
import type { Offer } from "../../fixes/fix";
import { CONSTRAINT_MARKERS, CONSTRAINTS, NOT_NULL, VALID } from "../../frameworks/validation/constraints";
import { isValidatedFromSource } from "../../frameworks/validation/constructors";
import { typeConstraintsIn, type TypeConstraint } from "../../frameworks/validation/type-constraints";
import { hasValidatorFor } from "../../frameworks/validation/validators";
import {
  annotationsOf,
  findAnnotation,
  resolveAnnotations,
  written,
  type AnnotationUse,
} from "../../resolve/annotations";
import { resolveType } from "../../resolve/names";
import { symbolsIn, type FunctionSymbol, type PropertySymbol } from "../../store/symbols";
import { isNamed } from "../../store/types";
import { vocabulary } from "../../store/vocabulary";
import type { Named, TypeReference } from "../../syntax/records";
import type { Rule, RuleFinding } from "../rule";

const CONSTRAINT_WORDS = vocabulary([...CONSTRAINTS, ...CONSTRAINT_MARKERS]);

/** An `@` where a type starts. The last two forms are a later type argument. */
const ANNOTATED_TYPE = /(?:[<:]|\b(?:in|out)|<[^<>()]*,|[>)][\s\w.?]*,(?=[^=:]*>))\s*@/;

export const constraintOnTypeArgument: Rule = {
  id: "constraint-on-type-argument",
  summary: "A Bean Validation constraint stands inside a type, where the validator does not find it",
  concerns: (file) => file.language === "kotlin" && CONSTRAINT_WORDS.occursIn(file) && ANNOTATED_TYPE.test(file.text),
  check: (file) =>
    file.language === "kotlin" && !isValidatedFromSource(file)
      ? [...symbolsIn(file, "property"), ...symbolsIn(file, "function")].flatMap(subjectsOf).flatMap(checkSubject)
      : [],
};

/** A property, or a function's parameter. */
interface Subject {
  symbol: PropertySymbol | FunctionSymbol;
  declaration: Named & { type?: TypeReference };
  annotations: () => AnnotationUse[];
  move: (use: AnnotationUse) => Offer;
}

function subjectsOf(symbol: PropertySymbol | FunctionSymbol): Subject[] {
  if (!symbol.owner) return [];
  if (symbol.kind === "property") {
    const { declaration } = symbol;
    return [
      { symbol, declaration, annotations: () => annotationsOf(symbol), move: (use) => moveToProperty(use, symbol) },
    ];
  }
  return symbol.declaration.parameters.map((declaration) => ({
    symbol,
    declaration,
    annotations: () => resolveAnnotations(declaration.annotations, symbol),
    move: (use) => moveToParameter(use, declaration, resolveType(declaration.type, symbol), symbol.file),
  }));
}

function checkSubject(subject: Subject): RuleFinding[] {
  const { symbol, declaration } = subject;
  return typeConstraintsIn(declaration.type, symbol)
    .filter(({ position }) => position !== "argument" || factsOf(symbol.file).typeAnnotations.value === "no")
    .filter((constraint) => !isRepeated(constraint, subject))
    .map((constraint) => finding(constraint, subject));
}

/** `@Valid` on the declaration reaches the elements too. */
function isRepeated({ use, position }: TypeConstraint, { annotations }: Subject): boolean {
  if (isNamed(use.type, ...VALID)) return findAnnotation(annotations(), VALID) !== undefined;
  return position === "own-type" && annotations().some(({ syntax }) => syntax.name.join() === use.syntax.name.join());
}

function finding({ use, type, position }: TypeConstraint, { symbol, declaration, move }: Subject): RuleFinding {
  const { file } = symbol;
  const { span } = use.syntax;
  const target =
    symbol.kind === "property" ? "Write it before the property, with `@field:`." : "Write it before the parameter.";
  if (position === "own-type") {
    const isRedundant = isNamed(use.type, ...NOT_NULL) && !type.nullable;
    return {
      severity: isRedundant ? "info" : "warning",
      span,
      message:
        `${written(use)} on \`${declaration.name}\` is never checked. It stands on the type, where the validator does ` +
        `not look. ${isRedundant ? "The type rules out `null` all the same." : target}`,
      fixes: () => [move(use)],
    };
  }
  const harm = `${written(use)} on the elements of \`${declaration.name}\` is never checked.`;
  if (position === "array-element") {
    const wayOut = isNamed(use.type, ...VALID)
      ? target
      : "Use a `List`, and compile with `-Xemit-jvm-type-annotations`.";
    return { severity: "warning", span, message: `${harm} The validator reads none inside an \`Array\`. ${wayOut}` };
  }
  const evidence = factsOf(file).typeAnnotations.evidence ?? factsOf(file).kotlinVersion.evidence;
  return {
    severity: "warning",
    span,
    message: `${harm} The compiler leaves it out of the class file. Compile with \`-Xemit-jvm-type-annotations\`.`,
    related: evidence ? [{ ...evidence, message: "This build does not give the flag." }] : [],
    fixes: () => [emitTypeAnnotations(file, hasValidatorFor(use, resolveType(type, symbol)) !== "no")],
  };
}
