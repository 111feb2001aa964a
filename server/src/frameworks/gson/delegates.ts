import { hasNoArgumentConstructor, isFinal, runsInitializers } from "../../jvm";
import { superclassesOf } from "../../resolve/hierarchy";
import type { Project } from "../../store/project";
import type { ClassSymbol, PropertySymbol } from "../../store/symbols";
import { classOf } from "../../store/types";
import type { Binding } from "../common/mapper";
import { hasTransientDelegate, standardDelegateOf, type StoredDelegate } from "../common/stored-delegate";

const EXCLUDERS = [
  "excludeFieldsWithoutExposeAnnotation",
  "setExclusionStrategies",
  "addSerializationExclusionStrategy",
  "excludeFieldsWithModifiers",
];

/** False also where some Gson of the workspace leaves out fields by a rule of its own. */
export function mayWriteFields(project: Project): boolean {
  return project.sourcesMentioning("gson", "Gson").length > 0 && project.sourcesMentioning(...EXCLUDERS).length === 0;
}

/** Gson writes the field. JSON from elsewhere has no such key, so a class that is only read is not affected. */
export function delegateUnderGson(
  property: PropertySymbol,
  bindingsOf: (symbol: ClassSymbol) => readonly Binding[],
): StoredDelegate | undefined {
  const { owner, file } = property;
  if (!owner || !standardDelegateOf(property) || hasTransientDelegate(property)) return undefined;
  // Activities, fragments and view models have most of a project's delegates, and are never data.
  if (!mayWriteFields(file.project) || !superclassesOf(owner).every(classOf)) return undefined;
  const bindings = bindingsOf(owner);
  const written = bindings.find(({ direction }) => direction !== "read");
  if (!written) return undefined;
  const reads = bindings.filter(({ direction }) => direction !== "written");
  return {
    by: "Gson",
    evidence: { path: written.file.path, span: written.span },
    isReadBack: reads.length > 0,
    recreatesDelegate: reads.length === 0 || isConstructed(owner),
  };
}

/** With no constructor that takes nothing, Gson runs none. A subclass may lack one where this class has it. */
function isConstructed(symbol: ClassSymbol): boolean {
  return isFinal(symbol) === "yes" && hasNoArgumentConstructor(symbol) === "yes" && runsInitializers(symbol) === "yes";
}
