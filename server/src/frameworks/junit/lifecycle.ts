/** Whether Jupiter makes one instance of a test class for all its tests, which lets class-level methods be its own. */
import { factsOf } from "../../builds";
import type { Truth } from "../../builds/facts";
import {
  annotationArgument,
  annotationsOf,
  enumEntryName,
  findMetaAnnotation,
  withMetaAnnotations,
} from "../../resolve/annotations";
import { withAncestors } from "../../resolve/families";
import { hasLibraryAncestor } from "../../resolve/hierarchy";
import { factIndex, resourceIndex } from "../../store/fact-index";
import type { ProjectFile } from "../../store/files";
import type { ClassSymbol } from "../../store/symbols";
import { classOf } from "../../store/types";
import { mayBeIn } from "../common/inert-annotations";

export const TEST_INSTANCE = "org.junit.jupiter.api.TestInstance";

/** No annotation of these carries `@TestInstance`. Another library's may. */
const PLAIN_PACKAGES = [
  "kotlin",
  "java",
  "org.junit",
  "org.springframework",
  "org.mockito",
  "io.mockk",
  "org.testcontainers",
];

/** The default can be changed in junit-platform.properties, or by a system property that any build logic may set. */
const SETS_DEFAULT = {
  concerns: ({ text }: ProjectFile) => text.includes("junit.jupiter.testinstance.lifecycle.default"),
  collect: (file: ProjectFile) => (/per_class/i.test(file.text) ? [["", true] as const] : []),
};
const resourcesSettingDefault = resourceIndex(["properties", "gradle", "pom"], SETS_DEFAULT);
const sourcesSettingDefault = factIndex({ ...SETS_DEFAULT, outlineOnly: true });

export function sharesInstance(symbol: ClassSymbol): Truth {
  const uses = withAncestors(symbol).flatMap((each) => annotationsOf(each));
  const stated = findMetaAnnotation(uses, [TEST_INSTANCE])?.match;
  if (stated) return enumEntryName(annotationArgument(stated, "value")) === "PER_METHOD" ? "no" : "yes";
  const { file } = symbol;
  const { buildFile, understood } = factsOf(file);
  const mayBeSetUnseen =
    hasLibraryAncestor(symbol) ||
    (buildFile !== undefined && !understood) ||
    uses.flatMap(withMetaAnnotations).some(({ type }) => !classOf(type) && !mayBeIn(type, PLAIN_PACKAGES)) ||
    [resourcesSettingDefault, sourcesSettingDefault].some((index) => index(file.project, "").length > 0);
  return mayBeSetUnseen ? "unknown" : "no";
}
