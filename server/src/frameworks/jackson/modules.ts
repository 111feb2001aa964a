/** What the builds say of a Jackson mapper that is made out of sight: its generation, and the modules that it could have. */
import { factsOf } from "../../builds";
import type { Evidence } from "../../builds/facts";
import { factIndex, resourceIndex } from "../../store/fact-index";
import type { SourceFile } from "../../store/files";
import type { Project } from "../../store/project";
import type { Generation } from "../common/mapper";

const MODULE_NAME = /(?:(fasterxml|tools)\.jackson\.module[^]{0,80}?)?jackson-module-(kotlin|parameter-names)/g;

/** The mapper may come from an application that depends on this module, so every build file counts. */
const buildsNaming = resourceIndex(["gradle", "pom", "toml"], {
  concerns: (file) => file.text.includes("jackson"),
  collect: (file) =>
    [...file.text.matchAll(MODULE_NAME)].flatMap(([, family, name = ""]) =>
      (family ? [family === "tools" ? 3 : 2] : [2, 3]).map((generation) => [`${name} ${generation}`, file] as const),
    ),
});

export function soleGenerationOf(file: SourceFile): Generation | undefined {
  const { jackson2, jackson3 } = factsOf(file).libraries;
  if ((jackson2.value === "yes") === (jackson3.value === "yes")) return undefined;
  return jackson2.value === "yes" ? 2 : 3;
}

export function kotlinModuleOf(file: SourceFile, generation: Generation) {
  return factsOf(file).libraries[`jackson${generation}-kotlin`];
}

/** Where the build adds the Kotlin module of the generation that the mapper is not. */
export function otherGenerationsModuleOf(file: SourceFile, generation: Generation | undefined): Evidence | undefined {
  const other = generation && kotlinModuleOf(file, generation === 2 ? 3 : 2);
  return other?.value === "yes" ? other.evidence : undefined;
}

/** Of either generation, where none is given. */
export function mayHaveKotlinModule(file: SourceFile, generation?: Generation): boolean {
  if (!generation) return mayHaveKotlinModule(file, 2) || mayHaveKotlinModule(file, 3);
  if (buildsNaming(file.project, `kotlin ${generation}`).length > 0) return true;
  const { value } = kotlinModuleOf(file, generation);
  return value === "yes" || (value === "unknown" && !(generation === 3 && isLeftAtJackson2(file)));
}

const jackson3Users = factIndex({
  outlineOnly: true,
  concerns: (file) => file.mentions("tools") && file.text.includes("tools.jackson."),
  collect: (file) => [["", file]],
});

export function namesJackson3(project: Project): boolean {
  return jackson3Users(project, "").length > 0;
}

/**
 * A build that names Jackson 2's module, in a workspace that never names Jackson 3, counts on no public library to
 * bring the other module. A library of the same organisation may well do so.
 */
function isLeftAtJackson2(file: SourceFile): boolean {
  const { understood, dependencies } = factsOf(file);
  const organisation = file.packageName.split(".", 2).join(".");
  if (!understood || kotlinModuleOf(file, 2).value !== "yes" || namesJackson3(file.project)) return false;
  return organisation === "" || !dependencies.some(({ group }) => group.startsWith(organisation));
}

export function mayHaveParameterNamesModule(file: SourceFile): boolean {
  const { value } = factsOf(file).libraries["jackson-parameter-names"];
  return value !== "no" || buildsNaming(file.project, "parameter-names 2").length > 0;
}
