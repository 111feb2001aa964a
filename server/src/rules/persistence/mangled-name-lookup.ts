import { factsOf } from "../../builds";
import { addJvmName, stateNameIn } from "../../fixes/annotations/state-name";
import { renameStatements } from "../../fixes/mybatis/rename-statement";
import { locatedStatementOf, LOCATOR_WORDS } from "../../frameworks/jdbi/sql-locator";
import { annotatedStatementOf } from "../../frameworks/mybatis/mappers/annotated-mappers";
import { mayDeclareMapper } from "../../frameworks/mybatis/mappers/mapper-candidates";
import { statementsOf } from "../../frameworks/mybatis/mappers/mappers";
import { findScanFor, mayBeScanned } from "../../frameworks/reflections/method-scans";
import {
  isDerivedQuery,
  readsMangledNames,
  REPOSITORY_WORDS,
  SPRING_DATA_UNMANGLES,
} from "../../frameworks/spring-data/repositories";
import { findRequestByPlainName, unnamedBeanMarkOf } from "../../frameworks/spring/bean-names";
import { BEAN } from "../../frameworks/spring/names";
import { jvmMembersOf, type JvmMember } from "../../jvm";
import { mayUseValueClass } from "../../jvm/types/value-class-names";
import type { SourceFile } from "../../store/files";
import { symbolsIn, type ClassSymbol, type FunctionSymbol } from "../../store/symbols";
import { vocabulary } from "../../store/vocabulary";
import { hasModifier } from "../../syntax/records";
import type { Rule, RuleFinding } from "../rule";
import { related } from "../wording";

const BEAN_WORDS = vocabulary([BEAN]);

const HASHED = "A value class in the signature adds a hash to the function's JVM name";
const SUFFIXED = "An `internal` function's JVM name ends in `$` and the module's name";

export const mangledNameLookup: Rule = {
  id: "mangled-name-lookup",
  summary: "A value class or `internal` mangles the JVM name by which a framework finds a query, a bean or a method",
  concerns: (file) => file.language === "kotlin" && (mayLookUpHashedName(file) || mayLookUpInternalName(file)),
  check: (file) =>
    file.language === "kotlin" ? symbolsIn(file, "function").flatMap((each) => checkMethod(each) ?? []) : [],
  traces: [
    {
      pattern: /Invalid bound statement \(not found\): (?<class>[^\s-]+)\.(?<member>[^\s.-]+)-[\w-]+/,
      cause: `${HASHED}, and the XML statement has the plain name.`,
    },
    {
      pattern:
        /No property '?[^\s'-]+-[\w-]*'? found for type|Unable to locate Attribute +with (?:the )+given name \[[^\s\]-]+-[\w-]*\]/,
      cause: `${HASHED}. Before ${SPRING_DATA_UNMANGLES}, Spring Data takes the hash for a part of the property's name.`,
    },
    {
      pattern: /Cannot find classpath resource at \S*?(?<class>[^\s/]+)\/(?<member>[^\s/-]+)-[\w-]+\.sql/,
      cause: `${HASHED}, and JDBI looks for a resource of that name.`,
    },
    ...[
      /No bean named '(?<member>\w+)' available/,
      /No qualifying bean of type .*?(?:Qualifier|Named)\((?:value=)?"?(?<member>\w+)/,
      /No qualifying bean of type .*? found \d+: \S*?(?<member>\w+)\$\w/,
    ].map((pattern) => ({
      pattern,
      needsFinding: true,
      cause: `${SUFFIXED}, and Spring names a \`@Bean\` function's bean after that.`,
    })),
    ...[
      /Can't resolve member named (?!default\b)\S+ for class (?<class>\S+)\.(?<member>\w+)/,
      /could not get type for name (?<class>\S+\.\p{Lu}[^\s.]*)\.(?<member>\p{Ll}\w*)\b/u,
    ].map((pattern) => ({
      pattern,
      cause: `${SUFFIXED}. org.reflections takes that \`$\` for the end of a class name.`,
    })),
  ],
};

function mayLookUpHashedName(file: SourceFile): boolean {
  return (
    file.mentions("interface") &&
    mayUseValueClass(file) &&
    (mayDeclareMapper(file) ||
      LOCATOR_WORDS.occursIn(file) ||
      (REPOSITORY_WORDS.occursIn(file) && readsMangledNames(file)))
  );
}

function mayLookUpInternalName(file: SourceFile): boolean {
  return file.mentions("internal") && (BEAN_WORDS.occursIn(file) || mayBeScanned(file));
}

