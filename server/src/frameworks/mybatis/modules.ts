/** Which files run together. MyBatis is configured per application, and an application takes in its library modules. */
import { factsOf } from "../../builds";
import type { ProjectFile } from "../../store/files";
import { memoize } from "../../store/memo";
import type { Project } from "../../store/project";

/** The module of a file that lies under no build file and in no source set. It is taken to run with everything. */
const LOOSE = "";

const SOURCE_SET = /^(.*)\/src\/([^/]+)\/(?:kotlin|java|resources)\//;

function isTestFile(file: ProjectFile): boolean {
  return /^test|Test|^it$/.test(SOURCE_SET.exec(file.path)?.[2] ?? "");
}

/** Told from the path where it can be, which spares reading the build. */
export function moduleFolderOf(file: ProjectFile): string {
  return SOURCE_SET.exec(file.path)?.[1] ?? factsOf(file).moduleDirectory ?? LOOSE;
}

/** The modules of one application, its own first and then those it depends on, nearest first. */
export type Application = readonly string[];

/** The applications that a file can be part of. A module on which no other depends counts as an application. */
export function applicationsOf(file: ProjectFile): Application[] {
  const module = moduleFolderOf(file);
  const { classpaths, applications } = moduleGraphOf(file.project);
  const dependents = isTestFile(file) ? [] : applications.filter((application) => application.includes(module));
  return dependents.length > 0 ? dependents : [classpaths.get(module) ?? [module]];
}

/** How far into the application a resource or class lies, as seen by the code in `from`; undefined where it is out of sight. */
export function distanceOf(file: ProjectFile, application: Application, from: ProjectFile): number | undefined {
  const module = moduleFolderOf(file);
  if (isTestFile(file)) return isTestFile(from) && module === moduleFolderOf(from) ? -1 : undefined;
  if (application.includes(module)) return application.indexOf(module);
  return module === LOOSE || application[0] === LOOSE ? application.length : undefined;
}

/** Whether some application holds `file` whenever it holds `from`. */
export function runsWith(file: ProjectFile, from: ProjectFile): boolean {
  return applicationsOf(from).some((application) => distanceOf(file, application, from) !== undefined);
}

/** Whether the code in `from` is compiled against `file`. */
export function isOnClassPathOf(file: ProjectFile, from: ProjectFile): boolean {
  const module = moduleFolderOf(from);
  return distanceOf(file, moduleGraphOf(from.project).classpaths.get(module) ?? [module], from) !== undefined;
}

const moduleGraphOf = memoize((project: Project) => {
  const dependencies = new Map<string, readonly string[]>();
  for (const { moduleDirectory, moduleDependencies } of project.filesOfKind("gradle", "pom").map(factsOf)) {
    if (moduleDirectory !== undefined) dependencies.set(moduleDirectory, moduleDependencies);
  }
  const classpaths = new Map<string, Application>();
  for (const module of dependencies.keys()) {
    const classpath = new Set([module]);
    for (const each of classpath) for (const next of dependencies.get(each) ?? []) classpath.add(next);
    classpaths.set(module, [...classpath]);
  }
  const libraries = new Set([...dependencies.values()].flat());
  const applications = [...classpaths].filter(([module]) => !libraries.has(module)).map(([, classpath]) => classpath);
  return { classpaths, applications };
});
