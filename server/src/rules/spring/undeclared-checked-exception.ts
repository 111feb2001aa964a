import { declareThrows } from "../../fixes/exceptions/declare-throws";
import { throwFromAnswer } from "../../fixes/exceptions/throw-from-answer";
import type { Escape } from "../../frameworks/common/exceptions/escapes";
import { mayLetOutChecked } from "../../frameworks/common/exceptions/throwing-files";
import { NEW_PROXY, wrappedByProxiesIn } from "../../frameworks/jdk/proxy-handlers";
import { mayStubExceptions, rejectedStubsIn, type RejectedStub } from "../../frameworks/mockito/stubbed-exceptions";
import { mayHoldProxiedBase, mayHoldProxiedClass } from "../../frameworks/spring/advised-files";
import { wrappedBySpring } from "../../frameworks/spring/wrapped-exceptions";
import type { SourceFile } from "../../store/files";
import { symbolsIn, type FunctionSymbol } from "../../store/symbols";
import type { Span } from "../../syntax/span";
import type { RelatedLocation, Rule, RuleFinding } from "../rule";
import { declaredAt, shownName } from "../wording";
import { exceptionNames, relatedOrigin } from "../wording/exceptions";
import { relatedCause } from "../wording/spring";

const REJECTED = "Checked exception is invalid for this method!";
const WRAPPER = "UndeclaredThrowableException";
const NO_CLAUSE = "A Kotlin function has no `throws` clause without `@Throws`";

export const undeclaredCheckedException: Rule = {
  id: "undeclared-checked-exception",
  summary: "A mock rejects, or a JDK proxy wraps, a checked exception that the function does not declare",
  concerns: (file) => mayStubExceptions(file) || file.mentions(NEW_PROXY) || mayHoldWrappingBean(file),
  check: (file) => [
    ...rejectedStubsIn(file).map((stub) => rejectedStub(stub, file)),
    ...wrappedByProxiesIn(file).map((each) => wrapped({ ...each, subject: "This proxy", file, evidence: [] })),
    ...(mayHoldWrappingBean(file) ? symbolsIn(file, "function").flatMap((each) => inBean(each) ?? []) : []),
  ],
  traces: [
    {
      pattern: /Checked exception is invalid for this method!(?:\s+Invalid: [^\s:]+)?/,
      cause: `${NO_CLAUSE}, and Mockito lets a stub throw only the checked exceptions that the method declares.`,
    },
    {
      pattern: /UndeclaredThrowableException(?=.*\s+at \S*\$Proxy\d+\.)/,
      cause: `${NO_CLAUSE}, and a JDK proxy wraps each checked exception that its interface does not declare.`,
    },
  ],
};

function mayHoldWrappingBean(file: SourceFile): boolean {
  if (file.language !== "kotlin" || !file.mentions("override")) return false;
  return (mayHoldProxiedClass(file) || mayHoldProxiedBase(file)) && mayLetOutChecked(file);
}

function rejectedStub(stub: RejectedStub, file: SourceFile): RuleFinding {
  const { argument, exceptions, stubbed } = stub;
  return {
    severity: "error",
    span: argument.span,
    message:
      `Mockito refuses to make ${shownName(stubbed)} throw ${exceptionNames(exceptions)}, and the test fails. ` +
      `${NO_CLAUSE}: "${REJECTED}". Declare the exception, or throw it from an answer.`,
    related: [declaredAt(stubbed)],
    fixes: () => [
      stubbed.kind === "function" ? declareThrows([stubbed], exceptions, file) : undefined,
      throwFromAnswer(stub, file),
    ],
  };
}

function inBean(method: FunctionSymbol): RuleFinding | undefined {
  const found = wrappedBySpring(method);
  if (!found) return undefined;
  const { proxy } = found;
  const setting = proxy.setting ? [{ ...proxy.setting, message: "This makes it a JDK proxy." }] : [];
  const { file, declaration } = method;
  return wrapped({
    ...found,
    subject: shownName(method),
    file,
    span: declaration.nameSpan,
    evidence: [relatedCause(proxy), ...setting],
  });
}

interface Wrapped {
  subject: string;
  file: SourceFile;
  span: Span;
  contracts: FunctionSymbol[];
  escapes: Escape[];
  evidence: RelatedLocation[];
}

function wrapped({ subject, file, span, contracts, escapes, evidence }: Wrapped): RuleFinding {
  const exceptions = escapes.map(({ exception }) => exception);
  return {
    severity: "warning",
    span,
    message:
      `${subject} throws ${exceptionNames(exceptions)}, but callers get an ${WRAPPER}. ${NO_CLAUSE}, and a JDK proxy ` +
      "wraps each checked exception that its interface does not declare. Declare it on the interface.",
    related: [...escapes.slice(0, 1).map(relatedOrigin), ...contracts.slice(0, 1).map(declaredAt), ...evidence],
    fixes: () => [declareThrows(contracts, exceptions, file, `code that catches the ${WRAPPER} no longer gets it`)],
  };
}
