/** JUnit's test and fixture methods, which it calls by Java reflection. */
import { annotationsOf, findAnnotation } from "../../resolve/annotations";
import { withAncestors } from "../../resolve/families";
import { hasLibraryAncestor } from "../../resolve/hierarchy";
import { familyOf } from "../../resolve/plain-values";
import type { FunctionSymbol } from "../../store/symbols";
import { liveAnnotationsOf } from "../common/inert-annotations";
import type { LostDefault } from "../common/lost-default";

const RUNNERS = [
  {
    annotations: ["Test", "Before", "After"].map((name) => `org.junit.${name}`),
    thrown: "should have no parameters",
  },
  {
    annotations: ["Test", "BeforeEach", "AfterEach"].map((name) => `org.junit.jupiter.api.${name}`),
    thrown: "No ParameterResolver registered for parameter",
  },
];

/** Only a plain value counts, since JUnit and its extensions supply objects such as `TestInfo`. */
export function rejectedTestOf(symbol: FunctionSymbol): LostDefault | undefined {
  for (const { annotations, thrown } of RUNNERS) {
    const use = findAnnotation(annotationsOf(symbol), annotations);
    if (!use || mayBeGivenArguments(symbol)) continue;
    const parameter = symbol.declaration.parameters.find(
      (each) => each.defaultValue && each.annotations.length === 0 && familyOf(each, symbol) !== undefined,
    );
    if (parameter) return { kind: "test", symbol, use, parameter, thrown };
  }
  return undefined;
}

/** Any further annotation may bring a runner, a parameter resolver, or a compiler plugin such as Burst. */
function mayBeGivenArguments(symbol: FunctionSymbol): boolean {
  const { owner, file } = symbol;
  if (!owner || liveAnnotationsOf(symbol).length > 1 || file.mentions("RegisterExtension")) return true;
  if (owner.owner || hasLibraryAncestor(owner)) return true;
  return withAncestors(owner).some(({ declaration }) => declaration.annotations.length > 0);
}
