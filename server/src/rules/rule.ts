import type { Offer } from "../fixes/fix";
import type { ProjectFile, SourceFile } from "../store/files";
import type { Span } from "../syntax/span";
import type { TracePattern } from "./trace-pattern";

/** `error`: fails whenever the path runs. `warning`: fails under ordinary conditions. `info`: harmless as set up. */
export type Severity = "error" | "warning" | "info";

const RANKS = { info: 0, warning: 1, error: 2 };

export function isAtLeast(severity: Severity, lowest: Severity): boolean {
  return RANKS[severity] >= RANKS[lowest];
}

export interface Rule {
  id: string;
  /** One line, for lists of rules. */
  summary: string;
  /**
   * Whether `check` could find anything here. It decides which files are parsed, so it may use only
   * what costs no parse (`language`, `text`, `outline`, a vocabulary), and must never miss a finding.
   */
  concerns(file: SourceFile): boolean;
  /** Findings located in this file. Their causes and fixes may lie in others. */
  check(file: SourceFile): Iterable<RuleFinding>;
  /** The same for a Groovy source, which is never parsed ahead, and so has no `concerns`. */
  checkGroovy?(file: ProjectFile): Iterable<RuleFinding>;
  /** How the trap shows in a stack trace. */
  traces?: TracePattern[];
}

export interface RuleFinding {
  severity: Severity;
  /** For an info about something that the framework is known to cope with. An editor shows it as a hint. */
  isHint?: boolean;
  span: Span;
  /** Plain text, in which code may stand in backticks. */
  message: string;
  related?: RelatedLocation[];
  /** Best first. Called only when someone asks, so it may search the workspace. */
  fixes?: () => Offer[];
}

export interface RelatedLocation {
  path: string;
  span: Span;
  message: string;
}
