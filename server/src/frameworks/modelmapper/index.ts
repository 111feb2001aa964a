import type { Mapper } from "../common/mapper";
import type { Framework } from "../framework";

export const MODEL_MAPPER: Mapper = {
  name: "ModelMapper",
  calls: {
    classes: ["org.modelmapper.ModelMapper"],
    methods: { read: ["map"], written: [] },
    clues: ["modelmapper", "ModelMapper", "modelMapper"],
    typeTokens: ["org.modelmapper.TypeToken"],
  },
  // What it builds further down depends on the source's properties.
  follows: "none",
  customisers: { read: ["typeMap", "createTypeMap", "emptyTypeMap", "addConverter"], written: [] },
};

export const modelMapper: Framework = { name: MODEL_MAPPER.name, mapper: MODEL_MAPPER };
