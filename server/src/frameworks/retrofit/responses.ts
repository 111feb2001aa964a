/** The response types of Retrofit services, in a workspace whose only converter is Gson's. */
import { hasAnnotation } from "../../resolve/annotations";
import { typeOfSymbol } from "../../resolve/typing";
import { factIndex } from "../../store/fact-index";
import type { SourceFile } from "../../store/files";
import { symbolsIn } from "../../store/symbols";
import { classOf, typeArgumentsOf, type Type } from "../../store/types";
import { classesIn, type Handover } from "../common/mapper";
import { GSON } from "../gson";

const HTTP_METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE", "HTTP"].map((name) => `retrofit2.http.${name}`);

/** These convert only strings and primitives, and leave the rest to the next converter. */
const NEUTRAL_CONVERTERS = /^(add|Scalars)ConverterFactory$/;

const convertersInUse = factIndex<string>({
  outlineOnly: true,
  concerns: (file) => file.mentions("addConverterFactory"),
  collect: (file) =>
    (file.text.match(/\b\w+ConverterFactory\b/g) ?? [])
      .filter((name) => !NEUTRAL_CONVERTERS.test(name))
      .map((name) => ["", name] as const),
});

export function retrofitResponsesIn(file: SourceFile): Handover[] {
  const converters = convertersInUse(file.project, "");
  if (converters.length === 0 || converters.some((name) => name !== "GsonConverterFactory")) return [];
  return symbolsIn(file, "function")
    .filter((symbol) => hasAnnotation(symbol, ...HTTP_METHODS))
    .flatMap((symbol) =>
      classesIn(bodyTypeOf(typeOfSymbol(symbol))).map((target) => ({
        mapper: GSON,
        target,
        file,
        span: symbol.declaration.nameSpan,
      })),
    );
}

/** Within `Call<…>`, `Response<…>`, `Single<…>` and whatever else a call adapter takes off. */
function bodyTypeOf(type: Type): Type {
  const [argument, second] = typeArgumentsOf(type);
  return !classOf(type) && argument?.type && !second ? bodyTypeOf(argument.type) : type;
}
