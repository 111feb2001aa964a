/** What the build says about a file. Gradle and Maven builds are read, never run; see docs/builds.md. */
import { posix } from "node:path";
import { settingsLayersFor, type SettingsLayer } from "../config/settings";
import type { ProjectFile } from "../store/files";
import { memoizeByFolder, parentFolder } from "../store/folder-memo";
import { internalError } from "../store/internal-error";
import { memoize } from "../store/memo";
import type { Project } from "../store/project";
import { compilerFactsOf } from "./compiler-options";
import type { BuildFacts } from "./facts";
import { gradleModuleAt } from "./gradle";
import { classpathOf, librariesOn, type Classpath } from "./libraries";
import { mavenModuleAt } from "./maven";
import { emptyModule, type Module } from "./module";
import { Overrides } from "./overrides";
import { triggersInArguments, triggersOf } from "./presets";
import { isTestSourceSet, namedSourceFolder, sourceSetOf, targetsJvm } from "./source-sets";

/** The same object for all files of a source set that the same settings govern, until its build or those settings change. */
export function factsOf(file: ProjectFile): BuildFacts {
  return factsIn(file.project, file.folder);
}

/** The module that compiles the file. Where a folder has both builds, Gradle's counts. */
export function moduleOf(file: ProjectFile): Module | undefined {
  return moduleFor(file.project, file.folder);
}

/** The one that the folder lies in, unless that has no use for it and another names it as a source folder. */
const moduleFor = memoizeByFolder((project, folder): Module | undefined => {
  const around = moduleAround(project, folder);
  if (around && (folder === around.directory || (around.platform && sourceSetOf(folder, around)))) return around;
  const others = modulesNamingSources(project).filter((module) => module !== around);
  const owner = others.find((module) => namedSourceFolder(folder, module));
  const evidence = owner ? undefined : others.find((module) => module.unreadSourceFolder)?.unreadSourceFolder;
  if (!evidence || !around) return owner ?? around;
  const unread = { value: "another module has a source folder that cannot be worked out", evidence };
  return { ...around, unread: [...around.unread, unread] };
});

const moduleAround = memoizeByFolder((project, folder): Module | undefined => {
  const parent = parentFolder(folder);
  return moduleAt(project, folder) ?? (parent === undefined ? undefined : moduleAround(project, parent));
});

const NAMES_SOURCES = /srcDir|directories|sourceDir|<sources>/i;

/** This reads every build, but only for a folder outside the usual places, and only where some build names sources. */
const modulesNamingSources = memoize((project: Project): Module[] => {
  const files = project.filesOfKind("gradle", "pom");
  if (!files.some(({ text }) => NAMES_SOURCES.test(text))) return [];
  const modules = [...new Set(files.map(({ folder }) => folder))]
    .sort()
    .flatMap((folder) => moduleAt(project, folder) ?? []);
  return modules.filter((module) => module.platform && (module.sourceFolders.length > 0 || module.unreadSourceFolder));
});

/** A fault in reading one build costs its facts, and nothing else. */
function moduleAt(project: Project, folder: string): Module | undefined {
  try {
    return gradleModuleAt(project, folder) ?? mavenModuleAt(project, folder);
  } catch (error) {
    return { ...emptyModule(folder), unread: [{ value: internalError(error) }] };
  }
}

const factsIn = memoizeByFolder((project, folder): BuildFacts => {
  const module = moduleFor(project, folder);
  const isUsual = module === moduleAround(project, folder);
  const found = sourceSetOf(folder, module)?.folder ?? (isUsual ? module?.directory : folder) ?? "/";
  // The top of a source set need not belong to the module that a folder within it does.
  const home = moduleFor(project, found) === module ? found : folder;
  const sourceSet = sourceSetAt(project, home);
  const layers = settingsLayersFor(project, posix.join(folder, "file"));
  let facts = sourceSet.factsByLayers.get(layers);
  if (!facts) sourceSet.factsByLayers.set(layers, (facts = drawFacts(sourceSet, new Overrides(layers))));
  return facts;
});

interface SourceSet {
  project: Project;
  folder: string;
  name?: string;
  /** Absent where there is no build. */
  module?: Module;
  factsByLayers: WeakMap<readonly SettingsLayer[], BuildFacts>;
}

const sourceSetAt = memoizeByFolder((project, folder): SourceSet => {
  const module = moduleFor(project, folder);
  const name = sourceSetOf(module ? folder : `${folder}/kotlin`, module)?.name;
  return { project, folder, name, module, factsByLayers: new WeakMap() };
});

/** This reads the builds of all modules that the source set depends on, so it is left until a library is asked for. */
const classpathAt = memoizeByFolder((project, folder): Classpath => {
  const { name = "main", module = emptyModule(folder) } = sourceSetAt(project, folder);
  return classpathOf(module, isTestSourceSet(name), (directory) => moduleAt(project, directory));
});

function drawFacts({ project, folder, name, module: found }: SourceSet, overrides: Overrides): BuildFacts {
  const module = found ?? { ...emptyModule(folder), unread: [{ value: "no build file was found" }] };
  const sourceSet = name ?? "main";
  const kind = isTestSourceSet(sourceSet) ? "test" : "main";
  const reaches = ({ only = kind }: { only?: string }) => only === kind;
  const understood = overrides.get("understood")?.value ?? module.unread.length === 0;
  const kotlinVersion = overrides.get("kotlinVersion") ?? module.kotlinVersion ?? { value: undefined };
  const options = module.options.filter(reaches);
  const triggers = [...module.triggers.filter(reaches), ...triggersInArguments(options)];
  const defaultName = module.defaultModuleName(sourceSet, kotlinVersion.value);
  const facts = overrides.applyTo({
    buildFile: module.buildFile,
    moduleDirectory: found?.directory,
    moduleDependencies: module.moduleDependencies.filter(({ testOnly }) => !testOnly).map(({ directory }) => directory),
    sourceSet: name,
    understood,
    unread: understood ? [] : module.unread,
    targetsJvm: targetsJvm(sourceSet, found),
    kotlinVersion,
    ...compilerFactsOf(options, understood, defaultName),
    allOpen: triggersOf("allOpen", triggers, kotlinVersion.value, understood),
    noArg: triggersOf("noArg", triggers, kotlinVersion.value, understood),
    dependencies: module.dependencies,
  });
  let drawn: { classpath: Classpath; libraries: BuildFacts["libraries"] } | undefined;
  return {
    ...facts,
    get libraries() {
      const classpath = classpathAt(project, folder);
      if (drawn?.classpath !== classpath) {
        const libraries = overrides.applyToLibraries(librariesOn(classpath, understood && found !== undefined));
        drawn = { classpath, libraries };
      }
      return drawn.libraries;
    },
  };
}
