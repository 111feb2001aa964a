/** Quarkus injects all beans of a type into a `List` that is marked `@All`, and refuses one with a wildcard. */
import { findAnnotation } from "../../resolve/annotations";
import { withNested, type DeclarationSymbol } from "../../store/symbols";
import { fieldOf, parameterSlotsOf, type Demands, type Slot, type WildcardDemand } from "../common/member-demands";

const ALL = "io.quarkus.arc.All";
const REFUSAL = {
  framework: "Quarkus",
  fails: "cannot inject",
  thrown: "cannot be used together with the @All qualifier",
  elementOnly: true,
};

export const quarkusWildcards: Demands<WildcardDemand> = {
  concerns: (file) => file.mentions("All") && file.text.includes("io.quarkus.arc"),
  madeIn: (file) =>
    withNested(file.symbols)
      .flatMap(slotsOf)
      .filter(({ member, parameter }) => findAnnotation((parameter ?? member).annotations, [ALL]))
      .map((slot) => ({ ...slot, ...REFUSAL })),
};

/** A constructor's property is injected through its parameter. */
function slotsOf(symbol: DeclarationSymbol): Slot[] {
  if (symbol.kind === "function" || symbol.kind === "constructor") return parameterSlotsOf(symbol);
  const member = symbol.kind === "property" && !symbol.parameter ? fieldOf(symbol) : undefined;
  return member ? [{ member }] : [];
}
