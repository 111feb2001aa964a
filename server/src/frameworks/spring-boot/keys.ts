/** The configuration key that Spring Boot binds to a Kotlin property, and the keys that are spelt for it in vain. */
import { escaped } from "../../prose";
import { annotationArgument, annotationConstant, annotationsOf } from "../../resolve/annotations";
import { withSuperclasses } from "../../resolve/families";
import { typeOfSymbol } from "../../resolve/typing";
import { resourceIndex } from "../../store/fact-index";
import type { Place } from "../../store/files";
import { membersOf, type ClassSymbol, type PropertySymbol } from "../../store/symbols";
import { classOf } from "../../store/types";
import { isSetByConstructor } from "../common/constructor-values";
import { mayBeIn } from "../common/inert-annotations";
import { classesIn, type Handover } from "../common/mapper";
import type { Naming, OtherName, UnusualGetter } from "../common/property-name";
import { relaxedKey, springPropertiesOf } from "../spring/config-files";
import { bindMethodOf, takesArguments } from "./bind-methods";
import { configurationRootsIn } from "./configuration-properties";

/** Where Boot meets a class. */
interface Location {
  symbol: ClassSymbol;
  /** A pattern for the relaxed keys that lead to it. */
  path: string;
  method: ReturnType<typeof bindMethodOf>;
}

export interface MisspeltKey extends Place {
  method: "constructor" | "setters";
  /** The last segment, as it stands and as Boot would bind it. The latter is absent where no key would do. */
  given: string;
  wanted?: string;
}

export const BOOT_NAMING: Naming = {
  mayConcern: ({ property: { file, name }, stem }) =>
    file.mentions("ConfigurationProperties") ||
    [name, stem].some((each) => keysEndingIn(file.project, relaxedKey(each)).length > 0),
  otherNameOf: setterKeyOf,
};

function setterKeyOf(getter: UnusualGetter, handover: Handover): OtherName | undefined {
  const isSet = locationsOf(getter.property, handover).some(({ method }) => method === "setters");
  return isSet && getter.cause !== "capitals" ? { name: dashed(getter.stem) } : undefined;
}

/** A key that the configuration spells in the other way, where it nowhere has the one that Boot binds. */
export function misspeltKeyOf({ property, cause, stem }: UnusualGetter, handover: Handover): MisspeltKey | undefined {
  if (cause === "capitals") return undefined;
  const own = dashed(property.name);
  for (const { path, method } of locationsOf(property, handover)) {
    if (!method || (method === "constructor" && cause !== "is-prefix")) continue;
    const [given, wanted] = method === "setters" ? [own, dashed(stem)] : [dashed(stem), own];
    const find = (name: string) =>
      keysEndingIn(property.file.project, relaxedKey(name)).find(({ key }) =>
        new RegExp(`^${path}\\.[^.]+$`).test(key),
      );
    const isTaken = property.owner?.members.some((each) => each !== property && dashed(each.name) === given);
    const found = isTaken || find(wanted) ? undefined : find(given);
    if (found) return { ...found, method, given, wanted: cause === "is-prefix" ? wanted : undefined };
  }
  return undefined;
}

function dashed(name: string): string {
  return name.replace(/(?<=.)\p{Lu}/gu, "-$&").toLowerCase();
}

/** By the last segment. */
const keysEndingIn = resourceIndex<Place & { key: string }>(["properties", "yaml"], {
  concerns: (file) => /\/(application|bootstrap)[^/]*$|\/resources\/(config\/)?[^/]*\.ya?ml$/.test(file.path),
  collect: (file) =>
    springPropertiesOf(file).map(({ key, span }) => [key.slice(key.lastIndexOf(".") + 1), { key, file, span }]),
});

/** Those of the property's class at which Boot could set the property. */
function locationsOf(property: PropertySymbol, { file, span }: Handover): Location[] {
  const root = configurationRootsIn(file).find(({ use }) => use.syntax.span === span);
  // `@Name` gives a key of its own, and `@Value` takes the property out of the binder's hands.
  if (!root || annotationsOf(property).some(({ type }) => mayBeIn(type, OWN_KEYS))) return [];
  const prefix = annotationConstant(root.match, annotationArgument(root.match, "prefix") ? "prefix" : "value");
  if (typeof prefix !== "string") return [];
  const method = root.symbol.kind === "class" ? bindMethodOf(root.target) : "setters";
  const locations: Location[] = [{ symbol: root.target, path: escaped(relaxedKey(prefix)), method }];
  const opened = new Set<ClassSymbol>();
  for (const location of locations) {
    if (opened.size < opened.add(location.symbol).size) locations.push(...locationsWithin(location));
  }
  return locations.filter(
    (each) =>
      withSuperclasses(each.symbol).some((symbol) => symbol === property.owner) &&
      (each.method === "constructor" ? property.parameter !== undefined : property.declaration.mutable),
  );
}

const OWN_KEYS = ["org.springframework.boot.context.properties.bind", "org.springframework.beans.factory.annotation"];

function locationsWithin({ symbol, path, method }: Location): Location[] {
  return withSuperclasses(symbol)
    .flatMap((owner) => membersOf(owner, "property"))
    .flatMap((holder) => {
      const type = typeOfSymbol(holder);
      const isMap = type.kind === "class" && !type.symbol && type.qualifiedName.endsWith("Map");
      const inner = `${path}\\.${escaped(relaxedKey(holder.name))}${isMap ? "\\..+" : ""}`;
      // Under setters, an object that is already there keeps its constructor out of play.
      return classesIn(type).map((each): Location => {
        const isMade = method === "constructor" && holder.parameter !== undefined;
        const isThere = method === "setters" && each === classOf(type) && isSetByConstructor(holder);
        return {
          symbol: each,
          path: inner,
          method: !takesArguments(each) || isThere ? "setters" : isMade ? "constructor" : undefined,
        };
      });
    });
}
