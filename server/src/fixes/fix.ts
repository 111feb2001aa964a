import type { TextEdit } from "./edits/edit";

export interface Fix {
  title: string;
  /** Behaviour is otherwise unchanged. Only safe fixes run unattended. */
  safe: boolean;
  /** For an unsafe fix, what else may change, as a clause: "the JSON key changes". */
  mayChange?: string;
  edits: TextEdit[];
}

/** A fix that would suit the finding, and cannot be made here without harm. */
export interface Withheld {
  title: string;
  /** A clause that names what stands in the way: "Java calls `find()` in Shop.java". */
  reason: string;
}

/** Undefined where the fix has no bearing on the finding. */
export type Offer = Fix | Withheld | undefined;
