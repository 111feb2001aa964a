/** Says when a class file may hold members that the model cannot list. */
import { annotationsOf, findMetaAnnotation } from "../../resolve/annotations";
import { standardMembersOf } from "../../resolve/libraries/standard-interfaces";
import { membersOf, type ClassSymbol } from "../../store/symbols";
import { hasModifier } from "../../syntax/records";
import { encloses } from "../../syntax/span";
import { kotlinConstructorsOf } from "../callables/constructors";
import { compilerHas } from "../compiler";
import { isRewrittenByAtomicfu, noArgApplies } from "../declarations/plugins";
import { hasChildSerializers } from "../plugins/child-serializers";
import { serializationApplies } from "../plugins/serializable";
import { delegatedLibraryTypesOf } from "./standard-supertypes";

/** Annotations under which a plugin adds members that the model does not work out. */
const GENERATING_ANNOTATIONS = [
  { name: "kotlinx.serialization.KeepGeneratedSerializer", plugin: "the serialization plugin" },
  { name: "kotlinx.serialization.MetaSerializable", plugin: "the serialization plugin" },
  { name: "kotlinx.serialization.Serializer", plugin: "the serialization plugin" },
  { name: "kotlinx.android.parcel.Parcelize", plugin: "Android Extensions" },
];

function pluginOmissionsOf(symbol: ClassSymbol): string[] {
  // A plugin adds to the class's companion too.
  const annotated = symbol.owner && hasModifier(symbol.declaration, "companion") ? [symbol, symbol.owner] : [symbol];
  const uses = annotated.flatMap(annotationsOf);
  const plugins = GENERATING_ANNOTATIONS.filter(({ name }) => findMetaAnnotation(uses, [name])).map(
    ({ plugin }) => plugin,
  );
  if (annotated.some((each) => serializationApplies(each) !== "no") && !compilerHas(symbol.file, "settledSerializers"))
    plugins.push("the serialization plugin");
  return [
    ...[...new Set(plugins)].map((plugin) => `some of what ${plugin} generates`),
    ...(hasChildSerializers(symbol) === "unknown" ? ["the field $childSerializers, if a property needs it"] : []),
  ];
}

export function omissionsOf(symbol: ClassSymbol): string[] {
  const { file, declaration } = symbol;
  const omissions = pluginOmissionsOf(symbol);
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
