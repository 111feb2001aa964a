/** Finds declarations by their qualified names, and chooses among several modules' declarations of one name. */
import { factsOf } from "../builds";
import type { ProjectFile } from "../store/files";
import { byPath } from "../store/project";
import { membersOf, type ClassSymbol, type DeclarationSymbol, type TypeAliasSymbol } from "../store/symbols";
import { hasModifier } from "../syntax/records";

export type Classifier = ClassSymbol | TypeAliasSymbol;

/** The top-level declarations of one name that code in `from` can see, nearest first. */
export function findTopLevel(packageName: string, name: string, from: ProjectFile): DeclarationSymbol[] {
  const files = from.project.packages.filesDeclaring(packageName, name);
  if (files.size === 0) return [];
  const symbols = [...files]
    .sort(byPath)
    .flatMap((file) => file.symbols.filter((symbol) => symbol.name === name))
    .filter((symbol) => symbol.file === from || !hasModifier(symbol.declaration, "private"));
  return symbols.length > 1 ? symbols.sort((a, b) => nearness(b, from) - nearness(a, from)) : symbols;
}

/** A JVM `actual` outranks its `expect`, which outranks other platforms' declarations; then the nearer folder wins. */
function nearness(symbol: DeclarationSymbol, from: ProjectFile): number {
  const { path } = symbol.file;
  let shared = 0;
  for (let i = 0; i < path.length && path[i] === from.path[i]; i++) if (path[i] === "/") shared++;
  if (factsOf(symbol.file).targetsJvm.value === "no") return shared - 2000;
  if (hasModifier(symbol.declaration, "expect")) return shared - 1000;
  return symbol.file === from ? shared + 1 : shared;
}

export function findTopLevelClassifier(packageName: string, name: string, from: ProjectFile): Classifier | undefined {
  return findTopLevel(packageName, name, from).find((symbol) => symbol.kind === "class" || symbol.kind === "typealias");
}

/** The workspace class or type alias that a fully qualified path of names leads to. */
export function findClassifier(path: readonly string[], from: ProjectFile): Classifier | undefined {
  for (let length = path.length - 1; length >= 0; length--) {
    const outermost = findTopLevelClassifier(path.slice(0, length).join("."), path[length] ?? "", from);
    if (outermost) return descend(outermost, path.slice(length + 1));
  }
  return undefined;
}

/** A workspace class by its qualified name, `shop.Order.Line`. `from` chooses among modules. */
export function findClass(qualifiedName: string, from: ProjectFile): ClassSymbol | undefined {
  const found = findClassifier(qualifiedName.split("."), from);
  return found?.kind === "class" ? found : undefined;
}

/** A workspace class by the name that `Class.forName` takes, `shop.Order$Line`. It may be private to another file. */
export function findClassByBinaryName(binaryName: string, from: ProjectFile): ClassSymbol | undefined {
  const [, packageName = "", outermost = ""] = /^(?:(.*)\.)?([^$]*)/.exec(binaryName) ?? [];
  for (const viewer of [from, ...[...from.project.packages.filesDeclaring(packageName, outermost)].sort(byPath)]) {
    const found = findClass(binaryName.replaceAll("$", "."), viewer) ?? findClass(binaryName, viewer);
    if (found?.binaryName === binaryName) return found;
  }
  return undefined;
}

export function nestedClass(owner: ClassSymbol, name: string): ClassSymbol | undefined {
  return membersOf(owner, "class").find((nested) => nested.name === name);
}

function descend(outermost: Classifier, names: readonly string[]): Classifier | undefined {
  let current: Classifier | undefined = outermost;
  for (const name of names) {
    if (current?.kind !== "class") return undefined;
    current = current.members.find(
      (member): member is Classifier =>
        member.name === name && (member.kind === "class" || member.kind === "typealias"),
    );
  }
  return current;
}
