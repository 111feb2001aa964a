/** The bodies of Retrofit services, in a workspace that has one kind of converter. */
import { findAnnotation, hasAnnotation, resolveAnnotations } from "../../resolve/annotations";
import { resolveType } from "../../resolve/names";
import { typeOfSymbol } from "../../resolve/typing";
import { factIndex } from "../../store/fact-index";
import type { Place } from "../../store/files";
import type { Project } from "../../store/project";
import { symbolsIn } from "../../store/symbols";
import { vocabulary } from "../../store/vocabulary";
import { handoversOf, payloadClassesIn, type Handover, type Mapper, type Relay } from "../common/mapper";
import { GSON } from "../gson";
import { JACKSON } from "../jackson/mapper";
import { MOSHI } from "../moshi/mapper";

export const HTTP_METHODS = "GET POST PUT PATCH DELETE HEAD OPTIONS HTTP"
  .split(" ")
  .map((name) => `retrofit2.http.${name}`);

const MAPPERS_OF_FACTORIES: Partial<Record<string, Mapper>> = { Gson: GSON, Jackson: JACKSON, Moshi: MOSHI };

/** `Scalars` converts only strings and primitives, and leaves the rest to the next converter. */
const CONVERTER_FACTORY = /\b(?!add|Scalars)(\w+)ConverterFactory\b(\s*\.create\(\s*(\))?)?/g;

interface Factory extends Place {
  library: string;
  /** Absent where it is only named, as in an import. */
  mapper?: "plain" | "given";
}

const factoriesIn = factIndex<Factory>({
  outlineOnly: true,
  concerns: (file) => file.mentions("addConverterFactory"),
  collect: (file) =>
    [...file.text.matchAll(CONVERTER_FACTORY)].map(({ 0: text, 1: library = "", 2: create, 3: empty, index }) => {
      const span = { start: index, end: index + text.length };
      return ["", { file, span, library, mapper: empty ? "plain" : create ? "given" : undefined }];
    }),
});

function converterOf(project: Project): Pick<Handover, "mapper" | "plainMapper"> | undefined {
  const factories = factoriesIn(project, "");
  const [library = "", rival] = new Set(factories.map((each) => each.library));
  const mapper = rival === undefined ? MAPPERS_OF_FACTORIES[library] : undefined;
  const isGiven = factories.some((each) => each.mapper === "given");
  return mapper && { mapper, plainMapper: isGiven ? undefined : factories.find((each) => each.mapper === "plain") };
}

export const RETROFIT_SERVICES: Relay = {
  vocabulary: vocabulary(["retrofit2"]),
  handoversIn(file) {
    const converter = converterOf(file.project);
    if (!converter) return [];
    // Retrofit's converter is for Jackson 2.
    const made = { ...converter, file, generation: 2 as const };
    return symbolsIn(file, "function")
      .filter((symbol) => hasAnnotation(symbol, ...HTTP_METHODS))
      .flatMap((symbol) => {
        const { nameSpan: span, parameters } = symbol.declaration;
        const sent = parameters
          .filter(({ annotations }) => findAnnotation(resolveAnnotations(annotations, symbol), ["retrofit2.http.Body"]))
          .flatMap(({ type }) => payloadClassesIn(resolveType(type, symbol)));
        return [
          ...handoversOf(payloadClassesIn(typeOfSymbol(symbol)), ["read"], { ...made, span, role: "a response" }),
          ...handoversOf(sent, ["written"], { ...made, span, role: "a request body" }),
        ];
      });
  },
  maySkipConstructors: (file) => file.mentions("interface") && converterOf(file.project) !== undefined,
};
