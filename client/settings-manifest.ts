/** The manifest's settings and the schema of `.ktlens.json`, both from the server's one schema. */
import { KNOWN_NAMES } from "../server/src/analysis/known-names";
import { DEFAULT_CHOICES, settingsJsonSchema } from "../server/src/config/settings";

/** The language client reads this one for itself. */
const TRACE_SETTING = {
  type: "string",
  enum: ["off", "messages", "verbose"],
  default: "off",
  description: "Writes the messages between VS Code and the server to the log, while the log's level is Trace.",
};

const DEFAULTS: Partial<Record<string, string>> = { ...DEFAULT_CHOICES, minSeverity: "info" };

/** `contributes.configuration` of package.json. */
export function manifestConfiguration() {
  const settings = Object.entries(settingsJsonSchema(KNOWN_NAMES).properties ?? {}).flatMap(([key, schema]) => {
    if (key === "$schema" || typeof schema !== "object") return [];
    const { description, ...rest } = schema;
    const setting = {
      markdownDescription: description,
      default: DEFAULTS[key] ?? (schema.type === "array" ? [] : {}),
      ...rest,
    };
    return [[`ktlens.${key}`, setting] as const];
  });
  return { title: "KtLens", properties: { ...Object.fromEntries(settings), "ktlens.trace.server": TRACE_SETTING } };
}

/** The two `allow` keywords are VS Code's, which would otherwise flag what the server accepts. */
export function settingsFileSchema() {
  return { ...settingsJsonSchema(KNOWN_NAMES), allowComments: true, allowTrailingCommas: true };
}
