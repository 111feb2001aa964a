import { isBefore } from "../../builds/versions";
import { mayHoldTransactions } from "../../frameworks/spring/advised-files";
import {
  blockingAccessOf,
  maySuspend,
  SPRING_DEFERS_SUSPENDING_CALLS,
} from "../../frameworks/spring/transactions/blocking";
import { transactionOf } from "../../frameworks/spring/transactions";
import { mayWrite } from "../../frameworks/spring/transactions/writes";
import { springReleaseOf } from "../../frameworks/spring/version";
import { symbolsIn, type FunctionSymbol } from "../../store/symbols";
import { hasModifier } from "../../syntax/records";
import type { Rule, RuleFinding } from "../rule";
import { relatedTransaction } from "../wording/spring";

export const transactionalSuspend: Rule = {
  id: "transactional-suspend",
  summary: "A suspending function runs outside its JDBC or JPA transaction, so nothing is rolled back",
  concerns: (file) => file.language === "kotlin" && file.mentions("suspend") && mayHoldTransactions(file),
  check: (file) => symbolsIn(file, "function").flatMap((symbol) => checkFunction(symbol) ?? []),
};

function checkFunction(method: FunctionSymbol): RuleFinding | undefined {
  const transaction = hasModifier(method.declaration, "suspend") ? transactionOf(method) : undefined;
  const evidence = transaction && blockingAccessOf(method);
  if (!evidence) return undefined;
  const startsInside = isBefore(springReleaseOf(method.file).version, SPRING_DEFERS_SUSPENDING_CALLS);
  if (startsInside && !maySuspend(method)) return undefined;
  const ends = startsInside ? "as soon as the function suspends" : "before the function's body starts";
  // A class's annotation also covers functions that have nothing to roll back.
  const changesData = !transaction.isReadOnly && (transaction.on.kind === "function" || mayWrite(method));
  const harm = changesData ? "keeps its changes after an exception" : "runs outside its transaction";
  return {
    severity: changesData ? "warning" : "info",
    span: method.declaration.nameSpan,
    message:
      `\`${method.name}\` ${harm}, since it is \`suspend\`. A JDBC or JPA transaction is bound to a ` +
      `thread, and Spring commits it ${ends}. ` +
      "Do the work in a plain `@Transactional` function of another bean, or inside a `TransactionTemplate`.",
    related: [{ ...evidence, message: "This brings blocking data access." }, relatedTransaction(transaction)],
  };
}
