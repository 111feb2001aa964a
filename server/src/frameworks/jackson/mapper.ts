import type { Mapper, MapperCalls } from "../common/mapper";
import { inBothGenerations, inJacksonAnnotations } from "./names";

/** No other library has methods of these names. */
const OWN_WRITERS = ["writeValueAsString", "writeValueAsBytes", "valueToTree"];

const MIX_INS = ["addMixIn", "setMixInAnnotation"];
const LEFT_OUT = inJacksonAnnotations("JsonIgnore", "JsonIgnoreType", "JsonBackReference");

export const JACKSON_CALLS: MapperCalls = {
  classes: inBothGenerations(
    "databind.ObjectMapper",
    "databind.json.JsonMapper",
    "dataformat.yaml.YAMLMapper",
    "dataformat.xml.XmlMapper",
  ),
  factories: inBothGenerations(
    "module.kotlin.jacksonObjectMapper",
    "module.kotlin.jacksonMapperBuilder",
    "module.kotlin.jsonMapper",
  ),
  methods: { read: ["readValue", "convertValue", "treeToValue", "readerFor"], written: [...OWN_WRITERS, "writeValue"] },
  clues: ["jackson", "ObjectMapper", "JsonMapper", "readValue", ...OWN_WRITERS],
  typeTokens: inBothGenerations("core.type.TypeReference"),
  isEvident: (_, method) => OWN_WRITERS.includes(method),
};

export const JACKSON: Mapper = {
  name: "Jackson",
  calls: JACKSON_CALLS,
  follows: "visible",
  ownWay: {
    read: [
      ...inBothGenerations("databind.annotation.JsonDeserialize"),
      ...inJacksonAnnotations("JacksonInject"),
      ...LEFT_OUT,
    ],
    written: [...inBothGenerations("databind.annotation.JsonSerialize"), ...LEFT_OUT],
  },
  customisers: {
    read: ["addDeserializer", "addValueInstantiator", ...MIX_INS],
    written: ["addSerializer", ...MIX_INS],
  },
  polymorphic: inJacksonAnnotations("JsonTypeInfo"),
};
