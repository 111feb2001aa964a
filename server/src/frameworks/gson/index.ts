import type { Mapper } from "../common/mapper";
import type { Framework } from "../framework";

export const GSON: Mapper = {
  name: "Gson",
  classes: ["com.google.gson.Gson", "com.google.gson.GsonBuilder"],
  methods: ["fromJson"],
  clues: ["gson", "Gson", "GsonBuilder", "fromJson"],
  typeTokens: ["com.google.gson.reflect.TypeToken", "com.google.common.reflect.TypeToken"],
  customisers: ["registerTypeAdapter", "registerTypeHierarchyAdapter"],
  follows: "fields",
  ownWay: ["com.google.gson.annotations.JsonAdapter"],
};

export const gson: Framework = { name: GSON.name, mapper: GSON };
