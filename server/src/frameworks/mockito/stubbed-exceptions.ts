/** The stubs that Mockito rejects, as they throw a checked exception that the stubbed method does not declare. */
import { factsOf } from "../../builds";
import { isBefore } from "../../builds/versions";
import { sitesIn, type Site } from "../../resolve/code-walk";
import { classLiteralType } from "../../resolve/constants";
import { calledName, withOuterSites } from "../../resolve/control-flow";
import { findLocal, type Environment } from "../../resolve/environment";
import { membersNamed, symbolsNamed } from "../../resolve/members";
import { importsNamed, resolveType, resolveTypeArguments, starImportsOf } from "../../resolve/names";
import { typeOf, typeOfSymbol } from "../../resolve/typing";
import { resolveCall } from "../../resolve/typing/calls";
import type { SourceFile } from "../../store/files";
import type { ClassSymbol, FunctionSymbol, PropertySymbol } from "../../store/symbols";
import { classOf, type Type } from "../../store/types";
import type { Expression, ExpressionOf } from "../../syntax/expressions";
import { hasModifier } from "../../syntax/records";
import { checkedException, checkedValueOf, type CheckedException } from "../common/exceptions/checked";
import { isDeclaredBy, withOverridden } from "../common/exceptions/declared";

type Call = ExpressionOf<"call">;
type Member = FunctionSymbol | PropertySymbol;

export interface RejectedStub {
  /** The call of `thenThrow` or its kin. */
  call: Call;
  /** The first argument that Mockito rejects. */
  argument: Expression;
  exceptions: CheckedException[];
  stubbed: Member;
}

const THROWING = ["thenThrow", "doThrow", "willThrow"];

/** From this release, mockito-kotlin's own `doThrow` and `willThrow` throw from an answer, which is not validated. */
const MOCKITO_KOTLIN_SKIPS_VALIDATION = "6.2.0";

export function mayStubExceptions(file: SourceFile): boolean {
  return THROWING.some((name) => file.mentions(name)) && (/mockito/i.test(file.text) || file.packageName === "");
}

export function rejectedStubsIn(file: SourceFile): RejectedStub[] {
  if (!mayStubExceptions(file)) return [];
  return [...sitesIn(file, (code) => code.includes("Throw"))].flatMap((site) => {
    const { expression: call, environment } = site;
    if (call.kind !== "call" || !THROWING.includes(calledName(call) ?? "")) return [];
    const thrown = call.arguments.flatMap(({ value, spread }) => (spread ? [] : thrownBy(value, environment)));
    const stubbed = thrown.length > 0 && isValidated(call, file) ? stubbedBy(call, site) : undefined;
    if (!stubbed || !isKnownInFull(stubbed)) return [];
    const rejected = thrown.filter(
      ({ exception }) => !withOverridden(stubbed).some((each) => isDeclaredBy(each, exception)),
    );
    const [first] = rejected;
    return first
      ? [{ call, argument: first.argument, exceptions: rejected.map(({ exception }) => exception), stubbed }]
      : [];
  });
}

function thrownBy(
  argument: Expression,
  environment: Environment,
): { argument: Expression; exception: CheckedException }[] {
  const value = (argument.kind === "lambda" ? argument.statements.at(-1) : undefined) ?? argument;
  const exception =
    checkedException(classLiteralType(value, environment.scope), true) ?? checkedValueOf(value, environment);
  return exception ? [{ argument, exception }] : [];
}

/** What a library's method declares cannot be seen, and Mockito accepts that for an override. */
function isKnownInFull(member: Member): boolean {
  const root = withOverridden(member).at(-1) ?? member;
  return (
    member.file.language === "kotlin" && !hasModifier(root.declaration, "override") && !member.declaration.receiver
  );
}

function isValidated(call: Call, file: SourceFile): boolean {
  const name = calledName(call) ?? "";
  if (name === "thenThrow" || file.language === "java") return true;
  const sources = [...importsNamed(file, name).map(({ path }) => path.join(".")), ...starImportsOf(file)];
  const isQualified = call.callee.kind === "member" && /Mockito$/.test(file.slice(call.callee.receiver.span));
  if (isQualified || !sources.some((each) => each.startsWith("org.mockito.kotlin"))) return true;
  const library = factsOf(file).dependencies.find(({ artifact }) => artifact === "mockito-kotlin");
  return isBefore(library?.version, MOCKITO_KOTLIN_SKIPS_VALIDATION);
}

const FURTHER_ANSWER = /^(then|do|will)(\p{Lu}|$)/u;
const TAKING_CALL = ["when", "whenever", "wheneverBlocking", "given", "givenBlocking"];
const TAKING_MOCKS_CALL = ["on", "onBlocking", "onGeneric"];

