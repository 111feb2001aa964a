/**
 * The JVM model: what the compiler generates for each declaration. See docs/jvm-model.md.
 *
 * Where a build fact is unknown, the model shows what the compiler does with no plugin and no flag. A rule
 * that rests on such a fact asks one of these, which answer `yes`, `no` or `unknown`:
 *
 * - `allOpenApplies(class)`, `noArgApplies(class)`: whether the plugin reaches the class.
 * - `serializationApplies(class)`: the model assumes this plugin, and Parcelize, wherever their annotations stand.
 * - `isFinal(class or member)`: all-open considered.
 * - `hasNoArgumentConstructor(class)`: of any visibility, no-arg considered.
 * - `isDefaultMethod(interface member)`: the jvm-default mode considered.
 * - `annotationLandsOn(use, property, site)`: the annotation's targets and the default target considered.
 *
 * `jvmDefaultModeOf(file)` and `annotationDefaultTargetOf(file)` give the value in use and whether it is `certain`.
 * `JvmClass.omissions` says when a class may have members that the model lacks.
 */
import type { Truth } from "../builds/facts";
import { groupBy } from "../group-by";
import { findClassByBinaryName } from "../resolve/names";
import type { SourceFile } from "../store/files";
import { companionOf, symbolsIn, type ClassSymbol, type DeclarationSymbol } from "../store/symbols";
import { kotlinConstructorsOf } from "./callables/constructors";
import { defaultImplsOf, jvmClassOf, repeatableContainerOf } from "./classes/classes";
import { defaultFacadeName } from "./classes/facade-names";
import { facadeShareOf, fileClassOf, findFacade } from "./classes/facades";
import { javaMembersOf } from "./classes/java-members";
import { lowerDeclaration } from "./classes/kotlin-members";
import { isExpected } from "./declarations/expectations";
import { noArgApplies } from "./declarations/plugins";
import type { Host } from "./members";
import type { JvmClass, JvmMember, OwnedMember } from "./model";
import { generatedCompanionOf, serializerClassOf } from "./plugins/serialization-classes";

export type * from "./model";
export { annotationClassOf } from "./annotations/annotation-classes";
export { annotationLandsOn, annotationsAt, unplacedAnnotationsOf } from "./annotations/annotation-sites";
export { assumptionsAbout, assumptionsAboutClass, unlistedClassesIn } from "./assumptions";
export { hasBackingField } from "./declarations/backing-fields";
export { defaultImplsOf, jvmClassOf } from "./classes/classes";
export { annotationDefaultTargetOf, compilerHas, jvmDefaultModeOf } from "./compiler";
export { PARAMETERS_PER_MASK } from "./callables/default-arguments";
export { erase, eraseBoxed } from "./types/erasure";
export { isExpected } from "./declarations/expectations";
export { isDefaultMethod } from "./classes/interfaces";
export { binaryNameOf, javaTypeName, nameInPackage, simpleClassName } from "./types/java-type-names";
export { effectiveVisibilityOf, isFinal } from "./declarations/modality";
export { allOpenApplies, noArgApplies } from "./declarations/plugins";
export { beanNameOf } from "./declarations/bean-names";
export { throwsOf } from "./callables/throws";
export type { GenericType } from "./generics/generic-types";
export { hasHiddenWildcard, hiddenWildcardsOf, type HiddenWildcard } from "./generics/hidden-wildcards";
export { javaGenericName } from "./generics/java-generic-names";
export { classTypeParametersOf, typeParametersOf, type GenericParameter } from "./generics/type-parameters";
export { genericSupertypesOf, genericTypeOf, keepsGenerics } from "./generics/member-types";
export { getsInitialValue, runsInitializers } from "./plugins/no-arg";
export { serializationApplies } from "./plugins/serializable";
export { isValueClass, wrappedTypeOf } from "./types/value-classes";

/** Every class that the file compiles to. Of a multifile facade, it holds this file's share. */
export function jvmClassesOf(file: SourceFile): JvmClass[] {
  const declared = symbolsIn(file, "class").filter((symbol) => !isExpected(symbol));
  const classes = declared.flatMap((symbol) => [jvmClassOf(symbol), ...generatedClassesOf(symbol)]);
  return [facadeShareOf(file), fileClassOf(file), ...classes].filter((each) => each !== undefined);
}

