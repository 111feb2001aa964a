/** Builds server/src/resolve/libraries/library-classes.json. */
import { isValueClass } from "../../../../server/src/jvm";
import { mappedClassName } from "../../../../server/src/jvm/types/mapped-types";
import { kotlinDefaultImport, standardAliasTarget } from "../../../../server/src/resolve/libraries/library-classes";
import { resolveType } from "../../../../server/src/resolve/names";
import { typeOfSymbol } from "../../../../server/src/resolve/typing";
import type { Project } from "../../../../server/src/store/project";
import {
  companionOf,
  ofKind,
  visibilityOf,
  withNested,
  type DeclarationSymbol,
  type TypeAliasSymbol,
} from "../../../../server/src/store/symbols";
import type { Type } from "../../../../server/src/store/types";
import { ACCESS, type ClassFile } from "../class-file";
import { isPublicAnnotation } from "./annotation-table";
import { groupWords, sortedObject, splitName } from "./grouping";
import { isPublicTopLevel } from "./jdk";
import { STAR_IMPORTED } from "./popular-libraries";

/** The compiler imports these by name, so that no star import outranks them. */
const BUILT_IN = /^(Annotation|Any|Array|Function|List|Repeatable|Retention|Target)$/;

export function classTable(jdk: ClassFile[], stdlib: Project, popular: ClassFile[], popularSources: Project) {
  const standard = publicSymbolsOf(stdlib);
  const ofLibraries = publicSymbolsOf(popularSources);
  const aliases = [...ofKind(standard, "typealias"), ...ofKind(ofLibraries, "typealias").filter(isDependable)];
  const starImported = popular.filter(({ name }) => STAR_IMPORTED.some((pattern) => pattern.test(splitName(name)[0])));
  const libraryPackages = [...javaEntries(starImported), ...kotlinEntries(ofLibraries, aliases)];
  return {
    packages: groupWords([
      ...javaEntries(jdk),
      // The compiler supplies this one; it has no source.
      entry("kotlin.Cloneable", true),
      ...kotlinEntries(standard, aliases),
    ]),
    libraryPackages: groupWords(libraryPackages),
    rivals: groupWords(
      [...javaEntries([...jdk, ...popular.filter(isPublicAnnotation)]), ...libraryPackages]
        .map(([packageName, name]) => [name.replace("*", ""), packageName] as const)
        .filter(([name, packageName]) => isRival(packageName, name)),
    ),
    aliases: sortedObject(aliases.map((alias) => [alias.qualifiedName, targetOf(alias)])),
    factories: factoriesAmong(ofLibraries),
    valueClasses: sortedObject(
      ofKind(withNested([...standard, ...ofLibraries]), "class")
        .filter((symbol) => isValueClass(symbol) && isPublicApi(symbol))
        .flatMap((symbol) => {
          const [{ type }] = symbol.declaration.primaryConstructor.parameters;
          const wrapped = nameOf(resolveType(type, symbol));
          return wrapped ? [[symbol.qualifiedName, wrapped + (type.nullable ? "?" : "")] as const] : [];
        }),
    ),
  };
}

/** What looks like a constructor call and is not: by its qualified name, the class that it returns, or `?`. */
function factoriesAmong(symbols: DeclarationSymbol[]) {
  const classes = ofKind(symbols, "class");
  const functions = ofKind(symbols, "function").filter(
    ({ name, declaration }) => /^[A-Z]/.test(name) && !declaration.receiver,
  );
  const invokable = classes.filter((each) => (companionOf(each) ?? each).members.some(({ name }) => name === "invoke"));
  const names = new Set(functions.map(({ file, name }) => `${file.packageName}.${name}`));
  const resultOf = (qualifiedName: string) => {
    const overloads = functions.filter(({ file, name }) => `${file.packageName}.${name}` === qualifiedName);
    const results = new Set(overloads.map(typeOfSymbol).map((type) => (type.nullable ? undefined : nameOf(type))));
    const namesake = classes.find((each) => each.qualifiedName === qualifiedName);
    if (namesake?.declaration.classKind === "class") results.add(qualifiedName);
    return (results.size === 1 && [...results][0]) || "?";
  };
  return sortedObject([
    ...[...names].map((name) => [name, resultOf(name)] as const),
    ...invokable.map(({ qualifiedName }) => [qualifiedName, "?"] as const),
  ]);
}

function publicSymbolsOf(project: Project) {
  return project.sources().flatMap((file) => file.symbols.filter(isPublicApi));
}

function entry(name: string, isInterface: boolean) {
  return splitName(name + (isInterface ? "*" : ""));
}

function javaEntries(classFiles: ClassFile[]) {
  return classFiles.filter(isPublicTopLevel).map(({ name, access }) => entry(name, (access & ACCESS.interface) !== 0));
}

function kotlinEntries(symbols: DeclarationSymbol[], usableAliases: TypeAliasSymbol[]) {
  const aliases = ofKind(symbols, "typealias");
  const aliasNames = new Set(aliases.map((alias) => alias.qualifiedName));
  return [
    ...aliases.filter((alias) => usableAliases.includes(alias)).map((alias) => entry(alias.qualifiedName, false)),
    ...ofKind(symbols, "class")
      .filter((symbol) => !aliasNames.has(symbol.qualifiedName))
      .map((symbol) => entry(symbol.qualifiedName, symbol.declaration.classKind === "interface")),
  ];
}

/** Kotlin hides the JDK classes that it maps to its own, such as `java.util.Map`, from a star import. */
function isRival(packageName: string, name: string): boolean {
  const byDefault = kotlinDefaultImport(name);
  if (!byDefault || BUILT_IN.test(name) || /^kotlin(\.|$)|^java\.lang$/.test(packageName)) return false;
  return (mappedClassName(byDefault) ?? standardAliasTarget(byDefault)) !== `${packageName}.${name}`;
}

/** A deprecated alias often stands where an older release has a class, and Compose's differ by platform. */
function isDependable(alias: TypeAliasSymbol): boolean {
  const target = targetOf(alias);
  const isDeprecated = alias.declaration.annotations.some(({ name }) => name.at(-1) === "Deprecated");
  return (
    target !== undefined &&
    !alias.qualifiedName.startsWith("androidx.") &&
    (!isDeprecated || target.startsWith("java."))
  );
}

function targetOf(alias: TypeAliasSymbol): string | undefined {
  const type = resolveType(alias.declaration.target, alias);
  return type.nullable ? undefined : nameOf(type);
}

export function isPublicApi(symbol: DeclarationSymbol): boolean {
  const { language, packageName } = symbol.file;
  return language === "kotlin" && !/\.(internal|js|native)\b/.test(packageName) && visibilityOf(symbol) === "public";
}

/** Undefined for a type that a name alone does not give. */
function nameOf(type: Type): string | undefined {
  if (type.kind === "function") return `kotlin.Function${type.parameters.length + Number(type.suspend)}`;
  return type.kind === "class" && type.qualifiedName !== "kotlin.Array" ? type.qualifiedName : undefined;
}
