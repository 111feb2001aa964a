/** The Maven project that lies in a folder, as a module. */
import { posix } from "node:path";
import { elementAt, xmlOf, type XmlElement } from "../../config/formats/xml";
import type { ProjectFile } from "../../store/files";
import { memoizeByFolder } from "../../store/folder-memo";
import { BOOT_BOM, replaceBootVersions } from "../boms";
import { emptyModule, type Module } from "../module";
import { pathFrom } from "../source-sets";
import { readDependencies } from "./dependencies";
import { compilationsOf, itemsOf, KOTLIN_PLUGIN, kotlinPluginOf, readKotlinPlugin } from "./kotlin-plugin";
import { evidenceOf, Lineage, pluginsNamed, within } from "./lineage";
import { childOf, configurationsOf, effectivePlugin } from "./merge";

/** Plugins that merge other POMs into this one. */
const MIXIN_PLUGINS = ["tiles-maven-plugin", "mixin-maven-plugin"];

const ENHANCING_PLUGINS = ["hibernate-enhance-maven-plugin", "hibernate-maven-plugin"];

const SOURCE_SETTINGS = [
  { sourceSet: "main", directory: "sourceDirectory", helperGoal: "add-source" },
  { sourceSet: "test", directory: "testSourceDirectory", helperGoal: "add-test-source" },
] as const;

export const mavenModuleAt = memoizeByFolder((project, folder): Module | undefined => {
  const file = project.file(posix.join(folder, "pom.xml"));
  if (!file) return undefined;
  const module: Module = { ...emptyModule(folder), buildFile: { path: file.path, system: "maven" } };
  const { root, problem } = xmlOf(file);
  if (root) readPom(file, root, module);
  else {
    const evidence = { path: file.path, span: problem?.span ?? { start: 0, end: 0 } };
    module.unread.push({ value: "pom.xml is malformed", evidence });
  }
  return module;
});

function readPom(file: ProjectFile, root: XmlElement, module: Module): void {
  const lineage = new Lineage(file, root);
  readOutsideParent(lineage, module);
  const hasKotlin = readKotlinPlugin(lineage, module);
  readDependencies(lineage, file, module);
  readSourceFolders(lineage, module);
  for (const name of MIXIN_PLUGINS) {
    for (const plugin of pluginsNamed(lineage, name).slice(-1))
      module.unread.push({
        value: `the plugin ${name} merges other POMs into this one`,
        evidence: evidenceOf(plugin.file, plugin.element),
      });
  }
  for (const mixins of within(lineage.sections, "mixins").slice(-1))
    module.unread.push({
      value: "the mixins of pom.xml are not read",
      evidence: evidenceOf(mixins.file, mixins.element),
    });
  for (const { certain, ...plugin } of ENHANCING_PLUGINS.flatMap((name) => pluginsNamed(lineage, name)))
    module.pluginLibraries.push({
      library: "hibernate-enhancement",
      certain,
      evidence: evidenceOf(plugin.file, plugin.element),
    });
  if (!hasKotlin && module.unread.length === 0) module.unread.push({ value: `${KOTLIN_PLUGIN} is not declared` });

  const artifact = elementAt(root, "artifactId");
  module.defaultModuleName = (sourceSet) => {
    const { value, evidence } = artifact ? lineage.valueOf(file, artifact) : { value: undefined, evidence: undefined };
    return { value: value && (sourceSet === "main" ? value : `${value}-test`), evidence };
  };
}

function readOutsideParent(lineage: Lineage, module: Module): void {
  const { outsideParent: parent, knownParent } = lineage;
  if (parent && !knownParent)
    module.unread.push({ value: `the parent ${parent.name} is outside the workspace`, evidence: parent.evidence });
  if (!parent || !knownParent?.isBoot) return;
  module.boms.push(BOOT_BOM);
  if (parent.version) module.managedVersions["spring-boot"] = { value: parent.version, evidence: parent.evidence };
  replaceBootVersions(module, (property) => lineage.property(property));
}

function readSourceFolders(lineage: Lineage, module: Module): void {
  const [kotlin, helper] = [kotlinPluginOf(lineage), effectivePlugin(lineage, "build-helper-maven-plugin")];
  for (const { sourceSet, directory, helperGoal } of SOURCE_SETTINGS) {
    const lists = [
      ...(kotlin ? compilationsOf(lineage, kotlin, sourceSet).map((each) => childOf(each, "sourceDirs")) : []),
      ...(helper ? configurationsOf(helper, helperGoal, lineage).map((each) => childOf(each, "sources")) : []),
    ];
    const stated = within(lineage.sections, "build", directory).slice(-1);
    const paths = [
      ...stated.map(({ file, element }) => lineage.valueOf(file, element)),
      ...lists.flatMap((list) => itemsOf(lineage, list)),
    ];
    for (const { value } of paths)
      if (value) module.sourceFolders.push({ folder: pathFrom(module.directory, value), sourceSet });
  }
}
