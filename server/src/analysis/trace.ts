/** Leads from a stack trace to the rule that describes it, and to the declaration in the workspace that causes it. */
import { RULES } from "../rules";
import type { Rule } from "../rules/rule";
import type { TracePattern } from "../rules/trace-pattern";
import type { ProjectFile } from "../store/files";
import type { Project } from "../store/project";
import type { Span } from "../syntax/span";
import { checkFiles, type Finding } from "./check";
import { declarationsNamed, findingsAbout, type Suspect } from "./trace-suspects";
import { exceptionLine, framesAround, normaliseTrace } from "./trace-text";

export interface TraceExplanation {
  rule: string;
  /** The part of the trace that was recognised. */
  exception: string;
  cause: string;
  /**
   * `found`: the trace names a declaration, and the rule reports it. `candidates`: the trace names none, so the
   * sites are the rule's findings. `unconfirmed`: the rule does not report what the trace names. `absent`: no site.
   */
  evidence: "found" | "candidates" | "unconfirmed" | "absent";
  sites: TraceSite[];
}

export interface TraceSite {
  file: ProjectFile;
  span: Span;
  name: string;
  /** It holds the fixes. */
  finding?: Finding;
}

/** A log repeats one failure for each request. */
const MAX_MATCHES_PER_PATTERN = 20;
const MAX_SITES = 5;
const MAX_EXCEPTION_LENGTH = 400;

/** Nearly always a library is missing or too old, so these are explained only where a finding bears them out. */
const FAILED_LOOKUP = /^(ClassNotFound|NoSuchMethod|NoSuchField)Exception/;

const STRONGEST_FIRST = ["found", "candidates", "unconfirmed", "absent"] as const;

/** Empty where nothing is recognised. */
export function explainTrace(project: Project, text: string, rules: readonly Rule[] = RULES): TraceExplanation[] {
  const trace = normaliseTrace(text);
  const explanations = rules.flatMap((rule) => {
    let findings: Finding[] | undefined;
    const findingsOfRule = () => (findings ??= checkFiles(project.sources(), { rules: new Set([rule.id]) }).findings);
    return (rule.traces ?? []).flatMap((pattern) =>
      distinctMatches(trace, pattern).flatMap((match): TraceExplanation[] => {
        const located = locate(project, trace, match, findingsOfRule);
        if (FAILED_LOOKUP.test(match[0]) && located.evidence !== "found") return [];
        const exception = exceptionLine(trace, match.index, match.index + match[0].length);
        return [{ rule: rule.id, exception: shortened(exception), cause: pattern.cause, ...located }];
      }),
    );
  });
  return strongest(explanations);
}

function shortened(exception: string): string {
  return exception.length > MAX_EXCEPTION_LENGTH ? `${exception.slice(0, MAX_EXCEPTION_LENGTH)}…` : exception;
}

function distinctMatches(trace: string, { pattern }: TracePattern): RegExpExecArray[] {
  const matches = new Map<string, RegExpExecArray>();
  for (const match of trace.matchAll(new RegExp(pattern, `${pattern.flags.replace("g", "")}g`))) {
    // Of one text, the last is the root of a `Caused by` chain, and has the frames that matter.
    if (matches.size < MAX_MATCHES_PER_PATTERN || matches.has(match[0])) matches.set(match[0], match);
  }
  return [...matches.values()];
}

function locate(
  project: Project,
  trace: string,
  match: RegExpExecArray,
  findingsOfRule: () => Finding[],
): Pick<TraceExplanation, "evidence" | "sites"> {
  const { class: className, member } = match.groups ?? {};
  const named = className ? [{ className, method: member }] : framesAround(trace, match.index);
  const suspects = declarationsNamed(project, named);
  if (className && suspects.length === 0) return { evidence: "absent", sites: [] };
  const found = findingsAbout(suspects, findingsOfRule());
  if (found.length > 0) return { evidence: "found", sites: found.slice(0, MAX_SITES).map(siteOfFinding) };
  const all = className ? [] : findingsOfRule().filter(({ severity }) => severity !== "info");
  const names = looseNamesIn(match, named);
  const ofMember = all.filter(({ file, span }) => names.includes(file.slice(span).replaceAll('"', "")));
  if (ofMember.length === 1) return { evidence: "found", sites: ofMember.map(siteOfFinding) };
  const candidates = (ofMember.length > 0 ? ofMember : all).slice(0, MAX_SITES);
  if (candidates.length > 0) return { evidence: "candidates", sites: candidates.map(siteOfFinding) };
  const [suspect] = suspects;
  return suspect ? { evidence: "unconfirmed", sites: [siteOfSuspect(suspect)] } : { evidence: "absent", sites: [] };
}

/** Names that come with no class. The frame of a JDK proxy, such as a mapper's, gives the method and not its interface. */
function looseNamesIn(match: RegExpExecArray, frames: readonly { className: string; method?: string }[]): string[] {
  const proxied = frames.filter(({ className }) => /\$Proxy\d+$/.test(className)).map(({ method }) => method);
  const sought = FAILED_LOOKUP.test(match[0]) ? (/: ([^\s(]+)/.exec(match[0])?.[1] ?? "") : undefined;
  return [match.groups?.member, ...proxied, sought, sought?.split(".").at(-1)].filter((name) => name !== undefined);
}

function siteOfFinding(finding: Finding): TraceSite {
  const { file, span } = finding;
  return { file, span, name: file.slice(span), finding };
}

function siteOfSuspect({ symbols: [symbol] }: Suspect): TraceSite {
  const name =
    symbol.kind === "class" ? symbol.qualifiedName : `${symbol.owner ? `${symbol.owner.name}.` : ""}${symbol.name}`;
  return { file: symbol.file, span: symbol.declaration.nameSpan, name };
}

/** Several rules may know one exception, and one failure shows as several. The workspace decides among them. */
function strongest(explanations: readonly TraceExplanation[]): TraceExplanation[] {
  const best = STRONGEST_FIRST.find((level) => explanations.some(({ evidence }) => evidence === level));
  const keyOf = ({ rule, cause, sites }: TraceExplanation) =>
    [rule, ...(sites.length > 0 ? sites.map(({ file, span }) => `${file.path}:${span.start}`) : [cause])].join("\n");
  const kept = explanations.filter(({ evidence }) => evidence === best);
  return kept.filter((each, i) => kept.findIndex((other) => keyOf(other) === keyOf(each)) === i);
}
