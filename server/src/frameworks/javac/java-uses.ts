/** The Java code that may use a Kotlin declaration. What cannot be resolved counts as a use. */
import { jvmMembersOf, type JvmMember, type JvmParameter } from "../../jvm";
import type { Site } from "../../resolve/code-walk";
import { sitesNaming } from "../../resolve/uses/named-sites";
import { familyNamesOf, withSubclasses } from "../../resolve/uses/overrides";
import { calleeName, mayBeInstance, type Use } from "../../resolve/uses/usages";
import type { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import type { DeclarationSymbol } from "../../store/symbols";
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
  if (symbol.kind === "class" || symbol.kind === "constructor") {
    const { name } = symbol.kind === "class" ? symbol : symbol.owner;
    return javaFilesAmong(project.sourcesMentioning(name)).flatMap((file) =>
      [...sitesNaming(file, [name, "super"])].flatMap((site) => constructionAt(site, file, name, symbol) ?? []),
    );
  }
  const methods = jvmMembersOf(symbol).filter(({ member }) => member.kind === "method");
  const names = [...new Set(methods.map(({ member }) => stemOf(member.name)))];
  return javaFilesAmong(project.sourcesMentioning(...names)).flatMap((file) =>
    [...sitesNaming(file, names)].flatMap((site) => invocationAt(site, file, names, symbol) ?? []),
  );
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

function constructionAt(site: Site, file: SourceFile, name: string, symbol: DeclarationSymbol): JavaUse | undefined {
  const { expression } = site;
  if (expression.kind === "reference") {
    const isOwn =
      expression.name === "new" && expression.receiver && file.slice(expression.receiver.span).includes(name);
    return isOwn ? { file, site, name: "<init>" } : undefined;
  }
  const isSuper = expression.kind === "call" && expression.callee.kind === "super";
  const isNew = expression.kind === "new" && calleeName(expression) === name;
  return isSuper || isNew ? callAt(site, file, "<init>", symbol) : undefined;
}

function invocationAt(site: Site, file: SourceFile, names: string[], symbol: DeclarationSymbol): JavaUse | undefined {
  const { expression, environment } = site;
  const named = expression.kind === "call" ? expression.callee : expression.kind === "reference" && expression;
  if (!named || !("name" in named) || !names.includes(stemOf(named.name))) return undefined;
  const name = stemOf(named.name);
  const use = expression.kind === "call" ? callAt(site, file, name, symbol) : { file, site, name };
  if (!use || "overloads" in use) return use;
  return mayBeInstance(named.kind === "name" ? undefined : named.receiver, environment, symbol.owner) ? use : undefined;
}

function callAt(site: Site, file: SourceFile, name: string, symbol: DeclarationSymbol): JavaUse | undefined {
  const { expression } = site;
  if (!isCall(expression)) return undefined;
  const overloads = overloadsAt(expression, site)?.members.map(({ member }) => member);
  if (overloads && !overloads.some((member) => member.symbol === symbol)) return undefined;
  return { file, site, name, operands: operandsOf(expression.arguments, site), ...(overloads && { overloads }) };
}
