/** The class behind a type name in mapper XML. MyBatis tries its aliases, ignoring case, and then `Class.forName`. */
import { annotationConstant, annotationsOf, findAnnotation } from "../../../resolve/annotations";
import { isSubclass } from "../../../resolve/hierarchy";
import { findClassByBinaryName } from "../../../resolve/names";
import { factIndex } from "../../../store/fact-index";
import { SourceFile, type ProjectFile } from "../../../store/files";
import { KeyedSignals, memoize } from "../../../store/memo";
import { MultiMap } from "../../../store/multi-map";
import { byPath, perProject, type Project } from "../../../store/project";
import { ofKind, type ClassSymbol } from "../../../store/symbols";
import { vocabulary } from "../../../store/vocabulary";
import { runsWith } from "../modules";
import { ALIAS } from "../names";
import { hasMyBatisCode } from "../presence";
import { statedFor } from "../settings/configuration";

/** A workspace class cannot take one of these: MyBatis refuses to register an alias twice. */
const BUILT_IN = new Set(
  `string byte char character long short int integer double float boolean date decimal bigdecimal biginteger object
   map hashmap list arraylist collection iterator resultset`.split(/\s+/),
);

export function classNamedInXml(name: string, xml: ProjectFile): ClassSymbol | undefined {
  const key = name.toLowerCase();
  if (BUILT_IN.has(key)) return undefined;
  const { registered, packages, hasUnseenPackages, superTypes } = registrationsFor(xml);
  const single = registered.get(key);
  if (single !== undefined) return findClassByBinaryName(single, xml);
  if (name.includes(".") || (packages.length === 0 && !hasUnseenPackages)) return findClassByBinaryName(name, xml);

  const candidates = scannableClassesCalled(key, xml).filter(
    (symbol) => superTypes.length === 0 || superTypes.some((base) => isSubclass(symbol, base)),
  );
  const scanned = candidates.filter(({ file }) => packages.some((pattern) => pattern.test(`${file.packageName}.`)));
  // The application could not start unless the name were some class's alias.
  const [found, rival] = scanned.length === 0 && hasUnseenPackages ? candidates : scanned;
  return found && !rival ? found : findClassByBinaryName(name, xml);
}

const registrationsFor = memoize((xml: ProjectFile) => {
  const registered = new Map<string, string>();
  for (const { value, alias, file } of statedFor("typeAlias", xml)) {
    if (value === undefined) continue;
    const symbol = alias === undefined ? findClassByBinaryName(value, file) : undefined;
    const key = alias ?? (symbol && aliasOf(symbol));
    if (key !== undefined) registered.set(key.toLowerCase(), value);
  }
  const scans = statedFor("typeAliasesPackage", xml).map(({ value }) => value);
  return {
    registered,
    packages: scans.flatMap((value) => value?.split(/[,;\s]+/).filter(Boolean) ?? []).map(packagePattern),
    hasUnseenPackages: scans.includes(undefined),
    superTypes: statedFor("typeAliasesSuperType", xml).flatMap(
      ({ value, file }) => findClassByBinaryName(value ?? "", file) ?? [],
    ),
  };
});

/** Matches a package name followed by a dot. A scan takes in subpackages, and Spring allows Ant's wildcards. */
function packagePattern(written: string): RegExp {
  const segment = (text: string) =>
    text === "**" ? "(?:[^.]+\\.)*" : `${text.replace(/[^\p{L}\p{N}_*]/gu, ".").replace(/\*+/g, "[^.]*")}\\.`;
  return new RegExp(
    `^${written
      .replace(/(\*\*\.)+/g, "**.")
      .split(/[./]/)
      .filter(Boolean)
      .map(segment)
      .join("")}`,
  );
}

/** `@Alias` replaces the simple name. */
export function aliasOf(symbol: ClassSymbol): string {
  const use = findAnnotation(annotationsOf(symbol), [ALIAS]);
  return String((use && annotationConstant(use, "value")) ?? symbol.name);
}

/** A package scan skips interfaces and nested classes. */
function scannableClassesCalled(key: string, xml: ProjectFile): ClassSymbol[] {
  const { project } = xml;
  const files = [
    ...typeNamesIn(project).filesDeclaring(key),
    ...(hasMyBatisCode(project) ? filesByAlias(project, key) : []),
  ];
  return [...new Set(files)]
    .filter((file) => runsWith(file, xml))
    .flatMap((file) => ofKind(file.symbols, "class"))
    .filter((symbol) => symbol.declaration.classKind !== "interface" && aliasOf(symbol).toLowerCase() === key);
}

const filesByAlias = factIndex({
  vocabulary: vocabulary([ALIAS]),
  concerns: (file) => file.text.includes("@"),
  collect: (file) => ofKind(file.symbols, "class").map((symbol) => [aliasOf(symbol).toLowerCase(), file]),
});

/**
 * The files that declare a type, by its name in lower case. A `factIndex` over all sources would change with every
 * keystroke, and every mapper that uses an alias would be read again; this disturbs only readers of the file's names.
 */
class TypeNames {
  private readonly files = new MultiMap<string, SourceFile>();
  private readonly signals = new KeyedSignals();

  constructor(project: Project) {
    project.observe((before, after) => {
      if (before instanceof SourceFile) this.update(before, "delete");
      if (after instanceof SourceFile) this.update(after, "add");
    });
  }

  filesDeclaring(key: string): SourceFile[] {
    this.signals.read(key);
    return [...this.files.get(key)].sort(byPath);
  }

  private update(file: SourceFile, change: "add" | "delete"): void {
    for (const { name } of file.outline.types) {
      this.files[change](name.toLowerCase(), file);
      this.signals.changed(name.toLowerCase());
    }
  }
}

const typeNamesIn = perProject((project) => new TypeNames(project));
