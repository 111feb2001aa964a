/** The suppressions that silence nothing. */
import { isExcluded } from "../config/settings";
import { RULES } from "../rules";
import type { ProjectFile } from "../store/files";
import { encloses, type Span } from "../syntax/span";
import { suppressibleIn, type CheckOptions, type Problem } from "./check";
import { suggestRuleId } from "./known-names";
import { mayAnnotate, suppressorsOf } from "./suppression";

export interface SuppressionProblem extends Required<Problem> {
  kind: "unknown" | "unused";
  /** As written. */
  rule: string;
}

const RULE_IDS = new Set(RULES.map(({ id }) => id));

const COMMENT = /^([ \t]*\/\/[ \t]*)(ktlens-ignore(?:-file)?)(?![\w-])(.*)/gm;
const ANNOTATION = /@(?:\w+:)?Suppress(?:Warnings)?\([^)]*/g;

/** The ids in `ktlens-ignore` comments that are no rule's. An annotation's may be another tool's. */
export function unknownSuppressionsIn(file: ProjectFile): SuppressionProblem[] {
  if (!file.mentions("ktlens") || isExcluded(file.project, file.path)) return [];
  return idsInComments(file)
    .filter(({ rule }) => !RULE_IDS.has(rule))
    .map(({ rule, span }) => {
      const nearest = rule === "" ? undefined : suggestRuleId(rule);
      const fault = rule === "" ? "names no rule" : `names the unknown rule "${rule}"`;
      const hint = nearest ? `did you mean "${nearest}"?` : '"ktlens explain" lists the rules';
      return { kind: "unknown", file, rule, span, message: `ktlens-ignore ${fault}, and silences nothing; ${hint}` };
    });
}

/** A rule that does not run here, by the settings or by `options`, may still need its suppressions. */
export function unusedSuppressionsIn(file: ProjectFile, options: CheckOptions): SuppressionProblem[] {
  const written = [...(file.mentions("ktlens") ? idsInComments(file) : []), ...idsInAnnotations(file)];
  return written.flatMap(({ rule, span }) => {
    const found = (options.rules?.has(rule) ?? true) ? suppressibleIn(file, rule) : undefined;
    if (!found || found.some((each) => suppressorsOf(file, rule, each).some((by) => encloses(by, span)))) return [];
    return { kind: "unused", file, rule, span, message: `${rule} finds nothing here, so this suppression can go` };
  });
}

interface WrittenId {
  rule: string;
  span: Span;
}

/** Words that follow an id with no comma between are a reason, unless they are ids too. */
function idsInComments(file: ProjectFile): WrittenId[] {
  return [...file.text.matchAll(COMMENT)].flatMap(({ index, 1: lead = "", 2: keyword = "", 3: rest = "" }) => {
    const start = index + lead.length + keyword.length;
    const [ids = ""] = rest.split(/\s--(?:\s|$)/);
    const listEnd = /^\W*[\w-]+(?:\s*,\s*[\w-]+)*/.exec(ids)?.[0].length;
    if (listEnd === undefined) return { rule: "", span: { start: index + lead.length, end: start } };
    return wordsIn(ids, /[\w-]+/g, start).filter(({ rule, span }) => span.end <= start + listEnd || RULE_IDS.has(rule));
  });
}

function idsInAnnotations(file: ProjectFile): WrittenId[] {
  const annotations = mayAnnotate(file) ? [...file.text.matchAll(ANNOTATION)] : [];
  return annotations.flatMap(({ index, 0: text }) => wordsIn(text, /(?<=")[\w-]+(?=")/g, index));
}

function wordsIn(text: string, word: RegExp, offset: number): WrittenId[] {
  return [...text.matchAll(word)].map(({ index, 0: rule }) => ({
    rule,
    span: { start: offset + index, end: offset + index + rule.length },
  }));
}
