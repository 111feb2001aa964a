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
import { declaredAt, shownName } from "../wording";

const CALLING = /\bcall(Suspend)?\s*\(/;

const MAX_NAMES_SHOWN = 4;

export const reflectCallSkipsDefaults: Rule = {
  id: "reflect-call-skips-defaults",
  summary: "`KCallable.call` is given too few arguments, and does not fill in defaults",
  concerns,
  check: (file) => (concerns(file) ? sitesMatching(file, CALLING).flatMap((site) => checkCall(site) ?? []) : []),
  traces: [
    {
      pattern: /Callable expects \d+ arguments, but \d+ were provided/,
      cause:
        "Defaults are filled in by a separate synthetic member. `call` goes to the full signature, and only `callBy` uses that member.",
    },
  ],
};

function concerns(file: SourceFile): boolean {
  if (!mentionsAny(file, ["call", "callSuspend"], CALLING)) return false;
  if (file.language === "java") return file.mentions("KClasses");
  return file.mentions("isOptional") || mayListMembers(file) || mayReflectOnReference(file);
}

function checkCall(site: Site): RuleFinding | undefined {
  const { name, nameSpan, receiver, arguments: given } = accessAt(site) ?? {};
  if ((name !== "call" && name !== "callSuspend") || !nameSpan || !receiver || !given) return undefined;
  const call = { site, name, nameSpan, receiver, given };
  const selection = memberAt(receiver);
  const finding = (selection && checkKnown(call, selection)) ?? checkChosen(call, selection);
  return finding && !expectsFailure(site, "IllegalArgumentException") ? finding : undefined;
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
      `${subject} takes ${counted(parameters.length, "argument")}${instance}, and \`${name}\` does not fill in the ` +
      `${defaults}. It throws "IllegalArgumentException: Callable expects ` +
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

function checkChosen(call: Call, selection: Selection | undefined): RuleFinding | undefined {
  const { name, nameSpan, receiver, given, site } = call;
  const test = mayPassArray(call) ? undefined : optionalTestFor(receiver);
  if (test ? given.length > test.required : !spreadsOnlyRequired(given, site)) return undefined;
  const hasNoDefault = (member: Selection["members"][number]) =>
    member.api === "kotlin" && !parametersOf(member).some(({ optional }) => optional);
  if (selection?.complete && selection.members.every(hasNoDefault)) return undefined;
  const lead = test
    ? "This callable was chosen because its parameters are optional"
    : "The optional parameters get no argument here";
  return {
    severity: "warning",
    span: nameSpan,
    message:
      `${lead}, but \`${name}\` does not fill in defaults. As soon as there is one, it throws ` +
      `"IllegalArgumentException: Callable expects … arguments". Use \`${name}By\`, which does.`,
    related: test ? [{ path: fileAt(site).path, span: test.site.expression.span, message: "It is chosen here" }] : [],
    fixes: () => (test ? useCallBy(call, "required") : []),
  };
}
