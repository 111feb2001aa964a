/** A POM with the parents that it has in the workspace, and the properties that they define together. */
import { posix } from "node:path";
import { elementAt, elementsAt, textOf, xmlOf, type XmlElement } from "../../config/formats/xml";
import type { ProjectFile } from "../../store/files";
import { memoize } from "../../store/memo";
import type { Project } from "../../store/project";
import type { Evidence, Fact } from "../facts";

/** The `project` element of a POM, or one of its profiles. */
export interface Section {
  file: ProjectFile;
  element: XmlElement;
  /** False for a profile that may or may not be active. */
  certain: boolean;
}

/** Properties may be made of each other, and so double at each step. */
const MAX_EXPANSIONS = 100;

export class Lineage {
  /** The outermost parent first; each POM is followed by its profiles. */
  readonly sections: Section[] = [];
  /** The first parent that the workspace does not have. */
  readonly outsideParent?: Section;
  private readonly properties = new Map<string, Fact<string | undefined>>();

  constructor(file: ProjectFile, root: XmlElement) {
    let pom: Section | undefined = { file, element: root, certain: true };
    while (pom) {
      this.sections.unshift(pom, ...profilesOf(pom));
      const reference: XmlElement | undefined = elementAt(pom.element, "parent");
      const parent: Section | undefined = reference && findParent(pom.file, reference);
      const isNew: boolean = parent !== undefined && !this.sections.some((each) => each.file === parent.file);
      if (reference && !isNew) this.outsideParent = { ...pom, element: reference };
      pom = isNew ? parent : undefined;
    }
    for (const section of this.sections) this.declareProperties(section);
    for (const name of ["groupId", "artifactId", "version"]) {
      const inherited = childText(elementAt(root, "parent"), name);
      this.properties.set(`project.parent.${name}`, { value: inherited });
      this.properties.set(`project.${name}`, { value: childText(root, name) ?? inherited });
    }
  }

  /** Undefined where nothing defines it; with an undefined value where that cannot be worked out. */
  property(name: string): Fact<string | undefined> | undefined {
    const found = this.properties.get(name);
    return found?.value === undefined ? found : this.expand(found.value, found.evidence);
  }

  /** Gives a property the value that an outside parent has for it. */
  inherit(name: string, fact: Fact<string | undefined>): void {
    if (!this.properties.has(name)) this.properties.set(name, fact);
  }

  /** An element's text with its properties filled in. The evidence is the line that has the value itself. */
  valueOf(file: ProjectFile, element: XmlElement): Fact<string | undefined> {
    return this.expand(textOf(element), evidenceOf(file, element));
  }

  childValue(file: ProjectFile, element: XmlElement, name: string): string | undefined {
    const child = elementAt(element, name);
    return child && this.valueOf(file, child).value;
  }

  private expand(written: string, origin: Evidence | undefined): Fact<string | undefined> {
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

  /** A profile's property is taken for a switch: the POM's own value stands, and without one the value is unknown. */
  private declareProperties({ file, element, certain }: Section): void {
    for (const property of elementAt(element, "properties")?.children ?? []) {
      if (!certain && this.properties.has(property.name)) continue;
      this.properties.set(property.name, {
        value: certain ? textOf(property) : undefined,
        evidence: evidenceOf(file, property),
      });
    }
  }
}

export function evidenceOf(file: ProjectFile, element: XmlElement): Evidence {
  return {
    path: file.path,
    span: element.children.length > 0 ? (elementAt(element, "artifactId")?.span ?? element.openTag) : element.span,
  };
}

export function childText(element: XmlElement | undefined, name: string): string | undefined {
  const child = elementAt(element, name);
  return child && textOf(child);
}

function profilesOf({ file, element }: Section): Section[] {
  return elementsAt(element, "profiles", "profile").map((profile) => ({
    file,
    element: profile,
    certain: childText(elementAt(profile, "activation"), "activeByDefault") === "true",
  }));
}

function findParent(child: ProjectFile, reference: XmlElement): Section | undefined {
  const [group, artifact] = [childText(reference, "groupId"), childText(reference, "artifactId")];
  const relative = posix.join(posix.dirname(child.path), childText(reference, "relativePath") ?? "..");
  const near = child.project.file(relative.endsWith(".xml") ? relative : posix.join(relative, "pom.xml"));
  const isNear = near && near !== child && childText(xmlOf(near).root, "artifactId") === artifact;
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
