import type { RejectedStub } from "../../frameworks/mockito/stubbed-exceptions";
import type { SourceFile } from "../../store/files";
import { replace } from "../edits/edit";
import type { Offer } from "../fix";

const ANSWERS: Partial<Record<string, string>> = { thenThrow: "thenAnswer", willThrow: "willAnswer" };

/** Mockito does not validate what an answer throws. It changes the test alone. */
export function throwFromAnswer({ call, argument }: RejectedStub, file: SourceFile): Offer {
  const { callee } = call;
  if (file.language !== "kotlin" || callee.kind !== "member" || call.arguments.length > 1) return undefined;
  const answer = ANSWERS[callee.name];
  const thrown = file.slice(argument.span);
  // In the lambda, `it` would be the invocation.
  if (!answer || (argument.kind !== "call" && argument.kind !== "name") || /\bit\b/.test(thrown)) return undefined;
  const edit = replace(file, { start: callee.nameSpan.start, end: call.span.end }, `${answer} { throw ${thrown} }`);
  return { title: `Throw it from \`${answer}\``, safe: true, edits: [edit] };
}
