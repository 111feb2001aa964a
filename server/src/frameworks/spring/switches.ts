/** The `@Enable…` annotations of the workspace, which switch advice on and say how it is applied. */
import { annotationsOf, type AnnotationUse } from "../../resolve/annotations";
import { factIndex } from "../../store/fact-index";
import type { SourceFile } from "../../store/files";
import { symbolsIn } from "../../store/symbols";
import { matchName } from "../../store/types";
import { vocabulary } from "../../store/vocabulary";
import { ADVICE, ASPECT_ADVICE, type Advice } from "./names";
import { isBoot } from "./version";

export const EVERY_ADVICE = [...ADVICE, ASPECT_ADVICE];

export function isSwitchedOn(advice: Advice, file: SourceFile): boolean {
  return (advice.automatic === true && isBoot(file)) || switchesOf(advice, file).length > 0;
}

export function switchesOf(advice: Advice, file: SourceFile): AnnotationUse[] {
  return advice.switches.flatMap((name) => switchesNamed(file.project, name));
}

const SWITCHES = EVERY_ADVICE.flatMap((advice) => advice.switches);

const switchesNamed = factIndex<AnnotationUse>({
  vocabulary: vocabulary(SWITCHES),
  collect: (file) =>
    symbolsIn(file, "class")
      .flatMap(annotationsOf)
      .flatMap((use) => {
        const name = matchName(use.type, SWITCHES);
        return name === undefined ? [] : [[name, use] as const];
      }),
});
