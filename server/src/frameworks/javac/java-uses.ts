/** The Java code that may use a Kotlin declaration. What cannot be resolved counts as a use. */
import { jvmMembersOf, type JvmMember, type JvmParameter } from "../../jvm";
import type { Site } from "../../resolve/code-walk";
import { sitesNaming } from "../../resolve/uses/named-sites";
import { familyNamesOf, withSubclasses } from "../../resolve/uses/overrides";
import { calleeName, mayBeInstance, type Use } from "../../resolve/uses/usages";
import type { SourceFile } from "../../store/files";
import { memoizeByFolder } from "../../store/folder-memo";
import { memoize } from "../../store/memo";
import { MultiMap } from "../../store/multi-map";
import type { DeclarationSymbol } from "../../store/symbols";
import type { Expression } from "../../syntax/expressions";
import { mayApply, type Operand } from "./applicability";
import { isCall, operandsOf, overloadsAt } from "./java-calls";

export interface JavaUse extends Use {
  /** On the JVM. */
  name: string;
  /** Absent for a method reference. */
  operands?: Operand[];
  /** What javac chooses among. Absent where that is not known. */
  overloads?: JvmMember[];
}

/** Calls of and references to any of the declaration's methods or constructors. */
export const javaUsesOf = memoize((symbol: DeclarationSymbol): JavaUse[] => {
  const { project } = symbol.file;
  const built = symbol.kind === "class" ? symbol : symbol.kind === "constructor" ? symbol.owner : undefined;
  const methods = built ? [] : jvmMembersOf(symbol).filter(({ member }) => member.kind === "method");
  const tables = built
    ? [constructionsOf(project, built.name)]
    : [...new Set(methods.map(({ member }) => stemOf(member.name)))].map((name) => invocationsOf(project, name));
  return tables.flatMap(({ bySymbol, unresolved }) => [
    ...bySymbol.get(symbol),
    ...unresolved.filter(({ site }) => built ?? mayBeInstance(receiverAt(site), site.environment, symbol.owner)),
  ]);
});

/** Whether the use may be of this member. */
export function mayUse({ name, operands }: JavaUse, member: JvmMember): boolean {
  return stemOf(member.name) === name && (!operands || mayApply(writtenParametersOf(member), operands));
}

/** Java passes neither the outer instance nor an enum's name and ordinal in the list. */
export function writtenParametersOf({ parameters }: Pick<JvmMember, "parameters">): JvmParameter[] {
  return parameters.filter(({ role }) => role !== "outer" && role !== "enum");
}

/** A Java file that names the declaration's class or a subclass. */
export function javaFileNamingFamilyOf({ owner }: DeclarationSymbol): SourceFile | undefined {
  const heir = owner && withSubclasses(owner).find(({ file }) => file.language === "java");
  return heir?.file ?? (owner && javaFilesAmong(owner.file.project.sourcesMentioning(...familyNamesOf(owner)))[0]);
}

function javaFilesAmong(files: readonly SourceFile[]): SourceFile[] {
  return files.filter(({ language }) => language === "java");
}

/** Without the module's name, which an `internal` member has and the build may not tell. */
function stemOf(name: string): string {
  return name.replace(/(?<=.)\$.*/, "");
}

/** The uses of one name, each resolved once for all the declarations that have it. */
function usesTable(
  words: (name: string) => string[],
  match: (site: Site, file: SourceFile, name: string) => JavaUse | undefined,
) {
  return memoizeByFolder((project, name) => {
    const bySymbol = new MultiMap<DeclarationSymbol, JavaUse>();
    const unresolved: JavaUse[] = [];
    for (const file of javaFilesAmong(project.sourcesMentioning(name))) {
      for (const site of sitesNaming(file, words(name))) {
        const use = match(site, file, name);
        if (use && !use.overloads) unresolved.push(use);
        else if (use) for (const { symbol } of use.overloads ?? []) bySymbol.add(symbol, use);
      }
    }
    return { bySymbol, unresolved };
  });
}

const constructionsOf = usesTable(
  (name) => [name, "super"],
  (site, file, name) => {
    const { expression } = site;
    const isOwn =
      expression.kind === "reference"
        ? expression.name === "new" && expression.receiver && file.slice(expression.receiver.span).includes(name)
        : expression.kind === "call"
          ? expression.callee.kind === "super"
          : calleeName(expression) === name;
    return isOwn ? useAt(site, file, "<init>") : undefined;
  },
);

const invocationsOf = usesTable(
  (name) => [name],
  (site, file, name) => {
    const { expression } = site;
    const written =
      expression.kind === "reference" ? expression.name : expression.kind === "call" && calleeName(expression);
    return written && stemOf(written) === name ? useAt(site, file, name) : undefined;
  },
);

function useAt(site: Site, file: SourceFile, name: string): JavaUse {
  const { expression } = site;
  if (!isCall(expression)) return { file, site, name };
  const overloads = overloadsAt(expression, site)?.members.map(({ member }) => member);
  return { file, site, name, operands: operandsOf(expression.arguments, site), overloads };
}

function receiverAt({ expression }: Site): Expression | undefined {
  const named = expression.kind === "call" ? expression.callee : expression;
  return named.kind === "member" || named.kind === "reference" ? named.receiver : undefined;
}
