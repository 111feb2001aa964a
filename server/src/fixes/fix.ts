import type { JvmMember } from "../jvm";
import type { Shape } from "../jvm/declarations/short-forms";
import type { AnnotationUse } from "../resolve/annotations";
import type { SourceFile } from "../store/files";
import type { CallableSymbol, ClassSymbol, DeclarationSymbol, FunctionSymbol, PropertySymbol } from "../store/symbols";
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

/** What a builder makes of a change: its edits, or why there can be none. */
export type Draft = Pick<Fix, "edits" | "effect"> | Pick<Withheld, "reason">;

export const UNEDITABLE_BUILD: Draft = { reason: "the build is not in a form that KtLens can edit with certainty" };

/** The fix is safe unless `mayChange` is given. */
export function offer(title: string, draft: Draft, mayChange?: string): Fix | Withheld {
  if ("reason" in draft) return { title, reason: draft.reason };
  return mayChange === undefined ? { title, safe: true, ...draft } : { title, safe: false, mayChange, ...draft };
}

/** The draft with further edits. */
export function withEdits(draft: Draft, edits: readonly TextEdit[]): Draft {
  return "reason" in draft ? draft : { ...draft, edits: [...edits, ...draft.edits] };
}

/**
 * One part of a fix's effect on the JVM model. A builder checks only that its own edits are valid where they stand.
 * The judge searches the workspace for what each change would break, and then withholds the fix or makes it unsafe.
 */
export type Change = Added | Overloaded | Removed | Retyped | Opened | Instantiable | Computed | Throwing | Retargeted;

export interface Added {
  kind: "added";
  /** The class that gets a written member, or the function or property that gets a static twin. */
  symbol: DeclarationSymbol;
  /** On the JVM: `<init>` for a constructor. */
  name: string;
  /** The value parameters. */
  parameters: readonly Type[];
  /** Whether it is written in the source, where Kotlin calls can reach it, and not only generated. */
  isWritten: boolean;
}

/** A function or constructor gets shorter forms. */
export interface Overloaded {
  kind: "overloaded";
  symbol: CallableSymbol;
  shapes: readonly Shape[];
  /** Written forms take Kotlin's calls too. Generated ones carry all of the declaration's annotations. */
  isWritten: boolean;
  /** Whether the declaration is left with no defaults. */
  losesDefaults?: boolean;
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

/** Many findings may share one of these, as with a compiler plugin. It is then judged once. */
export interface Opened {
  kind: "opened";
  symbols: readonly (ClassSymbol | FunctionSymbol | PropertySymbol)[];
  /** The file of the first. */
  file: SourceFile;
}

/** The no-arg plugin gives these classes a constructor. Findings share it as they do `Opened`. */
export interface Instantiable {
  kind: "instantiable";
  symbols: readonly ClassSymbol[];
  file: SourceFile;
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

/** An annotation moves to a property's field or getter, where a framework then acts on it. */
export interface Retargeted {
  kind: "retargeted";
  symbol: PropertySymbol;
  use: AnnotationUse;
}
