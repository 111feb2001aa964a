import type { AnnotationUse } from "../../resolve/annotations";
import type { ClassSymbol, FunctionSymbol } from "../../store/symbols";
import type { Advice } from "./names";

export interface AdviceUse {
  advice: Advice;
  /** For an aspect, the annotation that holds the pointcut. */
  use: AnnotationUse;
  /** A class, where the advice does not single out the function. */
  on: ClassSymbol | FunctionSymbol;
  /** The workspace's `@Aspect` class that applies it. */
  aspect?: ClassSymbol;
  /** Whether a profile or a condition may leave that aspect out. */
  isConditional?: boolean;
}
