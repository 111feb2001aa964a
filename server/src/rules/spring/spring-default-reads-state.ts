import { overloadOnTheBean } from "../../fixes/overloads/replace-defaults";
import { mayHoldProxiedBase, mayHoldProxiedClass } from "../../frameworks/spring/advised-files";
import { statefulDefaultOf } from "../../frameworks/spring/stateful-defaults";
import { written } from "../../resolve/annotations";
import { symbolsIn, visibilityOf, type FunctionSymbol } from "../../store/symbols";
import type { Rule, RuleFinding } from "../rule";
import { conditionOf, relatedCause } from "../wording/spring";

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
        /(?:NullPointerException|UninitializedPropertyAccessException).*\s+(?:at .*\s+){0,4}?at (?<class>[\w.$]+)\.(?<member>[^.$(\s]+)(?:\$\w+)?\$default\(/,
      cause:
        "Defaults are worked out in the static `$default` method, which is handed the Spring proxy and not the " +
        "real bean. It reads private and final properties straight from the proxy's fields, which are empty.",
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
      `The default of \`${parameter.name}\` is worked out in the static \`${symbol.name}$default\`, which reads the field ` +
      `\`${property.name}\`${route} directly, since \`${through.name}\` is ${kind}. For ${written(proxy.cause.use)}, Spring hands ` +
      `callers a proxy${condition ? ` (${condition})` : ""} whose fields are null or zero, so a call from another bean ` +
      `that leaves \`${parameter.name}\` out gets ${failure}. Replace the default with an overload.`,
    related: [relatedCause(proxy)],
    fixes: () => [overloadOnTheBean(symbol)].filter((fix) => fix !== undefined),
  };
}
