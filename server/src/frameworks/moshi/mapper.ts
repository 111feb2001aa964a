import { annotationConstant, annotationsOf, findAnnotation, type AnnotationUse } from "../../resolve/annotations";
import { symbolsIn, type ClassSymbol } from "../../store/symbols";
import { vocabulary } from "../../store/vocabulary";
import { BOTH_WAYS, handoversOf, type Mapper, type MapperCalls, type Relay } from "../common/mapper";

const JSON_CLASS = "com.squareup.moshi.JsonClass";

export const MOSHI_CALLS: MapperCalls = {
  classes: ["com.squareup.moshi.Moshi", "com.squareup.moshi.Moshi.Builder"],
  // An adapter serves both ways.
  methods: { read: ["adapter"], written: ["adapter"] },
  clues: ["moshi", "Moshi"],
  typeTokens: [],
};

/** A file with an adapter of the workspace's own. Which class that is for, only the names in the file tell. */

export const MOSHI: Mapper = {
  name: "Moshi",
  calls: MOSHI_CALLS,
  follows: "fields",
  mayHaveAdapter: ({ file, name }) =>
    file.project
      .sourcesMentioning("FromJson", "ToJson", "JsonReader")
      .some((each) => each.mentions("moshi") && each.mentions(name)),
};

/** The annotation for which Moshi's processor writes the class an adapter. */
export function generatedAdapterOn(symbol: ClassSymbol): AnnotationUse | undefined {
  const use = findAnnotation(annotationsOf(symbol), [JSON_CLASS]);
  return use && annotationConstant(use, "generateAdapter", 0) !== false ? use : undefined;
}

export const MOSHI_CLASSES: Relay = {
  vocabulary: vocabulary([JSON_CLASS]),
  handoversIn: (file) =>
    symbolsIn(file, "class").flatMap((symbol) => {
      const span = generatedAdapterOn(symbol)?.syntax.span;
      return span ? handoversOf([symbol], BOTH_WAYS, { mapper: MOSHI, file, span }) : [];
    }),
};
