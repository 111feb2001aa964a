import { makeExtensionFunction } from "../../fixes/mybatis/extension-function";
import { keepsBodiesApart } from "../../frameworks/common/interface-bodies";
import { findProxyOffering, mayDeclareRepositoryPart, servingOf } from "../../frameworks/spring-data/repositories";
import { isDefaultMethod } from "../../jvm";
import { getterName } from "../../jvm/declarations/accessor-names";
import { symbolsIn, type FunctionSymbol, type PropertySymbol } from "../../store/symbols";
import type { Rule, RuleFinding } from "../rule";
import { bodyKeptApart, relatedJvmDefault, wayOutOfDefaultImpls } from "../wording/interface-bodies";

/** A body or a getter follows a parameter list, with at most a type between. Most repositories have neither. */
const BODY = /\)[^(){}=]*[={]/;

export const repositoryFunctionBody: Rule = {
  id: "repository-function-body",
  summary: "A repository function's body is no JVM default method, so Spring Data never runs it",
  concerns: (file) => mayDeclareRepositoryPart(file) && keepsBodiesApart(file) && BODY.test(file.text),
  check: (file) =>
    mayDeclareRepositoryPart(file) && keepsBodiesApart(file)
      ? [
          ...symbolsIn(file, "function").filter(({ declaration }) => declaration.body),
          ...symbolsIn(file, "property").filter(({ declaration }) => declaration.getter?.body),
        ].flatMap(checkMember)
      : [],
  traces: [
    {
      pattern: /No property '?(?<member>\w+)'? found for type/,
      needsFinding: true,
      cause:
        "Unless the compiler writes JVM default methods, an interface function with a body is abstract in the class " +
        "file. Spring Data then derives a query from its name instead of running the body.",
    },
  ],
};

function checkMember(member: FunctionSymbol | PropertySymbol): RuleFinding[] {
  const { owner, declaration, file, name } = member;
  if (owner?.declaration.classKind !== "interface" || isDefaultMethod(member) !== "no" || !findProxyOffering(member))
    return [];
  const jvmName = member.kind === "function" ? name : getterName(name);
  const skipped = `Spring Data never runs the body of \`${name}\`.`;
  const [harm, outcome] = {
    supplied: [skipped, "The query or the built-in method runs in its place, with no error."],
    derived: [skipped, "A query derived from the name runs in its place with no error, or start-up fails."],
    none: [
      `The application cannot start: Spring Data takes \`${name}\` for a query.`,
      `It throws "No property '${jvmName}' found for type".`,
    ],
  }[member.kind === "function" ? servingOf(member) : "none"];
  return [
    {
      severity: "error",
      span: declaration.nameSpan,
      message: `${harm} ${bodyKeptApart(member, jvmName)}. ${outcome} ${wayOutOfDefaultImpls(member)}`,
      related: relatedJvmDefault(file),
      fixes: () => (member.kind === "function" ? [makeExtensionFunction(member, owner)] : []),
    },
  ];
}
