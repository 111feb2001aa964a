/** The library with which Spring converts the bodies of requests and responses. */
import { factsOf } from "../../builds";
import { hasAnnotation } from "../../resolve/annotations";
import { factIndex, resourceIndex } from "../../store/fact-index";
import type { SourceFile } from "../../store/files";
import type { Type } from "../../store/types";
import type { Span } from "../../syntax/span";
import { handoversOf, payloadClassesIn, type Direction, type Handover, type Mapper } from "../common/mapper";
import { GSON } from "../gson";
import { JACKSON } from "../jackson/mapper";
import { mayHaveKotlinModule } from "../jackson/modules";
import { springPropertiesOf } from "../spring/config-files";

const OTHER_CONVERTERS = ["Gson", "FastJson", "Jsonb", "KotlinSerializationJson"].map(
  (library) => `${library}HttpMessageConverter`,
);

const ownConverters = factIndex<SourceFile>({
  outlineOnly: true,
  concerns: (file) => OTHER_CONVERTERS.some((name) => file.mentions(name)),
  collect: (file) => [["", file]],
});

const preferredMappers = resourceIndex<string | undefined>(["properties", "yaml"], {
  concerns: (file) => /preferred[-_]?json[-_]?mapper/i.test(file.text),
  collect: (file) =>
    springPropertiesOf(file)
      .filter(({ key }) => key.endsWith(".preferredjsonmapper"))
      .map(({ value }) => ["", value]),
});

/** Undefined where the workspace sets up another converter, whose rank among Spring's own cannot be told. */
function jsonMapperOf(file: SourceFile): Pick<Handover, "mapper" | "generation"> | undefined {
  const [preferred = "jackson", rival] = new Set(preferredMappers(file.project, ""));
  if (rival !== undefined || ownConverters(file.project, "").length > 0) return undefined;
  if (preferred === "gson") return { mapper: GSON };
  if (preferred === "jackson2") return { mapper: JACKSON, generation: 2 };
  return preferred === "jackson" && factsOf(file).libraries.jackson.value !== "no" ? { mapper: JACKSON } : undefined;
}

/** Spring registers the Kotlin module wherever it finds it. */
export function converterMaySkipConstructors(file: SourceFile): boolean {
  const converter = jsonMapperOf(file);
  return converter !== undefined && (converter.mapper === GSON || !mayHaveKotlinModule(file));
}

export function bodyHandovers(
  type: Type | undefined,
  direction: Direction,
  place: { file: SourceFile; span: Span; role: string },
): Handover[] {
  const converter = type && jsonMapperOf(place.file);
  if (!converter) return [];
  // Spring may give these to kotlinx.serialization.
  const targets = payloadClassesIn(type).filter((each) => !hasAnnotation(each, "kotlinx.serialization.Serializable"));
  return handoversOf(targets, [direction], { ...place, ...converter });
}
