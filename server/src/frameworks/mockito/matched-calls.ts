/** The stubs and verifications whose arguments are matchers. Mockito wants one for every parameter of the JVM method. */
import { sitesIn, type Site } from "../../resolve/code-walk";
import { withLocal, type Environment } from "../../resolve/environment";
import { SCOPE_RECEIVER } from "../../resolve/lambda-scopes";
import { resolveCall, type ResolvedCall } from "../../resolve/typing/calls";
import type { SourceFile } from "../../store/files";
import { nameIndex } from "../../store/name-index";
import { importedAs } from "../../store/vocabulary";
import type { Expression, ExpressionOf } from "../../syntax/expressions";
import { matcherOwnerOf, mayNameMatcher, usesMockito } from "./matchers";

type Call = ExpressionOf<"call">;

export interface MatchedCall {
  call: Call;
  callee: ResolvedCall;
  environment: Environment;
  /** Where its first matcher comes from. */
  matcherOwner: string;
}

/** The calls with matchers that leave an argument to its default, for which none is recorded. */
export function callsOmittingMatchers(file: SourceFile): MatchedCall[] {
  const names = suspectNamesIn(file);
  if (names.length === 0) return [];
  return [...sitesIn(file, (text) => names.some((name) => text.includes(name)))].flatMap((site) => {
    const { expression: call, environment } = site;
    if (call.kind !== "call" || !("name" in call.callee) || !names.includes(call.callee.name)) return [];
    const [matcherOwner] = call.arguments.flatMap(({ value }) => matcherOwnerOf(value, environment) ?? []);
    const callee = matcherOwner && calleeOf(call, site);
    if (!matcherOwner || !callee || callee.defaulted.length === 0) return [];
    const { symbol } = callee;
    const isMember = symbol.kind === "function" && symbol.owner && !symbol.declaration.receiver;
    return isMember && isMadeOnMock(call, site) ? [{ call, callee, environment, matcherOwner }] : [];
  });
}

/** Any other call may be a helper's, which only passes the matchers on. */
function isMadeOnMock({ callee }: Call, site: Site): boolean {
  if (callee.kind === "member" && mockIn(callee.receiver) !== callee.receiver) return true;
  const holder = (site.parent?.expression.kind === "lambda" ? site.parent : site).parent?.expression;
  // MockK's `verify { mock.call() }` names its mock, and that of mockito-kotlin does not.
  const holders =
    callee.kind === "member" ? /^(when|whenever|given)(Blocking)?$/ : /^(on|verify|whenever)(Blocking|Generic)?$/;
  return holder?.kind === "call" && holders.test(nameOf(holder));
}

function calleeOf(call: Call, site: Site): ResolvedCall | undefined {
  const { callee } = call;
  if (callee.kind === "member")
    return resolveCall({ ...call, callee: { ...callee, receiver: mockIn(callee.receiver) } }, site.environment);
  const mock = mockAround(site);
  return mock && resolveCall(call, withLocal(site.environment, { name: SCOPE_RECEIVER, initializer: mock }));
}

function nameOf({ callee }: Call): string {
  return callee.kind === "name" || callee.kind === "member" ? callee.name : "";
}

/** The `mock` of `verify(mock)`, `doReturn(…).when(mock)` and `then(mock).should()`. */
function mockIn(receiver: Expression): Expression {
  if (receiver.kind !== "call") return receiver;
  if (nameOf(receiver) === "should" && receiver.callee.kind === "member") return mockIn(receiver.callee.receiver);
  const passesMock = /^(verify|when|whenever|given|then)$/.test(nameOf(receiver));
  return (passesMock && receiver.arguments[0]?.value) || receiver;
}

/** The mock that is `this` in mockito-kotlin's lambdas: `mock<T> { on { … } }`, `mock.stub { on { … } }`, `verifyBlocking(mock) { … }`. */
function mockAround(site: Site): Expression | undefined {
  for (let each = site.parent; each; each = each.parent) {
    const { expression: call } = each;
    if (call.kind !== "call" || call.arguments.at(-1)?.value.kind !== "lambda") continue;
    const name = nameOf(call);
    const [first, second] = call.arguments;
    if (name === "stub" && call.callee.kind === "member") return call.callee.receiver;
    if (second && /^(stubbing|spy|verify|verifyBlocking|wheneverBlocking)$/.test(name)) return first?.value;
    if (name === "mock") return call.typeArguments.length > 0 ? call : asDeclared(each);
  }
  return undefined;
}

/** `val stock: Stock = mock { … }` takes its type from the variable. */
function asDeclared({ expression, parent, environment: { scope } }: Site): Expression | undefined {
  const holder = parent?.expression;
  const ofProperty = !holder && scope.kind === "property" ? scope.declaration.type : undefined;
  const type = holder?.kind === "variables" ? holder.variables[0]?.type : ofProperty;
  return type && { kind: "cast", operator: "as", operand: expression, type, span: expression.span };
}

const filesWithDefaulted = nameIndex((file) =>
  file.outline.defaulted.filter(({ kind }) => kind === "function").map(({ name }) => [name, file] as const),
);

/** Strings, comments, a name with what opens its arguments, and any other parenthesis. */
const TOKEN =
  /"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)'|\/\/.*|\/\*[^]*?\*\/|(?:`([^`\n]+)`|([\p{L}_][\p{L}\p{N}_]*))(?:(?:<[\w\s<>,.?*]{1,200}>)? ?([({]))?|[()]/gu;

/** With no parse: the functions that are given a matcher here, and of whose name some function has a default. */
export function suspectNamesIn(file: SourceFile): string[] {
  if (file.language !== "kotlin" || !usesMockito(file)) return [];
  const { project, text } = file;
  const hasAliases = file.mentions("as");
  const isMatcherName = (name: string) =>
    mayNameMatcher(name) ||
    (hasAliases && text.includes(`as ${name}`) && importedAs(project, name).some(mayNameMatcher));
  const open: string[] = [];
  const names = new Set<string>();
  const known = new Map<string, boolean>();
  for (const [token, quoted, plain, opener] of text.matchAll(TOKEN)) {
    const name = quoted ?? plain ?? "";
    if (opener && !known.has(name)) known.set(name, isMatcherName(name));
    if (opener && known.get(name)) names.add(open.at(-1) ?? "");
    if (token === ")") open.pop();
    else if (token === "(" || opener === "(") open.push(name);
  }
  return [...names].filter((name) => name !== "" && filesWithDefaulted(project, name).length > 0);
}
