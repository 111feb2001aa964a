/** Says what the model could not work out, so that no gap passes for a fact. */
import { jvmDefaultModeOf, signatureOf, unplacedAnnotationsOf, type JvmMember, type OwnedMember } from "../../jvm";
import { listed } from "../../prose";
import type { DeclarationSymbol } from "../../store/symbols";
import { annotationStub } from "../java-stubs";
import { code } from "../markdown";

export function unknownsAmong(owned: readonly OwnedMember[]): string[] {
  const members = owned.map(({ member }) => member);
  const access = members.some((member) => member.accessAssumed)
    ? ["whether the library's member that it overrides is protected"]
    : [];
  const isErased = members.some((member) => member.descriptor !== null && !signatureOf(member).known);
  return [
    ...unknownTypes(members),
    ...(isErased ? ["a type argument, or whether it gets a wildcard"] : []),
    ...new Set(members.flatMap(unknownName)),
    ...access,
  ];
}

/** What rests on a library's annotation class, or on a compiler option that the build does not show. */
export function unknownPlacements(symbol: DeclarationSymbol, members: readonly OwnedMember[]): string[] {
  const unplaced =
    symbol.kind === "property" ? unplacedAnnotationsOf(symbol).map((use) => code(annotationStub(use))) : [];
  const restsOnMode =
    members.some(({ owner }) => owner.role === "default-impls") && !jvmDefaultModeOf(symbol.file).certain;
  return [
    ...(unplaced.length > 0 ? [`which member gets ${listed(unplaced, 3)}, whose targets are not known`] : []),
    ...(restsOnMode ? ["the build's jvm-default mode, so the compiler's default is assumed"] : []),
  ];
}

function unknownTypes(members: readonly JvmMember[]): string[] {
  const types = members
    .flatMap(({ type, parameters }) => [
      type,
      ...parameters.filter(({ role }) => role !== "marker").map((each) => each.type),
    ])
    .filter(({ descriptor }) => descriptor === null);
  const names = types.map(({ source }) => (source?.kind === "unknown" ? source.written : ""));
  const written = [...new Set(names)].filter((name) => name !== "").map(code);
  const hasComposer = members.some(({ parameters }) => parameters.some(({ name }) => name === "$composer"));
  return [
    ...(written.length > 0
      ? [`the package of ${listed(written, 3)}, which no file here declares or imports by name`]
      : []),
    ...(names.includes("") ? ["a type that the source does not spell out"] : []),
    ...(hasComposer ? ["the parameters that the Compose plugin adds"] : []),
  ];
}

function unknownName({ name, nameKnown }: JvmMember): string[] {
  if (nameKnown) return [];
  if (name.includes("-?")) return ["the hash in the name, which rests on a type that is not known"];
  return [
    name.includes("$") ? "the module's name, which the build does not give; `main` stands in for it" : "the name",
  ];
}
