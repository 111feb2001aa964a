/** What is wrong with a build, mapper, Spring or settings file. Files that KtLens has no use for may be as they like. */
import { readBaseline } from "../config/baseline-file";
import { posix } from "node:path";
import { scriptOf } from "../builds/gradle/script";
import type { FormatProblem } from "../config/formats/format-problem";
import { tomlOf } from "../config/formats/toml";
import { xmlOf } from "../config/formats/xml";
import { yamlOf } from "../config/formats/yaml";
import { settingsProblemsOf } from "../config/settings";
import type { ProjectFile } from "../store/files";
import { KNOWN_NAMES } from "./known-names";

const MYBATIS_XML = /mybatis\.org|ibatis\.apache\.org|<mapper\s+namespace\s*=|<(typeAliases|mappers)>/;
const MYBATIS_XML_NAME = /(Mapper|^mybatis-config)\.xml$/;
const SPRING_YAML_NAME = /^(application|bootstrap)(-[^/]*)?\.ya?ml$/;

/** Helm charts and project generators hold files of these names, which a template engine reads first. */
const TEMPLATE_FOLDER = /\/(templates?|archetype-resources)\//;
const TEMPLATE_MARK = /\{\{|\{%|<%|^\s*#(if|foreach|set)\b|<#\w/m;

/** A file that cannot be read has one problem: its first. A settings file has one for each mistake. */
export function problemsOf(file: ProjectFile): FormatProblem[] {
  if (file.kind === "settings") return settingsProblemsOf(file, KNOWN_NAMES);
  const problem = firstProblemOf(file);
  return problem && !isTemplate(file) ? [problem] : [];
}

function firstProblemOf(file: ProjectFile): FormatProblem | undefined {
  const name = posix.basename(file.path);
  switch (file.kind) {
    case "gradle":
      return scriptOf(file).problem;
    case "baseline":
      return readBaseline(file).problem;
    case "pom":
      return xmlOf(file).problem;
    case "xml":
      return MYBATIS_XML_NAME.test(name) || MYBATIS_XML.test(file.text) ? xmlOf(file).problem : undefined;
    case "yaml":
      return SPRING_YAML_NAME.test(name) ? yamlOf(file).problem : undefined;
    case "toml":
      return name.endsWith(".versions.toml") ? tomlOf(file).problem : undefined;
    default:
      return undefined;
  }
}

function isTemplate({ path, kind, text }: ProjectFile): boolean {
  return (kind === "yaml" || TEMPLATE_FOLDER.test(path)) && TEMPLATE_MARK.test(text);
}
