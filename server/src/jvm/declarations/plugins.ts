/** Whether a compiler plugin reaches a declaration. */
import { factsOf } from "../../builds";
import type { PluginTriggers, Truth } from "../../builds/facts";
import { annotationsOf, withMetaAnnotations } from "../../resolve/annotations";
import { withAncestors } from "../../resolve/families";
import { ancestorsOf } from "../../resolve/hierarchy";
import { memoize } from "../../store/memo";
import type { ClassSymbol, PropertySymbol } from "../../store/symbols";
import { classOf, isNamed, matchName, type Type } from "../../store/types";
import { isStandardName, libraryAnnotation, libraryAnnotationCarries } from "../annotations/library-annotations";
import { compilerHas } from "../compiler";

const PANACHE = ["orm", "reactive"].flatMap((flavour) =>
  ["panache", "panache.kotlin"].map((api) => `io.quarkus.hibernate.${flavour}.${api}`),
);

/** The libraries' base classes for entities. Their only annotation is `@MappedSuperclass`. */
const MAPPED_SUPERCLASSES = [
  ...PANACHE.map((packageName) => `${packageName}.PanacheEntity`),
  "org.springframework.data.jpa.domain.AbstractAuditable",
  "org.springframework.data.jpa.domain.AbstractPersistable",
];

/** Other supertypes that entities often have, with no annotation at all. */
const PLAIN_SUPERTYPES = [
  ...PANACHE.map((packageName) => `${packageName}.PanacheEntityBase`),
  "org.springframework.data.domain.AbstractAggregateRoot",
  "org.springframework.data.domain.Persistable",
  "org.springframework.security.core.GrantedAuthority",
  "org.springframework.security.core.userdetails.UserDetails",
];

export const allOpenApplies = memoize((symbol: ClassSymbol): Truth => {
  const { classKind } = symbol.declaration;
  const isEligible =
    classKind === "class" || ((classKind === "object" || classKind === "enum") && !compilerHas(symbol.file, "k2"));
  return isEligible ? applies(factsOf(symbol.file).allOpen, symbol) : "no";
});

export const noArgApplies = memoize((symbol: ClassSymbol): Truth =>
  symbol.declaration.classKind === "class" ? applies(factsOf(symbol.file).noArg, symbol) : "no",
);

/** Its build plugin turns such a property into a volatile field and an updater, differently from release to release. */
export function isRewrittenByAtomicfu({ declaration, file }: PropertySymbol): boolean {
  const value = declaration.initializer ?? declaration.delegate;
  if (!file.syntax.imports.some(({ path }) => path[0] === "kotlinx" && path[1] === "atomicfu")) return false;
  if (!value) return declaration.type?.kind === "named" && declaration.type.name[0] === "AtomicRef";
  return /^(atomic|atomicArrayOfNulls|Atomic(Int|Long|Boolean)Array)\s*[(<]/.test(file.slice(value));
}

/** Both plugins look for a trigger on the class and on its supertypes, and through meta-annotations at any depth. */
function applies(triggers: PluginTriggers, symbol: ClassSymbol): Truth {
  if (symbol.file.language === "java") return "no";
  if (triggers.annotations.size === 0 && triggers.complete) return "no";
  const ancestors = ancestorsOf(symbol);
  const carried = withAncestors(symbol)
    .flatMap(annotationsOf)
    .flatMap(withMetaAnnotations)
    .map((use) => use.type);
  const names = [...triggers.annotations.keys()];
  const isTrigger = (type: Type) =>
    matchName(type, names) !== undefined || names.some((name) => libraryAnnotationCarries(type, name));
  if (carried.some(isTrigger)) return "yes";
  const isMapped = ancestors.some((type) => isNamed(type, ...MAPPED_SUPERCLASSES));
  if (isMapped && names.some((name) => /^(jakarta|javax)\.persistence\.MappedSuperclass$/.test(name))) return "yes";

  const isForeign = (type: Type) => !classOf(type) && !isStandardName(type);
  const isListed = (type: Type) => isNamed(type, ...MAPPED_SUPERCLASSES, ...PLAIN_SUPERTYPES);
  if (ancestors.some((type) => isForeign(type) && !isListed(type))) return "unknown";
  if (!triggers.complete) return isMapped || carried.some((type) => !isStandardName(type)) ? "unknown" : "no";
  return carried.some((type) => isForeign(type) && !libraryAnnotation(type)) ? "unknown" : "no";
}
