/** A compiler plugin acts on a whole module, so a fix that applies one must answer for every class that it reaches. */
import { MAPPED } from "../../frameworks/jpa/names";
import { moduleKeyOf } from "../../frameworks/jpa/provider";
import { hasAnnotation } from "../../resolve/annotations";
import { directSubclassesOf } from "../../resolve/hierarchy";
import { factIndex } from "../../store/fact-index";
import type { SourceFile } from "../../store/files";
import { memoizeByFolder } from "../../store/folder-memo";
import { symbolsIn, type ClassSymbol } from "../../store/symbols";
import { vocabulary } from "../../store/vocabulary";

/** Judges, once for each module, the classes that a plugin reaches when these JPA annotations trigger it. */
export function overClassesReachedBy<Verdict>(
  annotations: readonly string[],
  judge: (classes: ClassSymbol[]) => Verdict,
): (file: SourceFile) => Verdict {
  const verdictIn = memoizeByFolder((project, module) => {
    const marked = mappedClassesIn(project, module).filter((symbol) => hasAnnotation(symbol, ...annotations));
    const reached = new Set(marked);
    for (const each of reached) for (const subclass of directSubclassesOf(each)) reached.add(subclass);
    return judge([...reached].filter(({ file }) => file.language === "kotlin" && moduleKeyOf(file) === module));
  });
  return (file) => verdictIn(file.project, moduleKeyOf(file));
}

const mappedClassesIn = factIndex<ClassSymbol>({
  vocabulary: vocabulary(MAPPED),
  collect: (file) =>
    symbolsIn(file, "class")
      .filter((symbol) => hasAnnotation(symbol, ...MAPPED))
      .map((symbol) => [moduleKeyOf(file), symbol]),
});