function stubbedBy(call: Call, site: Site): Member | undefined {
  let start = call;
  while (
    FURTHER_ANSWER.test(calledName(start) ?? "") &&
    start.callee.kind === "member" &&
    start.callee.receiver.kind === "call"
  ) {
    start = start.callee.receiver;
  }
  const name = calledName(start) ?? "";
  if (FURTHER_ANSWER.test(name)) return stubbedAfterwards(site);
  const given = start.arguments.at(-1)?.value;
  const use = given?.kind === "lambda" ? given.statements.at(-1) : given;
  if (!use) return undefined;
  if (TAKING_MOCKS_CALL.includes(name)) return memberUsed(mockAround(site), use);
  const access = use.kind === "call" ? use.callee : use;
  if (!TAKING_CALL.includes(name) || access.kind !== "member") return undefined;
  const resolved = use.kind === "call" ? resolveCall(use, site.environment)?.symbol : undefined;
  if (resolved) return resolved.kind === "function" ? resolved : undefined;
  return memberUsed(mockedClassOf(access.receiver, site.environment), use);
}

/** `doThrow(…).when(mock).load()` */
function stubbedAfterwards(site: Site): Member | undefined {
  for (let link: Site | undefined = site; link?.parent?.expression.kind === "member"; link = link.parent.parent) {
    const { expression, environment, parent } = link;
    if (expression.kind !== "call" || !TAKING_CALL.includes(calledName(expression) ?? "")) continue;
    const mock = expression.arguments[0]?.value;
    const outer = parent.parent?.expression;
    const use = outer?.kind === "call" && outer.callee === parent.expression ? outer : parent.expression;
    return mock && memberUsed(mockedClassOf(mock, environment), use);
  }
  return undefined;
}

/** The class of `mock<T> { … }`, `mock.stub { … }` or `stubbing(mock) { … }`. */
function mockAround(site: Site): ClassSymbol | undefined {
  const around = withOuterSites(site).find(({ expression }) => expression.kind === "lambda")?.parent;
  if (around?.expression.kind !== "call") return undefined;
  const { expression: call, environment } = around;
  const name = calledName(call);
  if (name === "stub" && call.callee.kind === "member") return mockedClassOf(call.callee.receiver, environment);
  if (name === "stubbing" && call.arguments[0]) return mockedClassOf(call.arguments[0].value, environment);
  return mockedClassOf(call, environment) ?? classOf(expectedTypeAt(around));
}

/** `mock { … }` takes its type from the variable or the parameter that it is given to. */
function expectedTypeAt({ expression, environment, parent }: Site): Type | undefined {
  const { scope } = environment;
  const holder = parent?.expression;
  if (!holder) return scope.kind === "property" ? typeOfSymbol(scope) : undefined;
  if (holder.kind === "assignment") return typeOf(holder.left, environment);
  const declared = holder.kind === "variables" ? holder.variables[0]?.type : undefined;
  if (declared) return resolveType(declared, scope);
  const callee = holder.kind === "call" ? resolveCall(holder, environment) : undefined;
  const index = callee?.bound.findIndex((given) => given.some(({ value }) => value === expression)) ?? -1;
  const parameter = callee?.symbol.declaration.parameters[index];
  return parameter && resolveType(parameter.type, callee.symbol);
}

/** Also where the type is only that of `mock<T>()`, `mock(T::class.java)` or `spy(T())`. */
function mockedClassOf(mock: Expression, environment: Environment): ClassSymbol | undefined {
  const known = classOf(typeOf(mock, environment));
  if (known) return known;
  if (mock.kind === "name") {
    const local = findLocal(environment, mock.name);
    if (local) return local.initializer && madeBy(local.initializer, local.outer);
    const property = symbolsNamed(mock.name, environment.scope).flat()[0]?.symbol;
    const initializer = property?.kind === "property" ? property.declaration.initializer : undefined;
    return property && initializer && madeBy(property.file.code(initializer), { scope: property });
  }
  return madeBy(mock, environment);
}

function madeBy(call: Expression, environment: Environment): ClassSymbol | undefined {
  if (call.kind !== "call" || !["mock", "spy"].includes(calledName(call) ?? "")) return undefined;
  const [stated] = resolveTypeArguments(call.typeArguments, environment.scope);
  const given = call.arguments[0]?.value;
  return (
    classOf(stated?.type) ??
    (given && (classOf(classLiteralType(given, environment.scope)) ?? classOf(typeOf(given, environment))))
  );
}

/** Among overloads, only the number of arguments decides: a matcher has no telling type. */
function memberUsed(mocked: ClassSymbol | undefined, use: Expression): Member | undefined {
  const access = use.kind === "call" ? use.callee : use;
  if (!mocked || (access.kind !== "member" && access.kind !== "name")) return undefined;
  const fitting = membersNamed(mocked, access.name)
    .map(({ symbol }) => symbol)
    .filter((each) =>
      use.kind === "call"
        ? each.kind === "function" && each.declaration.parameters.length >= use.arguments.length
        : each.kind === "property",
    );
  const [nearest] = fitting;
  return nearest && fitting.every((each) => withOverridden(nearest).includes(each)) ? nearest : undefined;
}
