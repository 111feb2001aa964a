/** What the model had to take for granted, in words. */
import { assumptionsAbout, assumptionsAboutClass, unlistedClassesIn, type JvmClass, type JvmMember } from "../jvm";
import { listed } from "../prose";
import { code } from "./markdown";

/** Access and the places of annotations are told with the member that they concern. */
export function assumptionsIn(members: readonly JvmMember[], owner?: JvmClass): string[] {
  const all = new Set([...members.flatMap(assumptionsAbout), ...(owner ? assumptionsAboutClass(owner) : [])]);
  const classes = new Set(
    members.flatMap(unlistedClassesIn).map(({ qualifiedName }) => code(qualifiedName.split(".").at(-1) ?? "")),
  );
  return [
    classes.size > 0 &&
      `${listed([...classes], 2)} ${classes.size > 1 ? "are plain classes, not aliases or value classes" : "is a plain class, not an alias or a value class"}`,
    all.has("final") && "all-open does not reach it",
    all.has("result") && "the library's member that it overrides returns a primitive too",
    all.has("plugin") && "the build applies the plugin",
  ].filter((phrase) => typeof phrase === "string");
}
