export interface TracePattern {
  /**
   * Matches the exception's text. The named groups `class` (a binary, qualified or simple name) and
   * `member` point to the declaration; without `class`, the trace's frames do.
   */
  pattern: RegExp;
  /** A sentence or two on what the compiler generated and why the framework failed on it. */
  cause: string;
}
