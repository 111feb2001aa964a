/** Whether a mapper that is made out of sight could have a module that tells Jackson about constructors. */
import { factsOf } from "../../builds";
import { resourceIndex } from "../../store/fact-index";
import type { SourceFile } from "../../store/files";

/** The mapper may come from an application that depends on this module, so every build file counts. */
const buildsNaming = resourceIndex(["gradle", "pom", "toml"], {
  concerns: (file) => file.text.includes("jackson"),
  collect: (file) =>
    [...file.text.matchAll(/jackson-module-(kotlin|parameter-names)/g)].map(([, name = ""]) => [name, file]),
});

export function mayHaveKotlinModule(file: SourceFile): boolean {
  return factsOf(file).libraries["jackson-kotlin"].value !== "no" || buildsNaming(file.project, "kotlin").length > 0;
}

export function mayHaveParameterNamesModule(file: SourceFile): boolean {
  const { value } = factsOf(file).libraries["jackson-parameter-names"];
  return value !== "no" || buildsNaming(file.project, "parameter-names").length > 0;
}
