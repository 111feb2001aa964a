import type { BuildFacts } from "../../builds/facts";
import type { JvmMember } from "../../jvm";
import type { MetaMatch } from "../../resolve/annotations";
import type { CallableSymbol } from "../../store/symbols";
import type { Handover } from "./mapper";

export interface Verdict {
  /** False where it fails only under a condition that `failure` names. */
  certain: boolean;
  /** A clause. */
  failure: string;
  /** The place that makes the framework meet the class. */
  evidence?: Handover;
}

export interface Case extends MetaMatch {
  symbol: CallableSymbol;
  carriers: JvmMember[];
  libraries: BuildFacts["libraries"];
  /** Of the class around the callable. They cost a search. */
  handovers: () => readonly Handover[];
}

export interface UniqueAnnotation {
  annotations: string[];
  on?: CallableSymbol["kind"];
  /** It stands on the parameters, whose annotations are copied too. */
  onParameters?: boolean;
  /** Undefined where the copies do no harm. */
  judge(found: Case): Verdict | undefined;
}

export const error = (failure: string): Verdict => ({ certain: true, failure });
