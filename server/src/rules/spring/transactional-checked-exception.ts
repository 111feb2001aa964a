import { rollBackOn } from "../../fixes/exceptions/roll-back";
import { escapesOf } from "../../frameworks/common/exceptions/escapes";
import { mayLetOutChecked } from "../../frameworks/common/exceptions/throwing-files";
import { mayHoldTransactions } from "../../frameworks/spring/advised-files";
import { isReactive } from "../../frameworks/spring/transactions/blocking";
import { commitsOn, transactionOf } from "../../frameworks/spring/transactions";
import { writeBefore } from "../../frameworks/spring/transactions/writes";
import type { SourceFile } from "../../store/files";
import { symbolsIn, type FunctionSymbol } from "../../store/symbols";
import { hasModifier } from "../../syntax/records";
import type { Rule, RuleFinding } from "../rule";
import { related } from "../wording";
import { exceptionNames, relatedOrigin } from "../wording/exceptions";
import { relatedTransaction } from "../wording/spring";

export const transactionalCheckedException: Rule = {
  id: "transactional-checked-exception",
  summary: "A transaction commits although its function fails, since the exception is a checked one",
  concerns,
  check: (file) => (concerns(file) ? symbolsIn(file, "function").flatMap((each) => checkFunction(each) ?? []) : []),
};

function concerns(file: SourceFile): boolean {
  return file.language === "kotlin" && mayHoldTransactions(file) && mayLetOutChecked(file);
}

function checkFunction(method: FunctionSymbol): RuleFinding | undefined {
  const transaction = transactionOf(method);
  if (!transaction || transaction.isReadOnly) return undefined;
  // Under a blocking manager no rollback rule helps, and `transactional-suspend` says so.
  if (hasModifier(method.declaration, "suspend") && !isReactive(method)) return undefined;
  const { body } = method.declaration;
  if (body && method.file.slice(body.span).includes("setRollbackOnly")) return undefined;
  const harms = escapesOf(method).flatMap((escape) => {
    const write = commitsOn(escape.exception, transaction) ? writeBefore(escape, method) : undefined;
    return write ? [{ escape, write }] : [];
  });
  const [first] = harms;
  if (!first) return undefined;
  const exceptions = harms.map(({ escape }) => escape.exception);
  return {
    severity: "warning",
    span: method.declaration.nameSpan,
    message:
      `\`${method.name}\` commits its changes when it throws ${exceptionNames(exceptions)}. Spring rolls back only on ` +
      "a `RuntimeException` or an `Error`, and Kotlin does not show which exceptions are checked. Add " +
      `\`${transaction.isJta ? "rollbackOn" : "rollbackFor"}\`, or throw an unchecked exception.`,
    related: [
      related(first.write, "This change can come first, and is committed."),
      relatedOrigin(first.escape),
      relatedTransaction(transaction),
    ],
    fixes: () => [rollBackOn(exceptions, method, transaction)],
  };
}
