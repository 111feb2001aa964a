/** A POM with the parents that it has in the workspace, and the properties that they define together. */
import { posix } from "node:path";
import { childText, elementAt, elementsAt, textOf, xmlOf, type XmlElement } from "../../config/formats/xml";
import type { ProjectFile } from "../../store/files";
import { memoize } from "../../store/memo";
import type { Project } from "../../store/project";
import type { Evidence, Fact } from "../facts";
import { plainVersion } from "../module";
import { knownParent, type KnownParent } from "./known-parents";
import { mavenConfigAt } from "./maven-config";
import { isDefault, profilesOf, type ProfileState } from "./profiles";

/** The `project` element of a POM, or one of its profiles. */
export interface Section {
  file: ProjectFile;
  element: XmlElement;
  /** False for a profile that may or may not be active. */
  certain: boolean;
  /** It is a profile that only `-P` switches on. */
  isManual?: boolean;
}

/** Properties may be made of each other, and so double at each step. */
const MAX_EXPANSIONS = 100;

export class Lineage {
  /** The outermost parent first; each is a POM followed by its profiles. */
  readonly poms: Section[][] = [];
  readonly sections: Section[];
  /** The first parent that the workspace does not have. Its name is `group:artifact`. */
  readonly outsideParent?: { name: string; version?: string; evidence: Evidence };
  readonly knownParent?: KnownParent;
  private readonly properties = new Map<string, Fact<string | undefined>>();

  /** With `assumed`, it is the build in which those of the undecided profiles are active, and no other. */
  constructor(
    private readonly file: ProjectFile,
    private readonly root: XmlElement,
    assumed?: ReadonlySet<XmlElement>,
  ) {
    const config = mavenConfigAt(file.project, file.folder);
    let outside: Section | undefined;
    for (let pom: Section | undefined = { file, element: root, certain: true }; pom;) {
      this.poms.unshift([pom, ...activeProfiles(pom.file, profilesOf(pom.element, config), assumed)]);
      const reference: XmlElement | undefined = elementAt(pom.element, "parent");
      const parent: Section | undefined = reference && findParent(pom.file, reference);
      const isNew: boolean = parent !== undefined && !this.poms.some(([each]) => each?.file === parent.file);
      if (reference && !isNew) outside = { ...pom, element: reference };
      pom = isNew ? parent : undefined;
    }
    this.sections = this.poms.flat();
    for (const section of this.sections) this.declareProperties(section);
    for (const [name, fact] of config.properties) this.properties.set(name, fact);
    this.declareProject();
    if (!outside) return;

    const [group = "?", artifact = "?", version] = ["groupId", "artifactId", "version"].map((name) =>
      this.childValue(outside.element, name),
    );
    const [name, evidence] = [`${group}:${artifact}`, evidenceOf(outside.file, outside.element)];
    this.outsideParent = { name, version: plainVersion(version), evidence };
    this.knownParent = knownParent(name, this.outsideParent.version, evidence);
    if (this.knownParent && !this.properties.has("kotlin.version"))
      this.properties.set("kotlin.version", { value: this.knownParent.kotlinVersion, evidence });
  }

  /** The ways of running the build: with no undecided profile first, then with each, and with all that could meet. */
  variants(): { lineage: Lineage; isManual: boolean }[] {
    const undecided = this.sections.filter(({ certain }) => !certain);
    if (undecided.length === 0) return [{ lineage: this, isManual: false }];
    const conditional = undecided.filter(({ isManual }) => !isManual);
    return [[], ...undecided.map((each) => [each]), conditional].map((active) => ({
      lineage: new Lineage(this.file, this.root, new Set(active.map(({ element }) => element))),
      isManual: active.some(({ isManual }) => isManual),
    }));
  }

  /** Undefined where nothing defines it; with an undefined value where that cannot be worked out. */
  property(name: string): Fact<string | undefined> | undefined {
    const found = this.properties.get(name);
    return found?.value === undefined ? found : this.expand(found.value, found.evidence);
  }

  valueOf(file: ProjectFile, element: XmlElement): Fact<string | undefined> {
    return this.expand(textOf(element), evidenceOf(file, element));
  }

  childValue(element: XmlElement, name: string): string | undefined {
    const text = childText(element, name);
    return text && this.expand(text).value;
  }