function checkMethod(method: FunctionSymbol): RuleFinding | undefined {
  const { owner, declaration, name } = method;
  const isAbstract = owner?.declaration.classKind === "interface" && !declaration.body;
  if (!owner || (!isAbstract && (declaration.annotations.length === 0 || !hasModifier(declaration, "internal"))))
    return undefined;
  const member = jvmMembersOf(method).find((each) => each.member.origin === "declared")?.member;
  if (!isAbstract)
    return member?.name.includes("$") ? (checkBean(method, member) ?? checkScanned(method, member)) : undefined;
  if (!member?.name.startsWith(`${name}-`)) return undefined;
  return (
    checkMapperMethod(method, owner, member) ??
    checkDerivedQuery(method, owner, member) ??
    checkSqlObject(method, member)
  );
}

function checkMapperMethod(method: FunctionSymbol, mapper: ClassSymbol, member: JvmMember): RuleFinding | undefined {
  // An annotation's statement is registered under the JVM name, and so is found.
  if (annotatedStatementOf(method) || statementsOf(method, member.name).length > 0) return undefined;
  const statements = statementsOf(method);
  if (statements.length === 0) return undefined;
  const thrown = `"Invalid bound statement (not found): ${mapper.binaryName}.${shownName(member)}"`;
  return {
    severity: "error",
    span: method.declaration.nameSpan,
    message:
      `Every call of \`${method.name}\` throws: MyBatis cannot find its statement. ${describeMangling(member)} The XML has the plain name: ${thrown}. ` +
      "Use the wrapped type in the signature, or give the statement the JVM name.",
    related: statements.map((statement) => related(statement, "The statement has the plain name")),
    fixes: () => renameStatements(method, mapper, member, statements),
  };
}

function checkDerivedQuery(
  method: FunctionSymbol,
  repository: ClassSymbol,
  member: JvmMember,
): RuleFinding | undefined {
  const { declaration, file } = method;
  if (!readsMangledNames(file) || !isDerivedQuery(method, repository)) return undefined;
  const { version, evidence } = factsOf(file).libraries["spring-data"];
  return {
    severity: "error",
    span: declaration.nameSpan,
    message:
      `The application cannot start: Spring Data can derive no query from \`${method.name}\`. ${describeMangling(member)} ` +
      `Spring Data ${version ?? ""} reads the hash too: "No property '…' found for type", or "Unable to locate Attribute". ` +
      `Use the wrapped type in the signature, add \`@Query\`, or move to Spring Data ${SPRING_DATA_UNMANGLES} or later.`,
    related: evidence ? [{ ...evidence, message: "Spring Data comes from here" }] : [],
  };
}

function checkSqlObject(method: FunctionSymbol, member: JvmMember): RuleFinding | undefined {
  const located = locatedStatementOf(method);
  if (!located) return undefined;
  return {
    severity: "error",
    span: method.declaration.nameSpan,
    message:
      `Every call of \`${method.name}\` throws: JDBI cannot find its SQL. ${describeMangling(member)} ` +
      `JDBI looks for a file of that name: "Cannot find classpath resource". State the name in the annotation.`,
    related: [
      related({ file: method.file, span: located.locator.syntax.span }, "This makes JDBI look the SQL up by name"),
    ],
    fixes: () => [stateNameIn(located.statement, method)],
  };
}

function checkBean(method: FunctionSymbol, member: JvmMember): RuleFinding | undefined {
  const mark = unnamedBeanMarkOf(method);
  const request = mark && findRequestByPlainName(method);
  if (!mark || !request) return undefined;
  const thrown = request.by === "name" ? "NoSuchBeanDefinitionException" : "NoUniqueBeanDefinitionException";
  return {
    // A library, or a bean of a profile, may answer to the name.
    severity: "warning",
    span: method.declaration.nameSpan,
    message:
      `Spring finds no bean named \`${method.name}\`, because the function is \`internal\`. ` +
      `The bean has the JVM name, \`${shownName(member)}\`, so asking for it throws "${thrown}". State the name in \`@Bean\`.`,
    related: [related(request, "The bean is asked for by its plain name")],
    fixes: () => [stateNameIn(mark, method)],
  };
}

function checkScanned(method: FunctionSymbol, member: JvmMember): RuleFinding | undefined {
  const scan = findScanFor(method);
  if (!scan) return undefined;
  const [harm, outcome] = scan.throws
    ? [`org.reflections throws when it scans \`${method.name}\``, `: "Can't resolve member named"`]
    : [`org.reflections silently leaves out \`${method.name}\``, ""];
  return {
    severity: scan.throws ? "error" : "warning",
    span: method.declaration.nameSpan,
    message:
      `${harm}, because the function is \`internal\`. Its JVM name is \`${shownName(member)}\`, ` +
      `and the scanner takes the \`$\` for the end of a class name${outcome}. Make it public, or add \`@JvmName\`.`,
    related: [related(scan, "The scan asks for this annotation")],
    fixes: () => [addJvmName(method)],
  };
}

function describeMangling(member: JvmMember): string {
  return `A value class in the signature makes its JVM name \`${shownName(member)}\`.`;
}

function shownName({ name, nameKnown, symbol }: JvmMember): string {
  return nameKnown ? name : `${name.slice(0, symbol.name.length + 1)}…`;
}
