/** Which frameworks trip over the field that holds a property's delegate. */
import type { SourceFile } from "../../store/files";
import type { ClassSymbol, PropertySymbol } from "../../store/symbols";
import { hasDelegateField, type StoredDelegate } from "../common/stored-delegate";
import { gson } from "../gson";
import { delegateUnderGson, mayWriteFields } from "../gson/delegates";
import { delegateUnderHibernate } from "../jpa/delegates";
import { mayDeclareMapped } from "../jpa/mapping";
import { delegateUnderSerialization } from "../serialization/delegates";
import { bindingsOf } from "./bindings";

/** The gravest first. */
export function storesOfDelegate(property: PropertySymbol): StoredDelegate[] {
  if (!hasDelegateField(property)) return [];
  const boundByGson = (symbol: ClassSymbol) => bindingsOf(symbol).filter(({ framework }) => framework === gson);
  return [
    delegateUnderHibernate(property),
    delegateUnderGson(property, boundByGson),
    delegateUnderSerialization(property),
  ].filter((store) => store !== undefined);
}

/** For `concerns`. */
export function mayStoreDelegate(file: SourceFile): boolean {
  if (file.language !== "kotlin" || !file.mentions("by") || file.outline.types.length === 0) return false;
  if (file.mentions("Delegates") || mayDeclareMapped(file)) return true;
  return file.mentions("lazy") && mayWriteFields(file.project);
}
