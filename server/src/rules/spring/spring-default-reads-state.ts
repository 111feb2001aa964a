import { overloadOnTheBean } from "../../fixes/overloads/replace-defaults";
import { mayHoldProxiedBase, mayHoldProxiedClass } from "../../frameworks/spring/advised-files";
import { statefulDefaultOf } from "../../frameworks/spring/stateful-defaults";
import { symbolsIn, visibilityOf, type FunctionSymbol } from "../../store/symbols";
import type { Rule, RuleFinding } from "../rule";
import { callerIn, NULL_ARGUMENT } from "../trace-pattern";
import { adviceName, conditionOf, relatedCause } from "../wording/spring";

const CAUSE =
  "Defaults are worked out in the static `$default` method, which is handed the Spring proxy and not the " +
  "real bean. It reads private and final properties straight from the proxy's fields, which are empty.";

export const springDefaultReadsState: Rule = {
  id: "spring-default-reads-state",
  summary: "A default argument of a proxied Spring bean reads a field, which is null on the proxy",
  concerns: (file) =>
    file.outline.defaulted.some(({ kind }) => kind === "function") &&
    (mayHoldProxiedClass(file) || mayHoldProxiedBase(file)),
  check: (file) => symbolsIn(file, "function").flatMap((symbol) => checkFunction(symbol) ?? []),
  traces: [
    {
      pattern:
        /(?:NullPointerException|UninitializedPropertyAccessException).*\s+(?:at .*\s+){0,4}?at (?:\S*\/)?(?<class>[\w.$]+)\.(?<member>[^.$(\s]+)(?:\$\w+)?\$default\(/,
      cause: CAUSE,
      needsFinding: true,
    },
    {
      pattern: NULL_ARGUMENT,
      cause: CAUSE,
      needsFinding: true,
      fits: ({ frames }) => callerIn(frames)?.method.endsWith("$default") ?? true,
    },
  ],
};

function checkFunction(symbol: FunctionSymbol): RuleFinding | undefined {
  const found = statefulDefaultOf(symbol);
  if (!found) return undefined;
  const { parameter, proxy, state } = found;
  const { property, through } = state;
  const condition = conditionOf(proxy);
  const route = through === property ? "" : ` through \`${through.name}\``;
  const kind = visibilityOf(through) === "private" ? "private" : "final";
  const failure = property.declaration.modifiers.some(({ keyword }) => keyword === "lateinit")
    ? `"lateinit property ${property.name} has not been initialized"`
    : "a wrong value or a NullPointerException";
  return {
    severity: "warning",
    span: state.span,
    message:
      `\`${symbol.name}\` gets a wrong default for \`${parameter.name}\` when another bean calls it. The static ` +
      `\`${symbol.name}$default\` reads the field \`${property.name}\`${route} directly, since \`${through.name}\` is ${kind}, ` +
      `from the empty proxy that Spring makes for ${adviceName(proxy.cause)}${condition ? ` (${condition})` : ""}. ` +
      `That ends in ${failure}. Replace the default with an overload.`,
    related: [relatedCause(proxy)],
    fixes: () => [overloadOnTheBean(symbol)].filter((fix) => fix !== undefined),
  };
}
