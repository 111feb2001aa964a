/** Lookups of a field, method or constructor that the class file will not have. */
import { jvmClassOf, type JvmClass, type OwnedMember } from "../../jvm";
import {
  inheritsImplicitly,
  isFullyListed,
  librarySupertypesOf,
  lineageOf,
  mayHaveNoArgumentConstructor,
} from "../../jvm/classes/inheritance";
import { annotationName, annotationsOf } from "../../resolve/annotations";
import { hasModifier } from "../../syntax/records";
import { isOpaque, takesParameters, type Lookup } from "./lookups";

/** Whether the class file may have the member all the same, where the model does not list it. */
export function mayExistUnseen(lookup: Lookup, namesakes: OwnedMember[]): boolean {
  const { kind, owner, declared, name, parameters } = lookup;
  const searched = declared || kind === "constructor" ? [owner] : lineageOf(owner);
  if (searched.some(mayHaveMore)) return true;
  if (kind === "constructor") {
    // Lambdas and inline functions cause accessors with a marker, and the model does not follow them.
    const wantsAccessor = parameters?.at(-1)?.type?.descriptor?.endsWith("/DefaultConstructorMarker;") === true;
    const isPluginsUnknown = parameters?.length === 0 && namesakes.every(({ member }) => member.parameters.length > 0);
    return wantsAccessor || (isPluginsUnknown && mayHaveNoArgumentConstructor(owner));
  }
  if (!isPredictable(lookup, namesakes)) return true;
  if (!declared) return librarySupertypesOf(owner).length > 0 || (kind === "method" && inheritsImplicitly(owner, name));
  return kind === "method" && mayBeBridge(lookup, namesakes);
}

function mayHaveMore(owner: JvmClass): boolean {
  const { symbol, file } = owner;
  // What a plugin generates for a class, it may put in the companion.
  const outer = symbol?.owner && hasModifier(symbol.declaration, "companion") ? jvmClassOf(symbol.owner) : undefined;
  return !isFullyListed(owner) || (outer !== undefined && !isFullyListed(outer)) || file.mentions("JvmExposeBoxed");
}

/** False for names that bodies, plugins, or facts that are not known may account for. */
function isPredictable({ name, owner, kind }: Lookup, namesakes: OwnedMember[]): boolean {
  const members = namesakes.map(({ member }) => member);
  if (members.some((member) => annotationsOf(member.symbol).some((use) => annotationName(use) === "Composable")))
    return false;
  if (owner.members.some((member) => !member.nameKnown && !/[-$]/.test(member.name))) return false;
  if (name.endsWith("$delegate")) return kind === "field";
  if (/[-$]/.test(name)) {
    const isSettled = members.every(
      ({ nameKnown, type, parameters }) => nameKnown && ![type, ...parameters.map((each) => each.type)].some(isOpaque),
    );
    return members.length > 0 && isSettled && owner.kind !== "interface" && /^\w+(-[\w-]{7}|\$default)$/.test(name);
  }
  // Plugins derive members for Java from annotated suspend functions, as `loadBlocking` from `load`.
  const isStem = ({ symbol }: (typeof members)[number]) =>
    hasModifier(symbol.declaration, "suspend") && name.startsWith(symbol.name) && annotationsOf(symbol).length > 0;
  return members.length > 0 || !owner.members.some(isStem);
}

/** The model lists no bridges: the class's own copies of inherited signatures. */
function mayBeBridge(lookup: Lookup, namesakes: OwnedMember[]): boolean {
  const { owner, name } = lookup;
  const own = namesakes.filter((each) => each.owner === owner);
  const overrides =
    owner.file.language === "java" || own.some(({ member }) => hasModifier(member.symbol.declaration, "override"));
  if (librarySupertypesOf(owner).length > 0 || owner.kind === "enum") return overrides || own.length === 0;
  return namesakes.some(
    (each) =>
      each.owner !== owner &&
      each.member.name === name &&
      takesParameters(each.member, lookup) &&
      (overrides || each.owner.kind === "interface"),
  );
}
