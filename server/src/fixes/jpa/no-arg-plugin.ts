/** The fix that has the compiler generate the constructor. */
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
import { Imports } from "../edits/imports";
import { addAnnotation } from "../edits/modifiers";
import { makesInstantiable } from "../effects";
import { offer, UNEDITABLE_BUILD, withEdits, type Change, type Fix, type Offer, type Withheld } from "../fix";
import { isAccepted } from "../judge";
import { prepareForAllOpen } from "../opening/declarations";
import { overClassesReachedBy } from "./plugin-reach";

const JPA_PLUGIN = "Apply the JPA compiler plugin";
const SHARED = "other frameworks can use the generated constructors too, which run no initialisers";

export function generateConstructor(symbol: ClassSymbol, namespace: string): Offer {
  const annotations = jpaAnnotationsIn(namespace);
  if (isSkippedByPlugin(symbol))
    return { title: JPA_PLUGIN, reason: "the plugin skips a class whose parameters all have defaults" };
  if (isRejectedByPlugin(symbol, noArgReach(symbol.file).reached)) return rejection(symbol);
  if (hasAnnotation(symbol, ...annotations)) return applyPlugin(symbol, namespace);

  // The plugin goes by annotations, which an id class need not have.
  const embeddable = `${namespace}.persistence.Embeddable`;
  const imports = new Imports({ kind: "header", of: symbol });
  const marking = [addAnnotation(symbol, `@${imports.nameFor(embeddable)}`), ...imports.edits()];
  const title = "Mark it `@Embeddable`";
  if (factsOf(symbol.file).noArg.annotations.has(embeddable)) return offer(title, { edits: marking }, SHARED);
  const plugin = applyPlugin(symbol, namespace);
  return { ...plugin, ...withEdits(plugin, marking), title: `${title}, and a${plugin.title.slice(1)}` };
}

function rejection({ name }: ClassSymbol): Withheld {
  const reason = `the plugin rejects \`${name}\`, which is inner or whose superclass needs arguments`;
  return { title: JPA_PLUGIN, reason };
}

/** The plugin takes a class whose parameters all have defaults to need nothing. */
export function isSkippedByPlugin(symbol: ClassSymbol): boolean {
  const parameters = primaryConstructorOf(symbol)?.declaration.parameters;
  return parameters?.every(({ defaultValue }) => defaultValue) ?? false;
}

const noArgReach = overClassesReachedBy(MAPPED, (classes) => {
  const reached = new Set(classes);
  const effect = makesInstantiable(classes.filter((each) => hasNoArgumentConstructor(each) !== "yes"));
  return { reached, effect, rejected: classes.find((each) => isRejectedByPlugin(each, reached)) };
});

const openingOfMapped = overClassesReachedBy(MAPPED, prepareForAllOpen);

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

function applyPlugin(symbol: ClassSymbol, namespace: string): Fix | Withheld {
  const annotations = jpaAnnotationsIn(namespace);
  const { rejected, effect } = noArgReach(symbol.file);
  if (rejected) return rejection(rejected);
  const preset = jpaPlugin(symbol, annotations, effect);
  if (preset && isAccepted(preset)) return preset;
  const edits = addPluginAnnotations(symbol.file, "noArg", annotations);
  return offer("Apply the no-arg compiler plugin to JPA classes", edits ? { edits, effect } : UNEDITABLE_BUILD, SHARED);
}

/** Its old versions know no `jakarta` names, and its new ones also open the classes, which not all code survives. */
function jpaPlugin({ file }: ClassSymbol, annotations: readonly string[], effect: readonly Change[]): Offer {
  const version = factsOf(file).kotlinVersion.value;
  const { annotations: known } = triggersOf("noArg", [{ plugin: "noArg", name: "jpa", certain: true }], version, true);
  const edits = annotations.every((name) => known.has(name)) ? addCompilerPlugin(file, "jpa") : undefined;
  if (!edits || isBefore(version, JPA_PLUGIN_OPENS)) return edits && offer(JPA_PLUGIN, { edits, effect }, SHARED);
  const opening = openingOfMapped(file);
  // The no-arg plugin alone is the smaller change, where opening would widen a setter.
  if ("reason" in opening || opening.edits.length > 0) return undefined;
  const draft = { edits, effect: [...effect, ...(opening.effect ?? [])] };
  return offer(JPA_PLUGIN, draft, `${SHARED}; entities become open, and load lazily`);
}
