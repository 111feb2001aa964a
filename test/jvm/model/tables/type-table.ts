/** Builds server/src/resolve/libraries/library-types.json. */
import type { Project } from "../../../../server/src/store/project";
import { ofKind, withNested, type ClassSymbol } from "../../../../server/src/store/symbols";
import { hasModifier } from "../../../../server/src/syntax/records";
import { ACCESS, type ClassFile } from "../class-file";
import { isPublicApi } from "./class-table";
import { groupWords, sortedObject, splitName } from "./grouping";
import { NAMED_IN_SIGNATURES } from "./popular-libraries";

/** Only Kotlin's sources show variance, and only they have the classes that the compiler maps to Java's. */
export function typeTable(classFiles: ClassFile[], kotlinSources: Project[]) {
  const symbols = kotlinSources.flatMap((project) => project.sources()).flatMap((file) => withNested(file.symbols));
  const declared = ofKind(symbols, "class").filter(isPublicApi);
  const codes = new Map([
    ["kotlin.Cloneable", "I"],
    // An `actual` class may be more open than it is expected to be, so it comes later and wins.
    ...[...declared.filter(isExpected), ...declared.filter((each) => !isExpected(each))].map(kotlinEntry),
    ...classFiles.filter(isListed).flatMap(javaEntry),
  ]);
  const packages = new Map<string, [string, string][]>();
  for (const [binaryName, code] of codes) {
    const [packageName, name] = splitName(binaryName);
    if (!packages.has(packageName)) packages.set(packageName, []);
    packages.get(packageName).push([code, name.replaceAll("$", ".")]);
  }
  return sortedObject([...packages].map(([name, pairs]) => [name, groupWords(pairs)]));
}

function isExpected({ declaration }: ClassSymbol) {
  return hasModifier(declaration, "expect");
}

function isListed({ name, access, local }: ClassFile) {
  const isNamed = NAMED_IN_SIGNATURES.some((pattern) => pattern.test(splitName(name)[0]));
  return isNamed && (access & ACCESS.public) !== 0 && !(access & ACCESS.annotation) && !local;
}

function kotlinEntry({ binaryName, declaration }: ClassSymbol): [string, string] {
  const isOpen = ["open", "abstract", "sealed"].some((keyword) => hasModifier(declaration, keyword));
  const kind = { interface: "I", enum: "E" }[declaration.classKind] ?? (isOpen ? "O" : "F");
  const variances = declaration.typeParameters.map(({ variance }) => ({ in: "-", out: "+" })[variance] ?? "=");
  return [binaryName, kind + variances.join("")];
}

function javaEntry({ name, access, signature, annotations }: ClassFile): [string, string][] {
  if (annotations.some((each) => each.name === "kotlin.Metadata")) return [];
  const kind = access & ACCESS.interface ? "I" : access & ACCESS.enum ? "E" : access & ACCESS.final ? "F" : "O";
  return [[name, kind + "=".repeat(typeParameterCount(signature))]];
}

/** Each is a name and its bounds: `<K:Ljava/lang/Object;V::Ljava/util/List<TK;>;>`. */
function typeParameterCount(signature = "") {
  let rest = signature;
  if (!rest.startsWith("<")) return 0;
  while (/(?<!^)<[^<>]*>/.test(rest)) rest = rest.replace(/(?<!^)<[^<>]*>/g, "");
  return rest.slice(0, rest.indexOf(">")).match(/[<;][^:;]+:/g).length;
}
