/** Retrofit refuses a service method that has a wildcard anywhere in a parameter's type. */
import { hasAnnotation } from "../../resolve/annotations";
import { symbolsIn } from "../../store/symbols";
import { parameterSlotsOf, type Demands, type WildcardDemand } from "../common/member-demands";
import { HTTP_METHODS } from "./services";

const REFUSAL = { framework: "Retrofit", fails: "refuses", thrown: "must not include a type variable or wildcard" };

export const retrofitWildcards: Demands<WildcardDemand> = {
  concerns: (file) => file.mentions("retrofit2") && file.mentions("interface"),
  madeIn: (file) =>
    symbolsIn(file, "function")
      .filter((symbol) => !symbol.declaration.body && hasAnnotation(symbol, ...HTTP_METHODS))
      .flatMap(parameterSlotsOf)
      .map((slot) => ({ ...slot, ...REFUSAL })),
};
