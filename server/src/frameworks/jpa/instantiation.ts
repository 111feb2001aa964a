/** What runs when JPA creates an object to load a row into. */
import type { Truth } from "../../builds/facts";
import { getsInitialValue, hasBackingField, hasNoArgumentConstructor, jvmConstructorsOf } from "../../jvm";
import { getterName } from "../../jvm/declarations/accessor-names";
import { hasAnnotation } from "../../resolve/annotations";
import { directSubclassesOf } from "../../resolve/hierarchy";
import { isZeroValue } from "../../resolve/plain-values";
import { typeOfSymbol } from "../../resolve/typing";
import type { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import { membersOf, type ClassSymbol, type PropertySymbol } from "../../store/symbols";
import { WordSet } from "../../store/words";
import { hasModifier } from "../../syntax/records";
import type { Span } from "../../syntax/span";
import { hasDelegateField } from "../common/stored-delegate";
import { accessOfAttribute } from "./access";
import { isInstantiable, isMapped, isTransientAt } from "./mapping";
import { PERSIST_CALLBACKS } from "./names";

/**
 * Whether loading goes through the constructor that the no-arg plugin gives the class. That of a subclass calls its
 * parent's no-argument constructor, while a written one passes arguments, and so runs the parent's initialisers.
 */
const isCreatedByPlugin = memoize(
  (symbol: ClassSymbol): boolean =>
    jvmConstructorsOf(symbol).some(({ origin }) => origin === "no-arg-plugin") &&
    (isInstantiable(symbol) || directSubclassesOf(symbol).filter(isMapped).some(isCreatedByPlugin)),
  () => false,
);

/** Whether a newly created object has the property's first value. */
export function isInitializedOnLoad(property: PropertySymbol): Truth {
  const { owner } = property;
  if (!owner || hasNoArgumentConstructor(owner) !== "yes") return "unknown";
  const answer = getsInitialValue(property);
  return answer === "no" && !isCreatedByPlugin(owner) ? "unknown" : answer;
}

/** Its initialiser, or its parameter's default. */
export function firstValueOf({ parameter, declaration }: PropertySymbol): Span | undefined {
  return parameter?.defaultValue ?? declaration.initializer;
}

/** Whether it has state that only a constructor gives it: no column does, and it is more than null or 0. */
export function restsOnInitializer(property: PropertySymbol): boolean {
  const { declaration, file } = property;
  const byGetters = () => accessOfAttribute(property)?.by === "getters";
  // Under field access, a delegate that is not transient stops Hibernate before anything is loaded.
  if (declaration.delegate) return hasDelegateField(property) && (isTransientAt(property, "delegate") || byGetters());
  const value = firstValueOf(property);
  // A getter of its own may be there to cope with the empty field.
  if (!value || !hasBackingField(property) || declaration.getter?.body) return false;
  const [asGetter, asField] = [isHiddenFromGetters(property), isTransientAt(property, "field")];
  const isUnmapped = asGetter === asField ? asField : byGetters() === asGetter;
  return isUnmapped && !isZeroValue(file.slice(value), typeOfSymbol(property));
}

function isHiddenFromGetters(property: PropertySymbol): boolean {
  const { owner, name, declaration } = property;
  if (isTransientAt(property, "getter")) return true;
  return hasModifier(declaration, "private") && !(owner && functionNamesOf(owner).has(getterName(name)));
}

const functionNamesOf = memoize((owner: ClassSymbol) => new Set(membersOf(owner, "function").map(({ name }) => name)));

/** Spring Data's `Persistable` keeps a flag that is meant to be off in a loaded entity. */
const NEWNESS_FLAG = /^_*(is)?_*new(Entity|Record|Instance|Object)?$/i;

/** Whether the code expects the empty field, or fills it in a `@PostLoad` callback, its own or a listener's. */
export function isRestoredAfterLoad({ file, name }: PropertySymbol): boolean {
  return (
    NEWNESS_FLAG.test(name) ||
    namesTestedForNull(file).has(name) ||
    file.project.sourcesMentioning("PostLoad").some((each) => each.mentions(name))
  );
}

const namesTestedForNull = memoize(
  (file: SourceFile) => new Set([...file.text.matchAll(/\b(\w+)\s*(?:[!=]= *null\b|\?[:.])/g)].map(([, name]) => name)),
);

/** False for a private property that serves only initialisers, and the callbacks for a new entity. */
export function mayBeReadAfterLoad({ owner, declaration, name }: PropertySymbol): boolean {
  return !owner || !hasModifier(declaration, "private") || wordsRunAfterLoad(owner).hasWordsOf(name);
}

const wordsRunAfterLoad = memoize(({ file, members }: ClassSymbol) => {
  const spans = members.flatMap((member) => {
    if (member.kind === "constructor" || hasAnnotation(member, ...PERSIST_CALLBACKS)) return [];
    if (member.kind !== "property") return [member.declaration.span];
    const { getter, setter, delegate } = member.declaration;
    return [getter?.span, setter?.span, delegate].filter((span) => span !== undefined);
  });
  return WordSet.of(spans.map((span) => file.slice(span)).join(" "));
});
