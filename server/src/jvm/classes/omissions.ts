/** Says when a class file may hold members that the model cannot list. */
import { annotationsOf } from "../../resolve/annotations";
import { standardMembersOf } from "../../resolve/libraries/standard-interfaces";
import { membersOf, type ClassSymbol } from "../../store/symbols";
import { isNamed } from "../../store/types";
import { hasModifier } from "../../syntax/records";
import { encloses } from "../../syntax/span";
import { kotlinConstructorsOf } from "../callables/constructors";
import { isRewrittenByAtomicfu, noArgApplies } from "../declarations/plugins";
import { delegatedLibraryTypesOf } from "./standard-supertypes";

/** Annotations that make a compiler plugin add members. */
const GENERATING_ANNOTATIONS = [
  { name: "kotlinx.serialization.Serializable", plugin: "the serialization plugin" },
  { name: "kotlinx.parcelize.Parcelize", plugin: "the Parcelize plugin" },
  { name: "kotlinx.android.parcel.Parcelize", plugin: "the Parcelize plugin" },
];

export function omissionsOf(symbol: ClassSymbol): string[] {
  const { file, declaration } = symbol;
  // A plugin adds to the class's companion too.
  const annotated = symbol.owner && hasModifier(declaration, "companion") ? [symbol, symbol.owner] : [symbol];
  const omissions = GENERATING_ANNOTATIONS.filter(({ name }) =>
    annotated.flatMap(annotationsOf).some(({ type }) => isNamed(type, name)),
  ).map(({ plugin }) => `what ${plugin} generates`);
  if (file.syntax.gaps.some((gap) => encloses(declaration.span, gap)))
    omissions.push("declarations that could not be read");
  if (file.language === "java") {
    return file.mentions("lombok") ? [...omissions, "what Lombok generates"] : omissions;
  }
  if (delegatedLibraryTypesOf(symbol).some((type) => !standardMembersOf(type))) {
    omissions.push("forwarders to the delegate of a library interface");
  }
  if (membersOf(symbol, "property").some(isRewrittenByAtomicfu))
    omissions.push("the properties that atomicfu rewrites");
  if (
    noArgApplies(symbol) === "unknown" &&
    kotlinConstructorsOf(symbol).every(({ parameters }) => parameters.length > 0)
  )
    omissions.push("a constructor from the no-arg plugin, if the build applies it");
  return omissions;
}
