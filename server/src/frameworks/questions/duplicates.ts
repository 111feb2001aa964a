/** The annotations that a framework accepts on one method or constructor only, and what it does on finding more. */
import { FRAMEWORKS } from "..";
import { factsOf } from "../../builds";
import { jvmMembersOf, type JvmMember, type MemberOrigin } from "../../jvm";
import { annotationsOf, findMetaAnnotation, resolveAnnotations, type AnnotationUse } from "../../resolve/annotations";
import type { CallableSymbol } from "../../store/symbols";
import { type Verdict } from "../common/unique-annotation";
import { handoversOfClass } from "./handovers";

export interface Duplicate extends Verdict {
  annotation: AnnotationUse;
  /** The declaration as written, then the generated members that repeat the annotation. */
  carriers: JvmMember[];
}

const CARRYING_ORIGINS: MemberOrigin[] = ["declared", "jvm-overload", "all-defaults-constructor"];

const UNIQUE_ANNOTATIONS = FRAMEWORKS.flatMap(({ uniqueAnnotations = [] }) => uniqueAnnotations);

export const UNIQUE_ANNOTATION_NAMES = UNIQUE_ANNOTATIONS.flatMap((each) =>
  each.onParameters ? [] : each.annotations,
);

export function duplicateOn(symbol: CallableSymbol): Duplicate | undefined {
  const onParameters = symbol.declaration.parameters.flatMap((each) => resolveAnnotations(each.annotations, symbol));
  for (const unique of UNIQUE_ANNOTATIONS) {
    if ((unique.on ?? symbol.kind) !== symbol.kind) continue;
    const found = findMetaAnnotation(unique.onParameters ? onParameters : annotationsOf(symbol), unique.annotations);
    if (!found) continue;
    const carriers = carriersOf(symbol);
    if (carriers.length < 2) return undefined;
    const handovers = () => (symbol.owner ? handoversOfClass(symbol.owner) : []);
    const verdict = unique.judge({ ...found, symbol, carriers, handovers, libraries: factsOf(symbol.file).libraries });
    if (verdict) return { ...verdict, annotation: found.use, carriers };
  }
  return undefined;
}

function carriersOf(symbol: CallableSymbol): JvmMember[] {
  const members = jvmMembersOf(symbol).map(({ member }) => member);
  const carriers = CARRYING_ORIGINS.flatMap((origin) => members.filter((member) => member.origin === origin));
  // `@JvmStatic` repeats each overload in the outer class.
  return [...new Map(carriers.map((each) => [each.parameters.length, each])).values()];
}
