import type { Project } from "../store/project";
import type { DeclarationSymbol } from "../store/symbols";

export interface TracePattern {
  /**
   * Matches the exception's text. The named groups `class` (a binary, qualified or simple name) and
   * `member` point to the declaration; without `class`, a method that the line quotes or the trace's frames do.
   */
  pattern: RegExp;
  /** A sentence or two on what the compiler generated and why the framework failed on it. */
  cause: string;
  /** For an exception with many other causes: it is explained only where the trace leads to one of the rule's findings. */
  needsFinding?: boolean;
  /** False where the trace or the code rules the cause out. */
  fits?(failure: Failure): boolean;
}

/** One match of a pattern. */
export interface Failure {
  project: Project;
  groups: Partial<Record<string, string>>;
  /** Innermost first, then those of the exception's causes and of the exceptions that wrap it. */
  frames: readonly Frame[];
  /** What the groups name, or else the innermost frame in the workspace: a class, or a member's overloads. */
  symbols: readonly DeclarationSymbol[];
}

export interface Frame {
  className: string;
  method: string;
}

/** Kotlin's check at the start of a function or a constructor. Several rules can lie behind it. */
export const NULL_ARGUMENT =
  /Parameter specified as non-null is null: method (?<class>[\w.$]+)\.(?<member>[^.,\s]+), parameter (?<parameter>[^\s"\]),;]+)/;

export function isReflective({ className }: Frame): boolean {
  return /^(jdk\.internal|java\.lang|sun)\.reflect\./.test(className);
}

/** The frame that called the failing method. A proxy of that method's own class only passes the call on. */
export function callerIn(frames: readonly Frame[]): Frame | undefined {
  const own = frames.filter(({ className }) => !className.startsWith("kotlin.jvm.internal."));
  const beyond = own.findIndex(
    ({ className, method }) => /\$\$|\$Proxy\d/.test(className) && method === own[0]?.method,
  );
  return own[Math.max(beyond, 0) + 1];
}
