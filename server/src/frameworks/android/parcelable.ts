/** `Parcel` reads a Parcelable through the public static field `CREATOR` of its class. */
import { ancestorsOf, hasLibraryAncestor } from "../../resolve/hierarchy";
import { companionOf, symbolsIn, type ClassSymbol } from "../../store/symbols";
import { isNamed } from "../../store/types";
import type { Demands, StaticDemand } from "../common/member-demands";

const PARCELABLE = "android.os.Parcelable";
const CREATOR_TYPES = ["Creator", "ClassLoaderCreator"].map((name) => `${PARCELABLE}.${name}`);
const MISSING = "Parcelable protocol requires";

export const parcelableStatics: Demands<StaticDemand> = {
  concerns: (file) => file.mentions("CREATOR") || (file.mentions("Parcelable") && file.text.includes("Creator")),
  madeIn: (file) =>
    symbolsIn(file, "class").flatMap((host) => {
      const member = isWrittenByHand(host) ? creatorOf(host) : undefined;
      const thrown = { "in-companion": MISSING, "on-instance": MISSING, renamed: MISSING };
      return member ? [{ framework: "Android", member, host, kind: "field", name: "CREATOR", thrown }] : [];
    }),
};

/** `@Parcelize` generates the field. A library's class, such as `BaseSavedState`, may bring the interface. */
function isWrittenByHand(symbol: ClassSymbol): boolean {
  const { declaration, members } = symbol;
  if (declaration.annotations.some(({ name }) => name.at(-1) === "Parcelize")) return false;
  return (
    ancestorsOf(symbol).some((type) => isNamed(type, PARCELABLE)) ||
    (hasLibraryAncestor(symbol) && members.some(({ name }) => name === "writeToParcel"))
  );
}

/** What is called `CREATOR`, or else a companion that is a creator under another name. */
function creatorOf(host: ClassSymbol): StaticDemand["member"] | undefined {
  const companion = companionOf(host);
  const named = [...(companion?.members ?? []), ...host.members].find(({ name }) => name === "CREATOR");
  if (named) return named.kind === "property" || named.kind === "class" ? named : undefined;
  const isCreator = companion && ancestorsOf(companion).some((type) => isNamed(type, ...CREATOR_TYPES));
  return isCreator ? companion : undefined;
}
