import type { Mapper } from "../common/mapper";
import { inBothGenerations } from "./names";

export const JACKSON: Mapper = {
  name: "Jackson",
  classes: inBothGenerations(
    "databind.ObjectMapper",
    "databind.json.JsonMapper",
    "dataformat.yaml.YAMLMapper",
    "dataformat.xml.XmlMapper",
  ),
  methods: ["readValue", "convertValue", "treeToValue", "readerFor"],
  clues: ["jackson", "ObjectMapper", "JsonMapper", "readValue"],
  typeTokens: inBothGenerations("core.type.TypeReference"),
  customisers: ["addDeserializer", "addMixIn", "setMixInAnnotation", "addValueInstantiator"],
  follows: "visible",
  ownWay: [
    ...inBothGenerations("databind.annotation.JsonDeserialize"),
    ...["JsonIgnore", "JsonTypeInfo", "JsonBackReference", "JacksonInject"].map(
      (name) => `com.fasterxml.jackson.annotation.${name}`,
    ),
  ],
};
