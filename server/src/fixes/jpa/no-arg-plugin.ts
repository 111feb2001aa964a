/** The fix that has the compiler generate the constructor. It is not safe: other frameworks will use it too. */
import { factsOf } from "../../builds";
import { JPA_PLUGIN_OPENS, jpaAnnotationsIn, triggersOf } from "../../builds/presets";
import { isBefore } from "../../builds/versions";
import { MAPPED } from "../../frameworks/jpa/names";
import { hasNoArgumentConstructor } from "../../jvm";
import { hasAnnotation } from "../../resolve/annotations";
import { superclassOf } from "../../resolve/hierarchy";
import { primaryConstructorOf, type ClassSymbol } from "../../store/symbols";
import { classOf } from "../../store/types";
import { hasModifier } from "../../syntax/records";
import { addCompilerPlugin, addPluginAnnotations } from "../build-files";
import type { TextEdit } from "../edits/edit";
import { Imports } from "../edits/imports";
import { addAnnotation } from "../edits/modifiers";
import type { Fix } from "../fix";
import { editsBeforeOpening } from "./open-entity";
import { overClassesReachedBy } from "./plugin-reach";

export function generateConstructor(symbol: ClassSymbol, namespace: string): Fix | undefined {
  const annotations = jpaAnnotationsIn(namespace);
  if (isSkippedByPlugin(symbol) || isRejectedByPlugin(symbol, noArgReach(symbol.file).reached)) return undefined;
  if (hasAnnotation(symbol, ...annotations)) return applyPlugin(symbol, namespace);

  // The plugin goes by annotations, which an id class need not have.
  const embeddable = `${namespace}.persistence.Embeddable`;
  const imports = new Imports({ kind: "header", of: symbol });
  const marking = [addAnnotation(symbol, `@${imports.nameFor(embeddable)}`), ...imports.edits()];
  const title = "Mark it `@Embeddable`";
  if (factsOf(symbol.file).noArg.annotations.has(embeddable)) return { title, safe: false, edits: marking };
  const plugin = applyPlugin(symbol, namespace);
  return (
    plugin && { ...plugin, title: `${title}, and a${plugin.title.slice(1)}`, edits: [...marking, ...plugin.edits] }
  );
}

/** The plugin takes a class whose parameters all have defaults to need nothing. */
export function isSkippedByPlugin(symbol: ClassSymbol): boolean {
  const parameters = primaryConstructorOf(symbol)?.declaration.parameters;
  return parameters?.every(({ defaultValue }) => defaultValue) ?? false;
}

const noArgReach = overClassesReachedBy(MAPPED, (classes) => {
  const reached = new Set(classes);
  return { reached, compiles: !classes.some((each) => isRejectedByPlugin(each, reached)) };
});

const opensWithoutEdits = overClassesReachedBy(MAPPED, (classes) => editsBeforeOpening(classes)?.length === 0);

/** The generated constructor calls the superclass's, and an inner class can have none. Both are compiler errors. */
function isRejectedByPlugin(symbol: ClassSymbol, reached: ReadonlySet<ClassSymbol>): boolean {
  if (hasModifier(symbol.declaration, "inner")) return true;
  if (hasNoArgumentConstructor(symbol) === "yes") return false;
  const superclass = superclassOf(symbol);
  const declared = classOf(superclass);
  if (declared) return !reached.has(declared) && hasNoArgumentConstructor(declared) !== "yes";
  const passesArguments = symbol.declaration.supertypes.some(
    (each) => each.arguments && /[^()\s]/.test(symbol.file.slice(each.arguments)),
  );
  return superclass !== undefined && passesArguments;
}

function applyPlugin(symbol: ClassSymbol, namespace: string): Fix | undefined {
  const annotations = jpaAnnotationsIn(namespace);
  if (!noArgReach(symbol.file).compiles) return undefined;
  const fix = (title: string, edits: TextEdit[] | undefined) => edits && { title, safe: false, edits };
  return (
    fix(
      "Apply the JPA compiler plugin",
      suitsJpaPlugin(symbol, annotations) ? addCompilerPlugin(symbol.file, "jpa") : undefined,
    ) ?? fix("Apply the no-arg compiler plugin to JPA classes", addPluginAnnotations(symbol.file, "noArg", annotations))
  );
}

/** Its old versions know no `jakarta` names, and its new ones also open the classes, which not all code survives. */
function suitsJpaPlugin(symbol: ClassSymbol, annotations: readonly string[]): boolean {
  const version = factsOf(symbol.file).kotlinVersion.value;
  const { annotations: known } = triggersOf("noArg", [{ plugin: "noArg", name: "jpa", certain: true }], version, true);
  if (!annotations.every((name) => known.has(name))) return false;
  return isBefore(version, JPA_PLUGIN_OPENS) || opensWithoutEdits(symbol.file);
}
