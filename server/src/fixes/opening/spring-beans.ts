/** The fixes that let Spring subclass a class and override its members. */
import { factsOf } from "../../builds";
import { hasSpringPlugin } from "../../frameworks/spring/beans";
import { PLUGIN_TRIGGERS } from "../../frameworks/spring/names";
import { isFinal } from "../../jvm";
import { annotationsOf, findMetaAnnotation } from "../../resolve/annotations";
import { subclassesOf } from "../../resolve/hierarchy";
import { factIndex } from "../../store/fact-index";
import type { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import { symbolsIn, type ClassSymbol } from "../../store/symbols";
import { vocabulary } from "../../store/vocabulary";
import { hasModifier } from "../../syntax/records";
import { addCompilerPlugin } from "../build-files";
import type { Fix } from "../fix";
import { addOpen } from "./add-open";
import { prepareForAllOpen, type Openable } from "./declarations";

/** Both are unsafe: they switch on advice that the running program may have come to do without. */
export function openingFixes(symbols: readonly Openable[]): Fix[] {
  const closed = [...new Set(symbols)].filter((symbol) => isFinal(symbol) === "yes");
  return [applyPlugin(closed), addOpen(closed)].filter((fix) => fix !== undefined);
}

function applyPlugin(closed: readonly Openable[]): Fix | undefined {
  const file = closed[0]?.file;
  if (!file || hasSpringPlugin(file)) return undefined;
  const reached = classesReachedFrom(file);
  const wouldOpen = (symbol: Openable) => {
    const home = symbol.kind === "class" ? symbol : symbol.owner;
    return home !== undefined && reached.includes(home) && !hasModifier(symbol.declaration, "final");
  };
  const build = closed.every(wouldOpen) ? addCompilerPlugin(file, "spring") : undefined;
  const sources = build && prepareForAllOpen(reached);
  return sources && { title: "Apply the Spring compiler plugin", safe: false, edits: [...build, ...sources] };
}

/** The classes that the plugin would open in the file's module. It goes by a class's annotations and its supertypes'. */
const classesReachedFrom = memoize((file: SourceFile): ClassSymbol[] => {
  const { moduleDirectory } = factsOf(file);
  const triggered = triggeringClasses(file.project, "");
  return [...new Set([...triggered, ...triggered.flatMap(subclassesOf)])].filter(
    (each) => each.declaration.classKind === "class" && factsOf(each.file).moduleDirectory === moduleDirectory,
  );
});

const triggeringClasses = factIndex<ClassSymbol>({
  vocabulary: vocabulary(PLUGIN_TRIGGERS),
  collect: (file) =>
    symbolsIn(file, "class")
      .filter((symbol) => findMetaAnnotation(annotationsOf(symbol), PLUGIN_TRIGGERS))
      .map((symbol) => ["", symbol]),
});
