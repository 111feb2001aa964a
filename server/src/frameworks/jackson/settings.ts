/** The settings that change what Jackson does with a class. Which mapper has one cannot be told, so it counts for all. */
import { resourceIndex } from "../../store/fact-index";
import type { SourceFile } from "../../store/files";
import type { Project } from "../../store/project";

function maySetUpJsonMapper(file: SourceFile): boolean {
  const mentionsAny = (...words: string[]) => words.some((word) => file.mentions(word));
  return mentionsAny("ObjectMapper", "JsonMapper") || !mentionsAny("XmlMapper", "YAMLMapper", "CsvMapper");
}

/** By the words that set it in code, and the pattern of its key in Spring's configuration. */
function setting(words: readonly string[], key: RegExp): (project: Project) => boolean {
  const inConfiguration = resourceIndex<true>(["properties", "yaml"], {
    concerns: (file) => key.test(file.text),
    collect: () => [["", true]],
  });
  return (project) =>
    project.sourcesMentioning(...words).some(maySetUpJsonMapper) || inConfiguration(project, "").length > 0;
}

export const mayRenameProperties = setting(
  [
    "propertyNamingStrategy",
    "setPropertyNamingStrategy",
    "PropertyAccessor",
    "changeDefaultVisibility",
    "accessorNaming",
    "setAccessorNaming",
    "AUTO_DETECT_GETTERS",
    "USE_STD_BEAN_NAMING",
    "FIX_FIELD_NAME_UPPER_CASE_PREFIX",
    "KotlinPropertyNameAsImplicitName",
  ],
  /property.?naming.?strategy|use.?std.?bean.?naming|\bjackson\b[^]*\bvisibility\b/i,
);

export const maySetFinalFields = setting(
  ["ALLOW_FINAL_FIELDS_AS_MUTATORS", "builderWithJackson2Defaults", "configureForJackson2", "changeDefaultVisibility"],
  /final.?fields.?as.?mutators|jackson2.?defaults/i,
);

/** For Hibernate's JSON columns. */
export const mayHaveOwnFormatMapper = setting(
  ["JSON_FORMAT_MAPPER", "json_format_mapper", "JacksonJsonFormatMapper", "FormatMapper"],
  /json.?format.?mapper/i,
);

export const mayIgnoreCase = setting(["ACCEPT_CASE_INSENSITIVE_PROPERTIES"], /accept.?case.?insensitive.?properties/i);

export const mayRejectMissingPrimitives = setting(
  ["FAIL_ON_NULL_FOR_PRIMITIVES", "FAIL_ON_MISSING_CREATOR_PROPERTIES"],
  /fail.?on.?(null.?for.?primitives|missing.?creator.?properties)/i,
);
