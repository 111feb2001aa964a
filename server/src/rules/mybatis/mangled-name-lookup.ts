import { factsOf } from "../../builds";
import { renameStatements } from "../../fixes/mybatis/rename-statement";
import { annotatedStatementOf } from "../../frameworks/mybatis/mappers/annotated-mappers";
import { mayDeclareMapper } from "../../frameworks/mybatis/mappers/mapper-candidates";
import { statementsOf } from "../../frameworks/mybatis/mappers/mappers";
import {
  isDerivedQuery,
  readsMangledNames,
  REPOSITORY_WORDS,
  SPRING_DATA_UNMANGLES,
} from "../../frameworks/spring-data/repositories";
import { jvmMembersOf, type JvmMember } from "../../jvm";
import { mayUseValueClass } from "../../jvm/types/value-class-names";
import { symbolsIn, type ClassSymbol, type FunctionSymbol } from "../../store/symbols";
import type { Rule, RuleFinding } from "../rule";
import { related } from "../wording";

export const mangledNameLookup: Rule = {
  id: "mangled-name-lookup",
  summary: "A value class mangles the JVM name by which MyBatis or Spring Data finds a query",
  concerns: (file) =>
    file.language === "kotlin" &&
    file.mentions("interface") &&
    mayUseValueClass(file) &&
    (mayDeclareMapper(file) || (REPOSITORY_WORDS.occursIn(file) && readsMangledNames(file))),
  check: (file) =>
    file.language === "kotlin" ? symbolsIn(file, "function").flatMap((each) => checkMethod(each) ?? []) : [],
  traces: [
    {
      pattern: /Invalid bound statement \(not found\): (?<class>[^\s-]+)\.(?<member>[^\s.-]+)-[\w-]+/,
      cause:
        "A value class in the signature adds a hash to the function's JVM name, and the XML statement has the plain name.",
    },
    {
      pattern: /No property '?[^\s'-]+-[\w-]*'? found for type/,
      cause:
        "A value class in the signature adds a hash to the function's JVM name. " +
        `Before ${SPRING_DATA_UNMANGLES}, Spring Data takes the hash for a part of the property's name.`,
    },
  ],
};

function checkMethod(method: FunctionSymbol): RuleFinding | undefined {
  const { owner, declaration, name } = method;
  if (owner?.declaration.classKind !== "interface" || declaration.body) return undefined;
  const member = jvmMembersOf(method).find((each) => each.member.origin === "declared")?.member;
  if (!member?.name.startsWith(`${name}-`)) return undefined;
  return checkMapperMethod(method, owner, member) ?? checkDerivedQuery(method, owner, member);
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
      `${describeMangling(member)} MyBatis looks for a statement of that name, and the XML has \`${method.name}\`, so a call throws ${thrown}. ` +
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
      `${describeMangling(member)} Spring Data ${version ?? ""} derives the query from that name, hash included, and stops at start-up with "No property '…' found for type". ` +
      `Use the wrapped type in the signature, add \`@Query\`, or move to Spring Data ${SPRING_DATA_UNMANGLES} or later.`,
    related: evidence ? [{ ...evidence, message: "Spring Data comes from here" }] : [],
  };
}

function describeMangling(member: JvmMember): string {
  return `A value class in the signature makes this function's JVM name \`${shownName(member)}\`.`;
}

function shownName({ name, nameKnown, symbol }: JvmMember): string {
  return nameKnown ? name : `${symbol.name}-…`;
}
