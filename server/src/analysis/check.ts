/** Runs the rules on files, under the project's settings and suppressions. */
import { judge } from "../fixes/judge";
import { factsOf } from "../builds";
import { isExcluded, settingsFor } from "../config/settings";
import type { Fix, Withheld } from "../fixes/fix";
import { RULES } from "../rules";
import { isAtLeast, type RelatedLocation, type Rule, type RuleFinding, type Severity } from "../rules/rule";
import { SourceFile, type ProjectFile } from "../store/files";
import { internalError } from "../store/internal-error";
import { memoize } from "../store/memo";
import { parseAll } from "../store/parse-all";
import type { Span } from "../syntax/span";
import { problemsOf } from "./file-problems";
import { isSuppressed } from "./suppression";

export interface Finding {
  rule: string;
  severity: Severity;
  /** An info that an editor shows as a hint. */
  isHint: boolean;
  file: ProjectFile;
  span: Span;
  message: string;
  related: RelatedLocation[];
  /** Worked out when asked for. Ask only while the finding is current. */
  fixes(): Fix[];
  /** The fixes that cannot be made here, each with its reason. */
  withheld(): Withheld[];
}

/** A reason why a file was not read, or was only partly understood. */
export interface Problem {
  file: ProjectFile;
  message: string;
  span?: Span;
}

export interface CheckOptions {
  /** Only these rules. */
  rules?: ReadonlySet<string>;
  /** Runs every rule on every file, without asking what concerns it. The findings are the same; tests hold that. */
  exhaustive?: boolean;
}

/** Each step runs over this many files before the next, which is quicker than taking turns file by file. */
const BATCH_SIZE = 2000;

/** The findings of many files, in their order, and the problems of those of any kind. */
export function checkFiles(
  files: readonly ProjectFile[],
  options: CheckOptions = {},
  onProgress?: (checked: number) => void,
): { findings: Finding[]; problems: Problem[] } {
  const findings: Finding[] = [];
  for (let start = 0; start < files.length; start += BATCH_SIZE) {
    const work = files.slice(start, start + BATCH_SIZE).map((file) => ({ file, rules: rulesFor(file, options) }));
    parseAll(
      work.flatMap(({ file, rules }) =>
        file instanceof SourceFile && (rules.length > 0 || file.outline.malformed) ? file : [],
      ),
    );
    for (const { file, rules } of work) findings.push(...runRules(file, rules));
    onProgress?.(Math.min(start + BATCH_SIZE, files.length));
  }
  return { findings, problems: files.flatMap(problemsIn) };
}

/** In text order. With no options, the same array comes back until something that it rests on changes. */
export function checkFile(file: ProjectFile, options?: CheckOptions): Finding[] {
  return options ? runRules(file, rulesFor(file, options)) : cachedFindings(file);
}

const cachedFindings = memoize((file: ProjectFile) => runRules(file, rulesFor(file, {})));

/** Ask after checking: a source file that no rule needed is not parsed for this. */
export function problemsIn(file: ProjectFile): Problem[] {
  if (isExcluded(file.project, file.path)) return [];
  if (file.failure !== undefined) return [{ file, message: file.failure }];
  if (!(file instanceof SourceFile)) return problemsOf(file).map((problem) => ({ file, ...problem }));
  const span = file.isParsed ? file.syntax.gaps[0] : undefined;
  if (!span) return [];
  const line = file.lines.positionAt(span.start).line + 1;
  return [{ file, span, message: `only partly understood: cannot read the declaration at line ${line}` }];
}

/** Where the rule has findings, suppressed or not. Undefined where it is no rule, or does not run on this file. */
export function suppressibleIn(file: ProjectFile, id: string): Span[] | undefined {
  const rule = RULES.find((each) => each.id === id);
  if (!rule || enabledAmong([rule], file).length === 0) return undefined;
  return guarded(file, undefined, () => findingsOf(rule, file).map(({ span }) => span));
}

/** Whether the settings let it be shown. */
export function isSevereEnough({ file, severity }: Finding): boolean {
  return isAtLeast(severity, settingsFor(file.project, file.path).minSeverity ?? "info");
}

function rulesFor(file: ProjectFile, options: CheckOptions): Rule[] {
  const concerned = RULES.filter((rule) => (options.rules?.has(rule.id) ?? true) && concerns(rule, file, options));
  return enabledAmong(concerned, file);
}

function enabledAmong(rules: Rule[], file: ProjectFile): Rule[] {
  if (rules.length === 0 || isExcluded(file.project, file.path)) return [];
  if (factsOf(file).targetsJvm.value === "no") return [];
  return rules.filter((rule) => configuredSeverity(file, rule) !== "off");
}

function concerns(rule: Rule, file: ProjectFile, { exhaustive }: CheckOptions): boolean {
  if (!(file instanceof SourceFile)) return file.kind === "groovy" && rule.checkGroovy !== undefined;
  return exhaustive ?? guarded(file, false, () => rule.concerns(file));
}

function configuredSeverity(file: ProjectFile, rule: Rule): Severity | "off" | undefined {
  return settingsFor(file.project, file.path).rules[rule.id];
}

function runRules(file: ProjectFile, rules: readonly Rule[]): Finding[] {
  return rules
    .flatMap((rule) =>
      guarded(file, [], () =>
        findingsOf(rule, file)
          .filter((found) => !isSuppressed(file, rule.id, found.span))
          .map((found) => toFinding(file, rule, found)),
      ),
    )
    .sort((a, b) => a.span.start - b.span.start);
}

function findingsOf(rule: Rule, file: ProjectFile): RuleFinding[] {
  return [...(file instanceof SourceFile ? rule.check(file) : (rule.checkGroovy?.(file) ?? []))];
}

function toFinding(file: ProjectFile, rule: Rule, found: RuleFinding): Finding {
  const configured = configuredSeverity(file, rule);
  const subject = { file, found };
  return {
    rule: rule.id,
    severity: configured === undefined || configured === "off" ? found.severity : configured,
    isHint: found.isHint === true && configured === undefined,
    file,
    span: found.span,
    message: found.message,
    related: found.related ?? [],
    fixes: () => fixesOf(subject).fixes,
    withheld: () => fixesOf(subject).withheld,
  };
}

/** Cached apart from the finding, as a fix may rest on files that the finding does not. */
const fixesOf = memoize(({ file, found }: { file: ProjectFile; found: RuleFinding }) =>
  guarded(file, { fixes: [], withheld: [] }, () => judge(found.fixes?.() ?? [])),
);

/** A fault in one rule on one file is reported against that file, and stops nothing else. */
function guarded<Result>(file: ProjectFile, fallback: Result, run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    file.failure = internalError(error);
    return fallback;
  }
}
