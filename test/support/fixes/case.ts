import type { Build } from "./programs";

export interface Awkward {
  name: string;
  build?: Build;
  program: string;
  /** By a part of the fix's title: `safe`, `unsafe`, or the reason for which it is withheld. */
  verdicts: Record<string, "safe" | "unsafe" | RegExp>;
  /** After any fix, where that is not what the program prints as it stands. */
  prints?: string;
}

export const ADD = "Add `@JvmOverloads`";
export const REMOVE = "Remove `@JvmOverloads`";
export const WRITE_OUT = "Write the overloads out";
export const REPLACE = "Replace the defaults";
export const ALL_OPEN = "Configure all-open";
export const OPEN = "Add `open`";
export const CONVERT = "Convert to a regular class";
export const EQUALS = "Generate proxy-safe";
export const NO_ARGUMENTS = "Add a constructor without parameters";
export const FIELD = "`@field:`";
