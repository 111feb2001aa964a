import type { Span } from "../../syntax/span";
import type { FormatProblem } from "./format-problem";

/** One scalar of a properties or YAML file. Nested keys are joined as Spring does it: `a.b[0].c`. */
export interface Entry {
  key: string;
  value: string;
  /** The innermost key as written, with its value. */
  span: Span;
}

/** The entries of each document, in the order written. A malformed file has no documents. */
export interface EntryFile {
  documents: Entry[][];
  problem?: FormatProblem;
}
