import { factsOf } from "../../builds";
import type { Site } from "../../resolve/code-walk";
import { overriddenBy, subclassesOf } from "../../resolve/hierarchy";
import { resolveCall } from "../../resolve/typing/calls";
import { memoize } from "../../store/memo";
import { membersOf, type CallableSymbol, type FunctionSymbol } from "../../store/symbols";

/** What a call runs: the workspace function that it names, or the one implementation of an abstract function. */
export function targetOf({ expression, environment }: Site): CallableSymbol | undefined {
  const callee = expression.kind === "call" ? resolveCall(expression, environment)?.symbol : undefined;
  return callee?.kind === "function" && !callee.declaration.body ? (soleImplementationOf(callee) ?? callee) : callee;
}

/** A test's fake is no rival. */
const soleImplementationOf = memoize((abstract: FunctionSymbol): FunctionSymbol | undefined => {
  const [only, rival] = (abstract.owner ? subclassesOf(abstract.owner) : [])
    .filter(({ file }) => !/test/i.test(factsOf(file).sourceSet ?? ""))
    .flatMap((each) => membersOf(each, "function"))
    .filter((each) => each.name === abstract.name && overriddenBy(each).some(({ symbol }) => symbol === abstract));
  return rival ? undefined : only;
});
