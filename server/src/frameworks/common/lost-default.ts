import type { Evidence } from "../../builds/facts";
import type { AnnotationUse } from "../../resolve/annotations";
import type { FunctionSymbol } from "../../store/symbols";
import type { Parameter } from "../../syntax/records";

/** How a framework that calls a function by Java reflection fails on its defaults. `use` makes it call the function. */
export type LostDefault = { symbol: FunctionSymbol } & (
  | { kind: "callback"; use: AnnotationUse; /** The most parameters that it takes. */ limit: number; thrown: string }
  | { kind: "injection"; use: AnnotationUse; parameter: Parameter; isFactory: boolean }
  | { kind: "handler"; parameter: Parameter; /** What brings so old a release. */ evidence?: Evidence }
  | { kind: "resource"; parameter: Parameter }
  | { kind: "test"; use: AnnotationUse; parameter: Parameter; thrown: string }
);
