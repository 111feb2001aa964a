import { returnUnit } from "../../fixes/testing/return-unit";
import { runBlockingInstead } from "../../fixes/testing/run-blocking";
import { mayHaveRejectedResult, rejectedResultOf, type RejectedResult } from "../../frameworks/junit/results";
import type { Generation } from "../../frameworks/junit/roles";
import { typeOfSymbol } from "../../resolve/typing";
import { symbolsIn, type FunctionSymbol } from "../../store/symbols";
import type { Rule, RuleFinding } from "../rule";
import { shownName } from "../wording";

const CAUSE =
  "JUnit takes only `void` methods. A Kotlin function with an expression body, such as `= runBlocking { … }`, " +
  "returns whatever its last expression gives.";

export const testReturnsValue: Rule = {
  id: "test-returns-value",
  summary: "A test or fixture returns a value, so JUnit does not run it",
  concerns: mayHaveRejectedResult,
  check: (file) =>
    (file.language === "kotlin" ? symbolsIn(file, "function") : []).flatMap((symbol) => {
      const rejected = rejectedResultOf(symbol);
      return rejected ? [finding(symbol, rejected)] : [];
    }),
  traces: [
    { pattern: /Method (?<member>[^(\n]+)\(\) should be void/, cause: CAUSE },
    {
      pattern: /method '[^'\n]*? (?<class>[\w.$]+)\.(?<member>[^(\n]+)\([^\n]*' must not return a value/,
      cause: CAUSE,
    },
  ],
};

function finding(symbol: FunctionSymbol, { role, cause }: RejectedResult): RuleFinding {
  const name = shownName(symbol);
  const isSkipped = role.kind === "test" && role.generation !== "junit4";
  const flaw = cause === "suspend" ? "is `suspend`" : "returns a value";
  const harm = isSkipped
    ? `JUnit never runs ${name}, as it ${flaw}.`
    : `${name} ${flaw}, so JUnit runs no test of its class.`;
  const [why, wayOut] =
    cause === "suspend"
      ? [
          "On the JVM such a function returns `Object`, which only JUnit 6 accepts.",
          "Remove `suspend`, and put the code in `runTest` or `runBlocking`.",
        ]
      : explanationOf(symbol);
  return {
    severity: "error",
    span: symbol.declaration.nameSpan,
    message: `${harm} ${why} ${(isSkipped ? SKIPS : FAILS)[role.generation]} ${wayOut}`,
    fixes: () => (cause === "value" ? returnUnit(symbol) : [runBlockingInstead(symbol)]),
  };
}

const FAILS: Record<Generation, string> = {
  junit4: 'JUnit 4 fails with "should be void".',
  jupiter: 'JUnit fails with "must not return a value".',
  either: 'JUnit fails with "must not return a value" or "should be void".',
};

const SKIPS: Record<Generation, string> = {
  ...FAILS,
  jupiter: 'The build still passes: at most, JUnit logs "must not return a value".',
  either: 'JUnit 5 and 6 at most log "must not return a value", and JUnit 4 fails with "should be void".',
};

function explanationOf(symbol: FunctionSymbol): [why: string, wayOut: string] {
  const { returnType, body } = symbol.declaration;
  if (returnType || !body) return ["Its return type is not `Unit`.", "Make it return nothing."];
  if (symbol.file.body(body).kind === "lambda")
    return ["After `=`, the braces make a lambda that nothing calls.", "Remove the `=`."];
  const type = typeOfSymbol(symbol);
  const shown = type.kind === "class" ? `${type.qualifiedName.split(".").at(-1)}${type.nullable ? "?" : ""}` : "";
  return [
    `An expression body returns what its last expression gives${shown && `, here \`${shown}\``}.`,
    "Make it return `Unit`.",
  ];
}
