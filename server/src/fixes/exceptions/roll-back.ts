import { EXCEPTION, THROWABLE, type CheckedException } from "../../frameworks/common/exceptions/checked";
import type { Transaction } from "../../frameworks/spring/transactions";
import { annotationArgument, annotationElements, annotationName, type AnnotationUse } from "../../resolve/annotations";
import type { FunctionSymbol } from "../../store/symbols";
import { matchName } from "../../store/types";
import { JTA_TRANSACTIONAL, TRANSACTIONAL } from "../../frameworks/spring/names";
import { applyEdits, insert, replace, type TextEdit } from "../edits/edit";
import { Imports } from "../edits/imports";
import { addAnnotation } from "../edits/modifiers";
import type { Offer } from "../fix";

/** An annotation that the function only inherits is repeated on it, so that no other function changes. */
export function rollBackOn(
  exceptions: readonly CheckedException[],
  method: FunctionSymbol,
  transaction: Transaction,
): Offer {
  const { use, match, on, isJta } = transaction;
  const { file } = method;
  const attribute = isJta ? "rollbackOn" : "rollbackFor";
  const imports = new Imports(method);
  const areExceptions = exceptions.every(({ lineage }) => lineage.some((each) => each.qualifiedName === EXCEPTION));
  const literal = `${imports.nameFor(areExceptions ? EXCEPTION : THROWABLE)}::class`;
  const title = `Add \`${attribute} = [${literal}]\``;
  const withheld = { title, reason: `the transaction's attributes are stated apart from \`${method.name}\`` };
  let edit: TextEdit;
  if (use === match && on.file === file && file.text[use.syntax.span.start] === "@") {
    edit = withElement(use, method, attribute, literal);
    if (on !== method) {
      const { start, end } = use.syntax.span;
      edit = addAnnotation(method, applyEdits(file.text.slice(0, end), [edit]).slice(start));
    }
  } else if (use.syntax.arguments.length + match.syntax.arguments.length === 0 && on !== method) {
    const name = matchName(match.type, [TRANSACTIONAL, ...JTA_TRANSACTIONAL]) ?? annotationName(match);
    edit = addAnnotation(method, `@${imports.nameFor(name)}(${attribute} = [${literal}])`);
  } else return withheld;
  return {
    title,
    safe: false,
    mayChange: "a caller that catches the exception inside its own transaction can no longer commit",
    edits: [edit, ...imports.edits()],
  };
}

function withElement(use: AnnotationUse, { file }: FunctionSymbol, attribute: string, literal: string): TextEdit {
  const { arguments: given, nameSpan, span } = use.syntax;
  const list = annotationArgument(use, attribute);
  const lastElement = annotationElements(use, attribute).at(-1);
  if (lastElement) return insert(file, lastElement.span.end, `, ${literal}`);
  if (list) return replace(file, list.span, `[${literal}]`);
  const last = given.at(-1);
  const argument = `${attribute} = [${literal}]`;
  return last
    ? insert(file, last.value.end, `, ${argument}`)
    : replace(file, { start: nameSpan.end, end: span.end }, `(${argument})`);
}
