/** The fixes that let Spring subclass a class and override its members. */
import { factsOf } from "../../builds";
import { hasSpringPlugin } from "../../frameworks/spring/beans";
import { PLUGIN_TRIGGERS } from "../../frameworks/spring/names";
import { isFinal } from "../../jvm";
import { annotationsOf, findMetaAnnotation } from "../../resolve/annotations";
import { directSubclassesOf } from "../../resolve/hierarchy";
import { factIndex } from "../../store/fact-index";
import { memoizeByFolder } from "../../store/folder-memo";
import { symbolsIn, type ClassSymbol } from "../../store/symbols";
import { vocabulary } from "../../store/vocabulary";
import { hasModifier } from "../../syntax/records";
import { addCompilerPlugin } from "../build-files";
import { offer, UNEDITABLE_BUILD, withEdits, type Offer } from "../fix";
import { addOpen } from "./add-open";
import { prepareForAllOpen, type Openable } from "./declarations";

const SWITCHES_ON = "advice starts to apply, which the running program may have come to do without";

export function openingFixes(symbols: readonly Openable[]): Offer[] {
  const closed = [...new Set(symbols)].filter((symbol) => isFinal(symbol) === "yes");
  return [applyPlugin(closed), addOpen(closed, SWITCHES_ON)];
}

function applyPlugin(closed: readonly Openable[]): Offer {
  const file = closed[0]?.file;
  if (!file || hasSpringPlugin(file)) return undefined;
  const { reached, draft } = pluginReach(file.project, factsOf(file).moduleDirectory ?? "");
  const wouldOpen = (symbol: Openable) => {
    const home = symbol.kind === "class" ? symbol : symbol.owner;
    return home !== undefined && reached.has(home) && !hasModifier(symbol.declaration, "final");
  };
  if (!closed.every(wouldOpen)) return undefined;
  const build = addCompilerPlugin(file, "spring");
  const mayChange = `every bean of the module becomes open; ${SWITCHES_ON}`;
  return offer("Apply the Spring compiler plugin", build ? withEdits(draft, build) : UNEDITABLE_BUILD, mayChange);
}

/** The classes that the plugin would open in a module. It goes by a class's annotations and its supertypes'. */
const pluginReach = memoizeByFolder((project, module) => {
  const reached = new Set(triggeringClasses(project, ""));
  for (const each of reached) for (const subclass of directSubclassesOf(each)) reached.add(subclass);
  const classes = [...reached].filter(
    ({ declaration, file }) => declaration.classKind === "class" && (factsOf(file).moduleDirectory ?? "") === module,
  );
  return { reached: new Set(classes), draft: prepareForAllOpen(classes) };
});

const triggeringClasses = factIndex<ClassSymbol>({
  vocabulary: vocabulary(PLUGIN_TRIGGERS),
  collect: (file) =>
    symbolsIn(file, "class")
      .filter((symbol) => findMetaAnnotation(annotationsOf(symbol), PLUGIN_TRIGGERS))
      .map((symbol) => ["", symbol]),
});