/** The members whose `symbol` is this declaration, each with the class that it lands in. */
export function jvmMembersOf(symbol: DeclarationSymbol): OwnedMember[] {
  if (isExpected(symbol)) return [];
  const home = symbol.kind === "class" ? symbol : symbol.owner;
  const ownedBy = (owner: JvmClass | undefined, members: readonly JvmMember[]) =>
    owner ? members.filter((member) => member.symbol === symbol).map((member) => ({ owner, member })) : [];
  const indexedIn = (owner: JvmClass | undefined) => ownedBy(owner, (owner && bySymbol(owner).get(symbol)) ?? []);
  if (!home) {
    const classes = [facadeShareOf(symbol.file), fileClassOf(symbol.file)];
    if (classes[0]) return classes.flatMap(indexedIn);
    return lowerDeclaration(symbol).flatMap(({ member }) => ownedBy(classes[1], [member]));
  }
  if (symbol.file.language === "java") return indexedIn(jvmClassOf(home));
  const constructors = symbol.kind === "class" || symbol.kind === "constructor" ? kotlinConstructorsOf(home) : [];
  const isDataProperty = symbol.kind === "property" && symbol.parameter !== undefined;
  const placed = [...lowerDeclaration(symbol), ...(isDataProperty ? lowerDeclaration(home) : [])];
  return [
    ...ownedBy(jvmClassOf(home), constructors),
    ...placed.flatMap(({ host, member }) => ownedBy(hostClass(host, home), [member])),
  ];
}

const indexes = new WeakMap<JvmMember[], Map<DeclarationSymbol, JvmMember[]>>();

/** It goes by the list of members, which is made anew when anything that they rest on changes. */
function bySymbol({ members }: JvmClass): Map<DeclarationSymbol, JvmMember[]> {
  const index = indexes.get(members) ?? groupBy(members, ({ symbol }) => symbol);
  indexes.set(members, index);
  return index;
}

/** The `<init>` members of a class, without the cost of lowering the rest. */
export function jvmConstructorsOf(symbol: ClassSymbol): JvmMember[] {
  const members = symbol.file.language === "java" ? javaMembersOf(symbol) : kotlinConstructorsOf(symbol);
  return members.filter((member) => member.kind === "constructor");
}

export function hasNoArgumentConstructor(symbol: ClassSymbol): Truth {
  if (jvmConstructorsOf(symbol).some((member) => member.parameters.length === 0)) return "yes";
  return noArgApplies(symbol) === "unknown" ? "unknown" : "no";
}

/** A workspace class, written or generated, by the name that `Class.forName` takes. `from` chooses among modules. */
export function findJvmClass(binaryName: string, from: SourceFile): JvmClass | undefined {
  const declared = findClassByBinaryName(binaryName, from);
  if (declared) return jvmClassOf(declared);
  const ownerName = /^(.+?)\$(DefaultImpls|Container|Companion|\$serializer)$/.exec(binaryName)?.[1];
  const owner = ownerName === undefined ? undefined : findClassByBinaryName(ownerName, from);
  if (owner) return generatedClassesOf(owner).find(({ name }) => name === binaryName);
  const dot = binaryName.lastIndexOf(".");
  const simpleName = binaryName.slice(dot + 1);
  const mayHold = (file: SourceFile) =>
    file.language === "kotlin" &&
    (simpleName.endsWith(defaultFacadeName(file)) || (file.mentions("JvmName") && file.text.includes("@file")));
  return findFacade(
    binaryName,
    [...from.project.packages.filesIn(binaryName.slice(0, Math.max(dot, 0)))].filter(mayHold),
  );
}

function generatedClassesOf(symbol: ClassSymbol): JvmClass[] {
  return [defaultImplsOf, repeatableContainerOf, serializerClassOf, generatedCompanionOf].flatMap(
    (of) => of(symbol) ?? [],
  );
}

function hostClass(host: Host, home: ClassSymbol): JvmClass | undefined {
  if (host === "default-impls") return defaultImplsOf(home);
  const symbol = host === "outer" ? home.owner : host === "companion" ? companionOf(home) : home;
  return symbol ? jvmClassOf(symbol) : generatedCompanionOf(home);
}
export { classSignatureOf, signatureOf, type Signature } from "./generics/signatures";
