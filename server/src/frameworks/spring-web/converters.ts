/** The library with which Spring converts the bodies of requests and responses. */
import { factsOf } from "../../builds";
import { isBefore } from "../../builds/versions";
import { hasAnnotation } from "../../resolve/annotations";
import { resourceIndex } from "../../store/fact-index";
import type { SourceFile } from "../../store/files";
import type { Type } from "../../store/types";
import {
  handoversOf,
  payloadClassesIn,
  type Direction,
  type Generation,
  type Handover,
  type Value,
} from "../common/mapper";
import { GSON } from "../gson";
import { JACKSON } from "../jackson/mapper";
import { bareConstructionOf } from "../jackson/mapper-setup";
import { mayHaveKotlinModule, namesJackson3, soleGenerationOf } from "../jackson/modules";
import { springPropertiesOf } from "../spring/config-files";
import { springReleaseOf } from "../spring/version";
import { mapperBeanFor } from "./mapper-bean";

const OTHER_CONVERTERS = ["Gson", "FastJson", "Jsonb", "KotlinSerializationJson"].map(
  (library) => `${library}HttpMessageConverter`,
);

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
  if (rival !== undefined || file.project.sourcesMentioning(...OTHER_CONVERTERS).length > 0) return undefined;
  if (preferred === "gson") return { mapper: GSON };
  if (preferred === "jackson2") return { mapper: JACKSON, generation: 2 };
  if (preferred !== "jackson" || factsOf(file).libraries.jackson.value === "no") return undefined;
  return { mapper: JACKSON, generation: generationUnderSpring(file) };
}

/** From this release, Spring takes Jackson 3 where it finds both. */
const SPRING_KNOWS_JACKSON_3 = "7.0";

function generationUnderSpring(file: SourceFile): Generation | undefined {
  if (isBefore(springReleaseOf(file).version, SPRING_KNOWS_JACKSON_3)) return 2;
  const hasThird = factsOf(file).libraries.jackson3.value === "yes";
  // Such a converter tells the generation of a build that was not read, and leaves it open in one that has both.
  if (file.project.sourcesMentioning("MappingJackson2HttpMessageConverter", "Jackson2JsonDecoder").length > 0)
    return hasThird || namesJackson3(file.project) ? undefined : 2;
  return hasThird ? 3 : soleGenerationOf(file);
}

/** The bean that converts the bodies of handlers, where it is made bare. It does not replace Boot 4's Jackson 3. */
export function handlersMapperOf(file: SourceFile): Value | undefined {
  const bean = jsonMapperOf(file)?.generation === 2 ? mapperBeanFor(file) : undefined;
  return bean && bareConstructionOf({ file, receiver: bean }) ? bean : undefined;
}

/** Spring registers the Kotlin module wherever it finds it. */
export function converterMaySkipConstructors(file: SourceFile): boolean {
  const converter = jsonMapperOf(file);
  return converter !== undefined && (converter.mapper === GSON || !mayHaveKotlinModule(file, converter.generation));
}

export function bodyHandovers(
  type: Type | undefined,
  direction: Direction,
  place: Pick<Handover, "file" | "span" | "role" | "isValidated" | "receiver">,
): Handover[] {
  const converter = type && jsonMapperOf(place.file);
  if (!converter) return [];
  // Spring may give these to kotlinx.serialization.
  const targets = payloadClassesIn(type).filter((each) => !hasAnnotation(each, "kotlinx.serialization.Serializable"));
  return handoversOf(targets, [direction], { ...place, ...converter });
}
