import type { Mapper } from "../common/mapper";
import type { Framework } from "../framework";

export const MODEL_MAPPER: Mapper = {
  name: "ModelMapper",
  classes: ["org.modelmapper.ModelMapper"],
  methods: ["map"],
  clues: ["modelmapper", "ModelMapper", "modelMapper"],
  typeTokens: ["org.modelmapper.TypeToken"],
  customisers: ["typeMap", "createTypeMap", "emptyTypeMap", "addConverter"],
  // What it builds further down depends on the source's properties.
  follows: "none",
  ownWay: [],
};

export const modelMapper: Framework = { name: MODEL_MAPPER.name, mapper: MODEL_MAPPER };
