/** The one schema of `.ktlens.json` and of the editor's `ktlens.*`. */
import { toJsonSchema } from "@valibot/to-json-schema";
import * as v from "valibot";
import { buildSchema } from "./build-schema";
import { oneOf, section, sectionOf, setting, text } from "./schema-parts";

/** The keys that only later layers know. */
export interface KnownNames {
  rules: readonly { id: string; summary: string }[];
  libraries: readonly string[];
}

/** Without the names, any key passes for a rule or a library. */
export const settingsSchema = (names?: KnownNames) =>
  section({
    $schema: setting(v.string("a URL or a path"), "The JSON schema that an editor checks this file against."),
    rules: setting(
      sectionOf(
        names?.rules.map(({ id }) => id),
        (id) =>
          setting(
            oneOf("error", "warning", "info", "off"),
            `${names?.rules.find((rule) => rule.id === id)?.summary ?? id}.`,
          ),
      ),
      "A severity, or `off`, for each rule. A rule that is not listed sets its severity by the evidence.",
    ),
    minSeverity: setting(oneOf("error", "warning", "info"), "The lowest severity that is shown."),
    exclude: setting(
      v.array(text(/^[^!]/, 'a glob such as "**/generated/**", which cannot be negated'), "a list of globs"),
      "Globs of files and folders that get no findings, relative to the settings file.",
    ),
    inertAnnotations: setting(
      v.array(
        text(/^[^\s.@*]+(\.[^\s.*]+)*(\.\*)?$/, 'a qualified name such as "com.acme.Marker" or "com.acme.*"'),
        "a list of annotations",
      ),
      "Annotations that nothing reads at run time, by qualified name or as `package.*`. annotated-default-args ignores them.",
    ),
    scope: setting(
      oneOf("workspace", "openFiles"),
      "Where the editor shows findings: in the whole `workspace`, or only in `openFiles`.",
    ),
    hovers: setting(
      oneOf("all", "relevant", "off"),
      "Which declarations get a hover: `all`, the `relevant` ones, which are annotated or which a framework binds, or none.",
    ),
    inlayHints: setting(
      oneOf("relevant", "all", "off"),
      "Which declarations get inlay hints: the `relevant` ones, which are annotated or which a framework binds, `all`, or none.",
    ),
    build: setting(
      buildSchema(names?.libraries),
      "Facts about the build, which replace those that KtLens reads from it.",
    ),
  });

export type SettingsInput = v.InferOutput<ReturnType<typeof settingsSchema>>;

export function jsonSchema(names: KnownNames) {
  return { title: "KtLens settings", ...toJsonSchema(settingsSchema(names)) };
}
