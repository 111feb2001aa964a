/** The classes that hold top-level functions and properties. */
import { resolveAnnotations } from "../../resolve/annotations";
import type { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import { byPath } from "../../store/project";
import { hasModifier } from "../../syntax/records";
import { retained } from "../annotations/annotation-classes";
import { propertyArrayOf } from "../callables/delegated-properties";
import { compilerHas } from "../compiler";
import { isExpected } from "../declarations/expectations";
import { derive, OBJECT } from "../members";
import type { JvmClass, JvmMember } from "../model";
import { facadeNamesOf } from "./facade-names";
import { lowerDeclaration } from "./kotlin-members";

/** The class with the file's own code: its facade, or its part of a multifile class. */
export const fileClassOf = memoize((file: SourceFile): JvmClass | undefined => {
  if (file.language === "java" || !file.symbols.some((symbol) => symbol.kind !== "class" && !isExpected(symbol))) {
    return undefined;
  }
  const { facade, part } = facadeNamesOf(file);
  return {
    name: part ?? facade,
    kind: "class",
    role: part ? "multifile-part" : "file-facade",
    modifiers: part ? ["final", "synthetic"] : ["public", "final"],
    file,
    superclass: OBJECT,
    interfaces: [],
    annotations: part ? [] : retained(resolveAnnotations(file.syntax.annotations, file)),
    get members() {
      return topLevelMembersOf(file).filter((member) => !part || staysInPart(member));
    },
    omissions: file.syntax.gaps.length > 0 ? ["declarations that could not be read"] : [],
  };
});

/** The file's share of a multifile facade: forwarders to its own part only. */
export const facadeShareOf = memoize((file: SourceFile): JvmClass | undefined => {
  const part = fileClassOf(file);
  if (part?.role !== "multifile-part") return undefined;
  return {
    ...part,
    name: facadeNamesOf(file).facade,
    role: "multifile-facade",
    modifiers: ["public", "final"],
    members: [
      ...topLevelMembersOf(file).filter(isSharedConstant),
      ...part.members.filter(isForwarded).map((member) => derive(member, { origin: "multifile-forwarder" })),
    ],
  };
});

/** A facade or a part by its binary name. A multifile facade comes whole, with the members of all its files. */
export function findFacade(binaryName: string, files: Iterable<SourceFile>): JvmClass | undefined {
  const classes = [...files]
    .sort(byPath)
    .flatMap((file) => [fileClassOf(file) ?? [], facadeShareOf(file) ?? []].flat());
  const named = classes.filter((each) => each.name === binaryName);
  const [first] = named;
  if (first?.role !== "multifile-facade") return first;
  return {
    ...first,
    members: named.flatMap((each) => each.members),
    omissions: named.flatMap((each) => each.omissions),
  };
}

const topLevelMembersOf = memoize((file: SourceFile): JvmMember[] => {
  const declared = file.symbols.filter((symbol) => symbol.kind !== "class" && !isExpected(symbol));
  return [...declared.flatMap(lowerDeclaration).map(({ member }) => member), ...propertyArrayOf(declared)];
});

/** A multifile class keeps its constants in the facade, with their `$annotations`. */
function isSharedConstant({ modifiers, symbol }: JvmMember): boolean {
  return modifiers.includes("public") && hasModifier(symbol.declaration, "const");
}

function staysInPart(member: JvmMember): boolean {
  return !isSharedConstant(member) || (member.kind === "method" && compilerHas(member.symbol.file, "irBackend"));
}

function isForwarded({ kind, modifiers, origin, name, symbol }: JvmMember): boolean {
  if (name.endsWith("$$forInline")) return !compilerHas(symbol.file, "irBackend");
  return kind === "method" && modifiers.includes("public") && origin !== "annotations-holder";
}