  /** A text with its properties filled in. The evidence is the line that has the value itself. */
  expand(written: string, origin?: Evidence): Fact<string | undefined> {
    let [text, evidence] = [written, origin];
    for (let step = 0; step < MAX_EXPANSIONS; step++) {
      const [reference, name = ""] = /\$\{([^}$]*)\}/.exec(text) ?? [];
      if (!reference) return { value: text, evidence };
      const { value, evidence: source } = this.properties.get(name) ?? {};
      if (value === undefined) break;
      if (reference === text) evidence = source ?? evidence;
      text = text.replace(reference, () => value);
    }
    return { value: undefined, evidence };
  }

  /** A manual profile's property is taken for a switch: the POM's own value stands, if it has one. */
  private declareProperties({ file, element, certain, isManual }: Section): void {
    for (const property of elementAt(element, "properties")?.children ?? []) {
      const [known, value] = [this.properties.get(property.name), textOf(property)];
      if (!certain && known && (isManual || known.value === value)) continue;
      this.properties.set(property.name, { value: certain ? value : undefined, evidence: evidenceOf(file, property) });
    }
  }

  private declareProject(): void {
    const { root, file } = this;
    const declare = (name: string, value: string | undefined) => this.properties.set(name, { value });
    for (const name of ["groupId", "artifactId", "version"]) {
      const inherited = childText(elementAt(root, "parent"), name);
      declare(`project.parent.${name}`, inherited);
      declare(`project.${name}`, childText(root, name) ?? inherited);
    }
    for (const name of ["basedir", "project.basedir"]) declare(name, file.folder);
    declare("project.parent.basedir", this.poms.at(-2)?.[0]?.file.folder);
    declare("maven.multiModuleProjectDirectory", this.poms[0]?.[0]?.file.folder);
  }
}

export function evidenceOf(file: ProjectFile, element: XmlElement): Evidence {
  return {
    path: file.path,
    span: element.children.length > 0 ? (elementAt(element, "artifactId")?.span ?? element.openTag) : element.span,
  };
}

export function within(sections: readonly Section[], ...path: string[]): Section[] {
  return sections.flatMap((section) =>
    elementsAt(section.element, ...path).map((element) => ({ ...section, element })),
  );
}

/** The declarations of a plugin that reach the POM, weakest first. With `pluginManagement` as the path, the managed ones. */
export function pluginsNamed({ sections }: Lineage, artifact: string, ...path: string[]): Section[] {
  const own = sections.at(-1)?.file;
  return within(sections, "build", ...path, "plugins", "plugin").filter(
    ({ file, element }) =>
      childText(element, "artifactId") === artifact && (file === own || childText(element, "inherited") !== "false"),
  );
}

function activeProfiles(
  file: ProjectFile,
  states: ReadonlyMap<XmlElement, ProfileState>,
  assumed: ReadonlySet<XmlElement> | undefined,
): Section[] {
  const all = [...states].map(([element, state]) => ({
    file,
    element,
    certain: state === "on",
    isManual: state === "manual",
  }));
  if (!assumed) return all;
  const chosen = all.filter(({ element }) => assumed.has(element) && !isDefault(element));
  // Whoever asks for a profile is taken to ask for the default ones too.
  const keepsDefaults = chosen.every(({ isManual }) => isManual);
  const stays = ({ element, certain, isManual }: Section) =>
    certain || (isDefault(element) && !isManual && keepsDefaults);
  const [manual, automatic] = [chosen.filter(({ isManual }) => isManual), chosen.filter(({ isManual }) => !isManual)];
  return [...all.filter((each) => stays(each) || automatic.includes(each)), ...manual].map(({ element }) => ({
    file,
    element,
    certain: true,
  }));
}

function findParent(child: ProjectFile, reference: XmlElement): Section | undefined {
  const [group, artifact] = [childText(reference, "groupId"), childText(reference, "artifactId")];
  const relative = posix.join(child.folder, childText(reference, "relativePath") ?? "..");
  const near = child.project.file(relative.endsWith(".xml") ? relative : posix.join(relative, "pom.xml"));
  const nearRoot = near && xmlOf(near).root;
  const nearGroup = childText(nearRoot, "groupId");
  const isOtherGroup =
    group !== undefined && nearGroup !== undefined && group !== nearGroup && !(group + nearGroup).includes("${");
  // From Maven 4, the path alone may name the parent.
  const isNear =
    near !== child && !isOtherGroup && (artifact === undefined || childText(nearRoot, "artifactId") === artifact);
  const file = isNear ? near : pomNamed(child, group, artifact);
  const element = file && xmlOf(file).root;
  return element && { file, element, certain: true };
}

/** The workspace's POM with these coordinates; of several, the one nearest to `from`. */
export function pomNamed(
  from: ProjectFile,
  group: string | undefined,
  artifact: string | undefined,
): ProjectFile | undefined {
  const distance = ({ path }: ProjectFile) => posix.relative(from.path, path).split("../").length;
  return (pomsByArtifact(from.project).get(artifact ?? "") ?? [])
    .filter((pom) => pom.file !== from && (pom.group === group || pom.group?.includes("${")))
    .map(({ file }) => file)
    .sort((a, b) => distance(a) - distance(b))[0];
}

const pomsByArtifact = memoize((project: Project) => {
  const poms = new Map<string, { file: ProjectFile; group: string | undefined }[]>();
  for (const file of project.filesOfKind("pom")) {
    const { root } = xmlOf(file);
    const artifact = childText(root, "artifactId");
    const group = childText(root, "groupId") ?? childText(elementAt(root, "parent"), "groupId");
    if (artifact) poms.set(artifact, [...(poms.get(artifact) ?? []), { file, group }]);
  }
  return poms;
});
