/** Leads from a stack trace to the rule that describes it, and to the declaration in the workspace that causes it. */
import { RULES } from "../rules";
import type { Rule } from "../rules/rule";
import type { Failure, TracePattern } from "../rules/trace-pattern";
import type { ProjectFile } from "../store/files";
import type { Project } from "../store/project";
import type { Span } from "../syntax/span";
import { checkFiles, type Finding } from "./check";
import { PLAIN_CAUSES } from "./trace-plain-causes";
import { declarationsNamed, findingsAbout, type Suspect } from "./trace-suspects";
import { exceptionLine, framesAround, methodsQuotedAt, normaliseTrace } from "./trace-text";

export interface TraceExplanation {
  /** Absent for a failure that no rule reports. */
  rule?: string;
  /** The part of the trace that was recognised. */
  exception: string;
  cause: string;
  /**
   * `found`: the trace names a declaration, and the rule reports it. `candidates`: the trace names none, so the
   * sites are the rule's findings. `unconfirmed`: the rule does not report what the trace names. `absent`: no site.
   * With no rule, it is `plain`: the trace alone gives the cause.
   */
  evidence: "found" | "candidates" | "unconfirmed" | "absent" | "plain";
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

const STRONGEST_FIRST = ["found", "plain", "candidates", "unconfirmed", "absent"] as const;

/** One match of a pattern, with the declarations that it leads to. */
interface Occurrence {
  match: RegExpExecArray;
  failure: Failure;
  suspects: Suspect[];
  exception: string;
  /** Where its line starts in the trace. */
  line: number;
}

interface Contender {
  explanation: TraceExplanation;
  line: number;
  /** Among those that are found on one line, the lowest wins. */
  remoteness: number;
}

/** Empty where nothing is recognised. */
export function explainTrace(project: Project, text: string, rules: readonly Rule[] = RULES): TraceExplanation[] {
  const trace = normaliseTrace(text);
  const byRules = rules.flatMap((rule) => {
    let findings: Finding[] | undefined;
    const findingsOfRule = () =>
      (findings ??= checkFiles(checkedFilesOf(project), { rules: new Set([rule.id]) }).findings);
    return (rule.traces ?? []).flatMap((pattern) =>
      occurrencesOf(pattern.pattern, trace, project).flatMap(
        (each) => byRule(rule, pattern, each, findingsOfRule) ?? [],
      ),
    );
  });
  const plain = PLAIN_CAUSES.flatMap((plainCause) =>
    occurrencesOf(plainCause.pattern, trace, project).map(({ failure, suspects, exception, line }): Contender => {
      const sites = suspects.slice(0, 1).map(siteOfSuspect);
      return {
        explanation: { exception, cause: plainCause.causeOf(failure), evidence: "plain", sites },
        line,
        remoteness: 0,
      };
    }),
  );
  return strongest([...byRules, ...plain]);
}

function checkedFilesOf(project: Project): readonly ProjectFile[] {
  return project.filesOfKind("kotlin", "java", "groovy");
}

function byRule(
  rule: Rule,
  pattern: TracePattern,
  occurrence: Occurrence,
  findingsOfRule: () => Finding[],
): Contender | undefined {
  const { match, failure, exception, line } = occurrence;
  if (pattern.fits?.(failure) === false) return undefined;
  const { distance = 0, ...located } = locate(occurrence, findingsOfRule);
  if ((pattern.needsFinding ?? FAILED_LOOKUP.test(match[0])) && located.evidence !== "found") return undefined;
  // An info says that the code is harmless as it is set up, so any other finding outranks it.
  const isMild = located.sites.every(({ finding }) => finding?.severity === "info");
  const explanation = { rule: rule.id, exception, cause: pattern.cause, ...located };
  return { explanation, line, remoteness: isMild ? Number.MAX_SAFE_INTEGER : distance };
}

function occurrencesOf(pattern: RegExp, trace: string, project: Project): Occurrence[] {
  return distinctMatches(trace, pattern).map((match) => {
    const groups: Failure["groups"] = match.groups ?? {};
    const frames = framesAround(trace, match.index);
    const suspects = declarationsNamed(
      project,
      groups.class
        ? [{ className: groups.class, method: groups.member }]
        : [...methodsQuotedAt(trace, match.index), ...frames],
    );
    return {
      match,
      failure: { project, groups, frames, symbols: suspects[0]?.symbols ?? [] },
      suspects,
      exception: shortened(exceptionLine(trace, match.index, match.index + match[0].length)),
      line: trace.lastIndexOf("\n", match.index) + 1,
    };
  });
}

function shortened(exception: string): string {
  return exception.length > MAX_EXCEPTION_LENGTH ? `${exception.slice(0, MAX_EXCEPTION_LENGTH)}…` : exception;
}

/** It tells apart two failures of one text that names no class, as two `NullPointerException`s. */
const FIRST_FRAME = /^.*\n\s*(at .*)/;

function distinctMatches(trace: string, pattern: RegExp): RegExpExecArray[] {
  const matches = new Map<string, RegExpExecArray>();
  for (const match of trace.matchAll(new RegExp(pattern, `${pattern.flags.replace("g", "")}g`))) {
    // Of one text, the last is the root of a `Caused by` chain, and has the frames that matter.
    const key = match.groups?.class
      ? match[0]
      : `${match[0]}${FIRST_FRAME.exec(trace.slice(match.index, match.index + 1000))?.[1] ?? ""}`;
    if (matches.size < MAX_MATCHES_PER_PATTERN || matches.has(key)) matches.set(key, match);
  }
  return [...matches.values()];
}

function locate(
  { match, failure: { groups, frames }, suspects }: Occurrence,
  findingsOfRule: () => Finding[],
): Pick<TraceExplanation, "evidence" | "sites"> & { distance?: number } {
  if (groups.class && suspects.length === 0) return { evidence: "absent", sites: [] };
  const { found, distance } = findingsAbout(suspects, findingsOfRule());
  if (found.length > 0) return { evidence: "found", sites: found.slice(0, MAX_SITES).map(siteOfFinding), distance };
  const all = groups.class ? [] : findingsOfRule().filter(({ severity }) => severity !== "info");
  const names = looseNamesIn(match, frames);
  const ofMember = all.filter(({ file, span }) => names.includes(file.slice(span).replaceAll('"', "")));
  if (ofMember.length === 1) return { evidence: "found", sites: ofMember.map(siteOfFinding) };
  const candidates = (ofMember.length > 0 ? ofMember : all).slice(0, MAX_SITES);
  if (candidates.length > 0) return { evidence: "candidates", sites: candidates.map(siteOfFinding) };
  const [suspect] = suspects;
  return suspect ? { evidence: "unconfirmed", sites: [siteOfSuspect(suspect)] } : { evidence: "absent", sites: [] };
}

/** Names that come with no class. The frame of a JDK proxy, such as a mapper's, gives the method and not its interface. */
function looseNamesIn(match: RegExpExecArray, frames: Failure["frames"]): string[] {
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
function strongest(contenders: readonly Contender[]): TraceExplanation[] {
  const strengthOf = ({ explanation }: Contender) => STRONGEST_FIRST.indexOf(explanation.evidence);
  const outranks = (a: Contender, b: Contender) => (strengthOf(a) - strengthOf(b) || a.remoteness - b.remoteness) < 0;
  const winners = contenders.filter(
    (each) => !contenders.some((other) => other.line === each.line && outranks(other, each)),
  );
  const best = Math.min(...winners.map(strengthOf));
  // A failure that no rule reports is one of its own, and stands beside those that are found.
  const kept = winners
    .filter((each) => strengthOf(each) === best || each.explanation.evidence === "plain")
    .map(({ explanation }) => explanation);
  return kept.filter((each, i) => kept.findIndex((other) => keyOf(other) === keyOf(each)) === i);
}

function keyOf({ rule = "", cause, sites }: TraceExplanation): string {
  return [rule, ...(sites.length > 0 ? sites.map(({ file, span }) => `${file.path}:${span.start}`) : [cause])].join(
    "\n",
  );
}
