import { classArgumentsOf } from "../../frameworks/reflection/class-arguments";
import { assuming } from "../../frameworks/reflection/classes";
import { classWithoutSoleConstructor, missingFromMap } from "../../frameworks/reflection/required-arguments";
import { pairingOf, useCallBy } from "../../fixes/reflection/use-call-by";
import { parametersOf, type Call, type KotlinMember } from "../../frameworks/reflection/callables";
import { optionalTestFor, spreadsOnlyRequired } from "../../frameworks/reflection/chosen-by-optional";
import { expectsFailure } from "../../frameworks/reflection/expected-failures";
import { mayListMembers, mayReflectOnReference, memberAt, type Selection } from "../../frameworks/reflection/members";
import { accessAt } from "../../frameworks/reflection/origins";
import { fileAt, mentionsAny, nameOf, sitesMatching } from "../../frameworks/reflection/sites";
import { erase, noArgApplies } from "../../jvm";
import { counted, listedNames } from "../../prose";
import type { Site } from "../../resolve/code-walk";
import { typeOf } from "../../resolve/typing";
import type { SourceFile } from "../../store/files";
import { hasModifier } from "../../syntax/records";
import type { Rule, RuleFinding } from "../rule";
import { declaredAt, related, shownName } from "../wording";

const CALLING = /\b(call(Suspend)?(By)?|createInstance)\s*\(/;
const METHODS = ["call", "callSuspend", "callBy", "callSuspendBy", "createInstance"];

const NO_SOLE_CONSTRUCTOR = "Class should have a single no-arg constructor";
const NO_ARGUMENT = "No argument provided for a required parameter";

const MAX_NAMES_SHOWN = 4;

export const reflectCallSkipsDefaults: Rule = {
  id: "reflect-call-skips-defaults",
  summary: "A reflective call lacks an argument that no default fills in",
  concerns,
  check: (file) => (concerns(file) ? sitesMatching(file, CALLING).flatMap((site) => checkCall(site) ?? []) : []),
  traces: [
    {
      pattern: /Callable expects \d+ arguments, but \d+ were provided/,
      cause:
        "Defaults are filled in by a separate synthetic member. `call` goes to the full signature, and only `callBy` uses that member.",
    },
    {
      pattern: new RegExp(`${NO_SOLE_CONSTRUCTOR}: class (?<class>[\\w.$]+)`),
      cause: "`createInstance` needs exactly one constructor whose parameters all have defaults.",
    },
    {
      pattern: new RegExp(NO_ARGUMENT),
      cause: "`callBy` fills in defaults only. The instance of a member that is not bound is a parameter without one.",
    },
  ],
};

function concerns(file: SourceFile): boolean {
  if (!mentionsAny(file, METHODS, CALLING)) return false;
  if (file.language === "java") return file.mentions("KClasses");
  return (
    file.mentions("isOptional") ||
    (file.mentions("createInstance") && file.mentions("reflect")) ||
    mayListMembers(file) ||
    mayReflectOnReference(file)
  );
}

function checkCall(site: Site): RuleFinding | undefined {
  const { name = "", nameSpan, receiver, arguments: given } = accessAt(site) ?? {};
  if (!METHODS.includes(name) || !nameSpan || !receiver || !given) return undefined;
  const call = { site, name, nameSpan, receiver, given };
  const finding = checkResolved(call) ?? checkChosen(call) ?? checkThroughParameter(call);
  return finding && !expectsFailure(site, "IllegalArgumentException") ? finding : undefined;
}

function checkResolved(call: Call): RuleFinding | undefined {
  if (call.name === "createInstance") return checkCreateInstance(call);
  const selection = memberAt(call.receiver);
  return selection && (call.name.endsWith("By") ? checkCallBy(call, selection) : checkKnown(call, selection));
}

/** The fix must suit every class that may arrive, which only a call with no arguments is sure to. */
function checkThroughParameter(call: Call): RuleFinding | undefined {
  for (const argument of classArgumentsOf(call.site)) {
    const finding = assuming(argument, () => checkResolved(call));
    if (!finding || expectsFailure(argument.call, "IllegalArgumentException")) continue;
    const caller = related(
      { file: fileAt(argument.call), span: argument.call.expression.span },
      "The class comes from here",
    );
    return {
      ...finding,
      related: [caller, ...(finding.related ?? [])],
      fixes: call.given.length === 0 ? finding.fixes : undefined,
    };
  }
  return undefined;
}

function checkCreateInstance(call: Call): RuleFinding | undefined {
  const { symbol, fitting } = classWithoutSoleConstructor(call) ?? {};
  if (!symbol || !fileAt(call.site).mentions("reflect")) return undefined;
  return {
    severity: "error",
    span: call.nameSpan,
    message:
      `\`createInstance\` cannot create ${shownName(symbol)}, and throws "${NO_SOLE_CONSTRUCTOR}". It needs exactly one ` +
      `constructor whose parameters all have defaults, and there ${fitting ? `are ${fitting}` : "is none"}. ` +
      (fitting
        ? "Remove one, or call the one that you mean."
        : "Give each a default, or pass the arguments with `callBy`."),
    related: [declaredAt(symbol)],
  };
}

function checkCallBy(call: Call, { complete, members, accessor }: Selection): RuleFinding | undefined {
  const [callable] = members;
  const missing = members.map((each) => (each.api === "kotlin" ? missingFromMap(call, each) : undefined));
  const [first] = missing;
  if (!callable || !first || !complete || accessor || missing.includes(undefined)) return undefined;
  const [what, key] =
    first.name === "this" ? ["its receiver", "`parameters[0]`"] : [`\`${first.name}\``, "that parameter"];
  return {
    severity: "error",
    span: call.nameSpan,
    message:
      `This call of ${shownName(callable.symbol)} fails, as the map lacks ${what}. \`${call.name}\` fills in defaults only, ` +
      `and throws "${NO_ARGUMENT}". Add an entry for ${key}.`,
    related: [declaredAt(callable.symbol)],
  };
}

function checkKnown(call: Call, { complete, members, accessor, root }: Selection): RuleFinding | undefined {
  const { name, nameSpan, given } = call;
  const callables = members.filter((member) => member.api === "kotlin");
  const [callable] = callables;
  if (!callable || !complete || accessor || mayPassArray(call)) return undefined;
  if (!callables.every((each) => isShortOf(each, call))) return undefined;
  const { symbol } = callable;
  const mayBeNoArg =
    symbol.kind === "constructor" && nameOf(root.expression) === "constructors" && noArgApplies(symbol.owner) !== "no";
  if (mayBeNoArg && given.length === 0) return undefined;

  const parameters = parametersOf(callable);
  const optional = parameters.filter((each) => each.optional).map((each) => each.name);
  // The continuation is counted on both sides.
  const extra = Number(isSuspend(callable));
  const subject = callable.isCopy ? "`copy`" : shownName(symbol);
  const defaults =
    optional.length > MAX_NAMES_SHOWN
      ? `${optional.length} defaults`
      : `default${optional.length > 1 ? "s" : ""} of ${listedNames(optional)}`;
  const instance = callable.receivers > 0 ? ", the receiver included" : "";
  const pairing = callables.length === 1 ? pairingOf(callable, given) : undefined;
  return {
    severity: "error",
    span: nameSpan,
    message:
      `This call of ${subject} fails, as \`${name}\` does not fill in the ${defaults}. ` +
      `It takes ${counted(parameters.length, "argument")}${instance}, and throws "IllegalArgumentException: Callable expects ` +
      `${parameters.length + extra} arguments, but ${given.length + extra} were provided". Use \`${name}By\`, which does.`,
    related: [declaredAt(symbol)],
    fixes: () => (pairing ? useCallBy(call, pairing) : []),
  };
}

/** Java needs no `*` to pass an array as the arguments. */
function mayPassArray({ site, given }: Call): boolean {
  if (fileAt(site).language === "kotlin") return given.some(({ spread, name }) => spread ?? name);
  const [only, ...others] = given;
  const type = only && others.length === 0 ? erase(typeOf(only.value, site.environment)) : undefined;
  return type !== undefined && (type.descriptor?.startsWith("[") ?? true);
}

function isShortOf(callable: KotlinMember, { name, given }: Call): boolean {
  const parameters = parametersOf(callable);
  // With `call`, the caller of a suspend function passes the continuation itself, and `callBy` would not do.
  const fits = name === "callSuspend" || !isSuspend(callable);
  return fits && given.length < parameters.length && parameters.some(({ optional }) => optional);
}

function isSuspend({ symbol }: KotlinMember): boolean {
  return hasModifier(symbol.declaration, "suspend");
}

function checkChosen(call: Call): RuleFinding | undefined {
  const { name, nameSpan, receiver, given, site } = call;
  if (name !== "call" && name !== "callSuspend") return undefined;
  const selection = memberAt(receiver);
  const test = mayPassArray(call) ? undefined : optionalTestFor(receiver);
  if (test ? given.length > test.required : !spreadsOnlyRequired(given, site)) return undefined;
  const hasNoDefault = (member: Selection["members"][number]) =>
    member.api === "kotlin" && !parametersOf(member).some(({ optional }) => optional);
  if (selection?.complete && selection.members.every(hasNoDefault)) return undefined;
  const lead = test
    ? "The callable was chosen because its parameters are optional"
    : "The optional parameters get no argument here";
  return {
    severity: "warning",
    span: nameSpan,
    message:
      `This \`${name}\` fails as soon as the callable has a default, which it does not fill in. ${lead}, so it throws ` +
      `"IllegalArgumentException: Callable expects … arguments". Use \`${name}By\`, which does.`,
    related: test ? [{ path: fileAt(site).path, span: test.site.expression.span, message: "It is chosen here" }] : [],
    fixes: () => (test ? useCallBy(call, "required") : []),
  };
}
