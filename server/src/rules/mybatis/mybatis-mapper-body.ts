import { makeExtensionFunction } from "../../fixes/mybatis/extension-function";
import { keepsBodiesApart } from "../../frameworks/common/interface-bodies";
import { mayDeclareMapper } from "../../frameworks/mybatis/mappers/mapper-candidates";
import { mappersOffering, mayInheritStatement, statementsOf } from "../../frameworks/mybatis/mappers/mappers";
import { isDefaultMethod, jvmMembersOf } from "../../jvm";
import { symbolsIn, type ClassSymbol, type FunctionSymbol, type PropertySymbol } from "../../store/symbols";
import type { Rule, RuleFinding } from "../rule";
import { bodyKeptApart, relatedJvmDefault, wayOutOfDefaultImpls } from "../wording/interface-bodies";

export const mybatisMapperBody: Rule = {
  id: "mybatis-mapper-body",
  summary: "A mapper function's body is no JVM default method, so MyBatis never runs it",
  concerns: (file) => mayDeclareMapper(file) && keepsBodiesApart(file),
  *check(file) {
    if (!keepsBodiesApart(file)) return;
    yield* symbolsIn(file, "function").flatMap((each) => checkMethod(each) ?? []);
    yield* symbolsIn(file, "property").flatMap((each) => checkGetter(each) ?? []);
  },
  traces: [
    {
      pattern: /Invalid bound statement \(not found\): (?<class>[^\s-]+)\.(?<member>[^\s.-]+)(?!\S)/,
      cause:
        "Unless the compiler writes JVM default methods, an interface function with a body is abstract in the class " +
        "file. MyBatis then looks for a statement of its name instead of running the body.",
    },
  ],
};

function checkMethod(method: FunctionSymbol): RuleFinding | undefined {
  const { declaration, owner, name } = method;
  if (!declaration.body || !owner || isDefaultMethod(method) !== "no") return undefined;
  const [mapper] = mappersOffering(method);
  // With a statement of its name, the call works and the body is merely ignored.
  if (!mapper || statementsOf(method).length > 0 || mayInheritStatement(method)) return undefined;
  return { ...report(method, name, mapper), fixes: () => [makeExtensionFunction(method, owner) ?? []].flat() };
}

function checkGetter(property: PropertySymbol): RuleFinding | undefined {
  if (!property.declaration.getter?.body || isDefaultMethod(property) !== "no") return undefined;
  const [mapper] = mappersOffering(property);
  if (!mapper) return undefined;
  const getter = jvmMembersOf(property).find(({ member }) => member.origin === "getter")?.member;
  if (!getter?.nameKnown || getter.annotations.length > 0) return undefined;
  const hasStatement = statementsOf(property, getter.name).length > 0;
  return hasStatement || mayInheritStatement(property, getter.name) ? undefined : report(property, getter.name, mapper);
}

function report(member: FunctionSymbol | PropertySymbol, jvmName: string, mapper: ClassSymbol): RuleFinding {
  return {
    severity: "error",
    span: member.declaration.nameSpan,
    message:
      `Every call of \`${member.name}\` throws: MyBatis takes it for a query, and never runs its body. ` +
      `${bodyKeptApart(member, jvmName)}: "Invalid bound statement (not found): ${mapper.binaryName}.${jvmName}". ` +
      wayOutOfDefaultImpls(member),
    related: relatedJvmDefault(member.file),
  };
}
