import type { Mapper } from "../common/mapper";
import type { Framework } from "../framework";

const ADAPTERS = ["registerTypeAdapter", "registerTypeHierarchyAdapter"];
const JSON_ADAPTER = ["com.google.gson.annotations.JsonAdapter"];

export const GSON: Mapper = {
  name: "Gson",
  calls: {
    classes: ["com.google.gson.Gson", "com.google.gson.GsonBuilder"],
    methods: { read: ["fromJson"], written: ["toJson", "toJsonTree"] },
    clues: ["gson", "Gson", "GsonBuilder", "fromJson"],
    typeTokens: ["com.google.gson.reflect.TypeToken", "com.google.common.reflect.TypeToken"],
  },
  follows: "fields",
  ownWay: { read: JSON_ADAPTER, written: JSON_ADAPTER },
  customisers: { read: ADAPTERS, written: ADAPTERS },
};

export const gson: Framework = { name: GSON.name, mapper: GSON };
