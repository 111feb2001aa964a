/** What Groovy makes of a call that leaves out default arguments. It chooses at run time, by the receiver's real class. */
import { jvmClassOf, type OwnedMember } from "../../jvm";
import { mayHaveNoArgumentConstructor } from "../../jvm/classes/inheritance";
import { escaped } from "../../prose";
import { subclassesOf } from "../../resolve/hierarchy";
import { defaultText } from "../../resolve/plain-values";
import type { ProjectFile } from "../../store/files";
import { mayApply } from "../javac/applicability";
import { constructorsOf, methodsOf, staticMethodsOf } from "../javac/java-calls";
import { omissionFrom, type Omission } from "../javac/omitted-defaults";
import { isDefaultedName } from "../javac/suspect-calls";
import { groovyCallsIn, type GroovyCall } from "./calls";

export interface ShortCall {
  call: GroovyCall;
  target: OwnedMember;
  omission: Omission;
  /** Given no argument for a method's only parameter, Groovy passes null, unless that is a primitive. */
  outcome: "null-rejected" | "null-taken" | "no-match";
}

/** With these, a file may add the method itself, or expect the call to fail. */
const DYNAMIC = /\b(metaClass|methodMissing|invokeMethod|MissingMethodException|GroovyRuntimeException)\b|\buse\s*\(/;

/** What Groovy adds to every object, by the number of plain arguments. */
const GROOVY_METHODS = new Map([
  [0, /^(any|collect|dump|every|find|findAll|grep|inspect|iterator|println)$/],
  [1, /^(grep|print|println|printf|sleep)$/],
]);

export function shortCallsIn(file: ProjectFile): ShortCall[] {
  if (DYNAMIC.test(file.text)) return [];
  const wanted = (name: string) => isDefaultedName(file.project, name) || file.text.includes(` as ${name}`);
  return groovyCallsIn(file, wanted).flatMap((call) => shortCallOf(call, file) ?? []);
}

function shortCallOf(call: GroovyCall, file: ProjectFile): ShortCall | undefined {
  const { owner, name, isStatic, count } = call;
  if (GROOVY_METHODS.get(count)?.test(name ?? "")) return undefined;
  const heirs = owner.symbol && !isStatic ? subclassesOf(owner.symbol).map(jvmClassOf) : [];
  const overloads =
    name === undefined
      ? constructorsOf(owner)
      : isStatic
        ? staticMethodsOf([owner], name)
        : methodsOf([owner, ...heirs], name);
  const operands = Array<undefined>(count).fill(undefined);
  // Groovy calls private members too.
  if (!overloads?.complete || overloads.members.some(({ member }) => mayApply(member.parameters, operands)))
    return undefined;
  if (name === undefined ? count === 0 && mayHaveNoArgumentConstructor(owner) : isDeclaredIn(file, name))
    return undefined;
  for (const target of overloads.members) {
    const omission = omissionFrom(target.member, (parameters) => mayApply(parameters, operands));
    if (!omission || (isStatic && !target.member.modifiers.includes("static"))) continue;
    const outcome = outcomeOf(call, target, omission);
    return outcome && { call, target, omission, outcome };
  }
  return undefined;
}

/** A Groovy class or closure in the file may be what the receiver holds. */
function isDeclaredIn(file: ProjectFile, name: string): boolean {
  return new RegExp(`[\\w>\\]] +${escaped(name)}\\s*\\([^()]*\\)\\s*(\\{|throws\\b)`).test(file.text);
}

function outcomeOf(
  { count }: GroovyCall,
  { member }: OwnedMember,
  { source }: Omission,
): ShortCall["outcome"] | undefined {
  const [only, ...others] = member.parameters;
  const passesNull = count === 0 && others.length === 0 && only?.type.descriptor?.length !== 1;
  if (!passesNull) return "no-match";
  if (!only?.type.source?.nullable) return "null-rejected";
  return source && only.declaration && defaultText(only.declaration, source) === "null" ? undefined : "null-taken";
}
