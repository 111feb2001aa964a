/** The calls in a Java file that may leave out a default argument, as far as tokens and outlines tell. */
import { filesExtending } from "../../resolve/hierarchy";
import { factIndex } from "../../store/fact-index";
import type { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import type { Project } from "../../store/project";
import { readCallShapes, type CallShape } from "../../syntax/java-call-shapes";
import type { DefaultedOutline } from "../../syntax/outline";

type Arity = Pick<CallShape, "fewestArguments" | "mostArguments">;

interface Defaulted {
  arity: Arity;
  file: SourceFile;
}

const ANY_ARITY: Arity = { fewestArguments: 0, mostArguments: Infinity };
/** Past this many, it is quicker to resolve the call than to rule each one out. */
const MAX_NAMESAKES = 50;
const JVM_NAME = /JvmName\s*\(\s*(?:name\s*=\s*)?"([^"]+)"/g;

/** What has default arguments, by its kind and the name under which Java sees it. */
const defaultedNamed = factIndex<Defaulted>({
  outlineOnly: true,
  concerns: (file) => file.language === "kotlin",
  *collect(file) {
    const { defaulted } = file.outline;
    for (const each of defaulted)
      if (!hasEveryOverload(each)) yield [`${each.kind} ${each.name}`, { arity: each, file }];
    if (defaulted.some(({ annotations }) => annotations.includes("JvmName"))) {
      for (const [, name = ""] of file.text.matchAll(JVM_NAME)) yield [`function ${name}`, { arity: ANY_ARITY, file }];
    }
    if (file.mentions("data") && /\bdata\s[\w\s]{0,40}class\b/.test(file.text)) {
      yield ["function copy", { arity: ANY_ARITY, file }];
    }
  },
});

/** Whether some function or class of this name has default arguments that Java may lack an overload for. */
export function isDefaultedName(project: Project, name: string): boolean {
  return ["function", "constructor"].some((kind) => defaultedNamed(project, `${kind} ${name}`).length > 0);
}

/** With several defaults, a call can still skip one that `@JvmOverloads` keeps. */
function hasEveryOverload({ annotations, fewestArguments, mostArguments }: DefaultedOutline): boolean {
  return annotations.includes("JvmOverloads") && mostArguments - fewestArguments === 1;
}

/** The offsets of their opening parentheses. */
export function suspectCallsIn(file: SourceFile): number[] {
  const isSuspect = (call: CallShape) =>
    declaredNamesOf(call, file).some((name) => {
      const namesakes = defaultedNamed(file.project, `${call.kind} ${name}`);
      if (namesakes.length > MAX_NAMESAKES) return true;
      return namesakes.some((declared) => fallsShort(call, declared.arity) && mayReach(file, call, declared.file));
    });
  return readCallShapes(file.text)
    .filter(isSuspect)
    .map(({ offset }) => offset);
}

function declaredNamesOf({ name, kind }: CallShape, file: SourceFile): string[] {
  if (name === "super") return file.outline.types.flatMap(({ supertypes }) => supertypes);
  // An `internal` function is `name$module`.
  const suffix = kind === "function" ? name.indexOf("$", 1) : -1;
  return suffix < 0 ? [name] : [name, name.slice(0, suffix)];
}

function fallsShort(call: Arity, declared: Arity): boolean {
  return call.fewestArguments < declared.mostArguments && call.mostArguments >= declared.fewestArguments;
}

/**
 * One `get` with a default would make a suspect of every `list.get(i)` in the workspace. So the Java file must name
 * the package root of the Kotlin file or of a subclass, and for a receiver of evident class, what that file declares.
 */
function mayReach(java: SourceFile, { namesClass }: CallShape, kotlin: SourceFile): boolean {
  const isNamed = (file: SourceFile) =>
    namesRootOf(java, file) && (!namesClass || file.mentions("JvmName") || namesDeclarationOf(java, file));
  return isNamed(kotlin) || withSubclassFiles(kotlin).some(isNamed);
}

/** `com.shop`, in a package line, an import or a qualified name. */
function namesRootOf(user: SourceFile, { packageName }: SourceFile): boolean {
  const root = packageName.split(".", 2).join(".");
  return user.mentions(root) && user.text.includes(root);
}

function namesDeclarationOf(user: SourceFile, { outline }: SourceFile): boolean {
  return outline.topLevelNames.some((name) => user.mentions(name));
}

/** The file, and those that may extend one of its types at any depth. */
const withSubclassFiles = memoize((first: SourceFile): SourceFile[] => {
  const files = new Set([first]);
  for (const file of files) {
    const bases = file.outline.types.filter(({ kind }) => kind !== "final");
    for (const extending of bases.flatMap(({ name }) => filesExtending(file.project, name))) {
      if (namesRootOf(extending, file) && namesDeclarationOf(extending, file)) files.add(extending);
    }
  }
  return [...files];
});
