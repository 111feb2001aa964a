import type { JvmMember } from "../jvm";
import type { ClassSymbol, DeclarationSymbol, FunctionSymbol, PropertySymbol } from "../store/symbols";
import type { Type } from "../store/types";
import type { TextEdit } from "./edits/edit";

export interface Fix {
  title: string;
  /** Behaviour is otherwise unchanged. Only safe fixes run unattended. The judge may take this away. */
  safe: boolean;
  /** For an unsafe fix, what else may change, as a clause: "the JSON key changes". */
  mayChange?: string;
  edits: TextEdit[];
  /** What the edits do to declarations, built with `effects.ts`. Absent where they touch only bodies or annotations. */
  effect?: readonly Change[];
}

/** A fix that would suit the finding, and cannot be made here without harm. */
export interface Withheld {
  title: string;
  /** A clause that names what stands in the way: "Java calls `find()` in Shop.java". */
  reason: string;
}

/** Undefined where the fix has no bearing on the finding. */
export type Offer = Fix | Withheld | undefined;

/**
 * One part of a fix's effect on the JVM model. A builder checks only that its own edits are valid where they stand.
 * The judge searches the workspace for what each change would break, and then withholds the fix or makes it unsafe.
 */
export type Change = Added | Removed | Retyped | Opened | Computed | Throwing;

export interface Added {
  kind: "added";
  /** The function or constructor that the member is a form of, or else the class that gets it. */
  symbol: DeclarationSymbol;
  /** On the JVM: `<init>` for a constructor. */
  name: string;
  /** The value parameters. */
  parameters: readonly Type[];
  /** Whether it is written in the source, where Kotlin calls can reach it, and not only generated. */
  isWritten: boolean;
}

export interface Removed {
  kind: "removed";
  symbol: DeclarationSymbol;
  members: readonly JvmMember[];
  /** Whether the declaration itself goes, so that its overrides lose it too. */
  isWritten: boolean;
}

export interface Retyped {
  kind: "retyped";
  /** A property, or a function whose return type changes. */
  symbol: PropertySymbol | FunctionSymbol;
  to: Type;
}

export interface Opened {
  kind: "opened";
  symbol: ClassSymbol | FunctionSymbol | PropertySymbol;
}

/** A stored property becomes a getter without a field. */
export interface Computed {
  kind: "computed";
  symbol: PropertySymbol;
}

/** A function gains a `throws` clause, which Java callers must then handle. */
export interface Throwing {
  kind: "throwing";
  symbol: FunctionSymbol;
  /** Qualified names. */
  exceptions: readonly string[];
}
