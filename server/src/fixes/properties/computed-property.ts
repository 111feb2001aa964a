/** The fix that turns a stored or lazy `val` into a getter, which needs no field. */
import { standardDelegateOf } from "../../frameworks/common/stored-delegate";
import { accessOfAttribute } from "../../frameworks/jpa/access";
import { isTransientAt } from "../../frameworks/jpa/mapping";
import { TRANSIENT } from "../../frameworks/jpa/names";
import { annotationLandsOn } from "../../jvm";
import { annotationsOf } from "../../resolve/annotations";
import { typeOfSymbol } from "../../resolve/typing";
import { calleeName } from "../../resolve/uses/usages";
import type { PropertySymbol } from "../../store/symbols";
import { classOf, isNamed } from "../../store/types";
import { descendantsOf, type Expression } from "../../syntax/expressions";
import { hasModifier } from "../../syntax/records";
import { replace } from "../edits/edit";
import { removeWord } from "../edits/modifiers";
import { computes } from "../effects";
import type { Offer } from "../fix";

const TITLE = "Compute it in a getter";

export function computeInGetter(property: PropertySymbol): Offer {
  const { file, declaration } = property;
  const value = declaration.mutable || declaration.getter ? undefined : valueOf(property);
  if (!value) return undefined;
  const onField = annotationsOf(property).filter(
    (use) =>
      use.syntax.target === "delegate" || (!declaration.delegate && annotationLandsOn(use, property, "field") !== "no"),
  );
  const reason =
    obstacleTo(property, value.code) ??
    (onField.every(({ type }) => isNamed(type, ...TRANSIENT)) ? undefined : "an annotation needs its field");
  if (reason !== undefined) return { title: TITLE, reason };
  const span = { start: (declaration.type?.span ?? declaration.nameSpan).end, end: declaration.span.end };
  return {
    title: TITLE,
    safe: false,
    mayChange: "the value is worked out again at each read",
    edits: [
      ...onField.map(({ syntax }) => removeWord(file, syntax.span)),
      replace(file, span, ` get() = ${value.text}`),
    ],
    effect: computes(property),
  };
}

function valueOf(property: PropertySymbol): { code: Expression; text: string } | undefined {
  const { file, declaration } = property;
  const { initializer, delegate } = declaration;
  if (initializer) return { code: file.code(initializer), text: file.slice(initializer) };
  const call = delegate && standardDelegateOf(property) === "lazy" ? file.code(delegate) : undefined;
  const lambda = call?.kind === "call" && call.typeArguments.length === 0 ? call.arguments.at(-1)?.value : undefined;
  if (lambda?.kind !== "lambda") return undefined;
  const block = file.slice(lambda.span);
  const [only, second] = lambda.statements;
  const isLoneExpression =
    only && !second && block.slice(1, -1).trim() === file.slice(only.span) && !/[\r\n]/.test(file.slice(only.span));
  const text =
    isLoneExpression && !block.includes("@lazy")
      ? file.slice(only.span)
      : `run ${block.replaceAll("return@lazy", "return@run")}`;
  return { code: lambda, text };
}

/** Each call gives another object that can be changed, or another value. */
const UNREPEATABLE =
  /^((mutable|array|hash|linked|sorted)\w*Of\w*|\w+ArrayOf|toMutable\w+|to(Hash|Sorted)\w+|random\w*|now|nanoTime|currentTimeMillis|\p{Lu}.*)$/u;

function obstacleTo(property: PropertySymbol, code: Expression): string | undefined {
  const { owner, name } = property;
  const parts = [...descendantsOf(code)];
  const parameters = owner?.declaration.primaryConstructor?.parameters.filter(({ binding }) => !binding) ?? [];
  const parameter = parameters.find((each) => parts.some((part) => part.kind === "name" && part.name === each.name));
  if (parameter) return `it reads the constructor's parameter \`${parameter.name}\``;
  if (holdsState(property) || parts.some((part) => part.kind === "object" || UNREPEATABLE.test(calleeName(part) ?? "")))
    return `each read of \`${name}\` would give a new object or value`;
  const wouldBeMapped = accessOfAttribute(property)?.by === "getters" && !isTransientAt(property, "getter");
  return wouldBeMapped ? "JPA would map the getter to a column" : undefined;
}

function holdsState(property: PropertySymbol): boolean {
  const type = typeOfSymbol(property);
  const symbol = classOf(type);
  if (!symbol)
    return (
      type.kind === "class" && /Mutable|Array|Builder|Atomic|^java\.util\.\w*(List|Set|Map)$/.test(type.qualifiedName)
    );
  return (
    symbol.members.some((member) => member.kind === "property" && member.declaration.mutable) &&
    !hasModifier(symbol.declaration, "enum")
  );
}
