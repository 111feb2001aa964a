/** What must be static, where do you look for this annotation, and what must be free of wildcards? */
import { FRAMEWORKS } from "..";
import type { SourceFile } from "../../store/files";
import type { Demands } from "../common/member-demands";

export const STATIC_DEMANDS = ofAll(FRAMEWORKS.flatMap(({ statics }) => statics ?? []));
export const SITE_DEMANDS = ofAll(FRAMEWORKS.flatMap(({ annotationSites }) => annotationSites ?? []));
export const WILDCARD_DEMANDS = ofAll(FRAMEWORKS.flatMap(({ wildcards }) => wildcards ?? []));

function ofAll<Demand>(answers: readonly Demands<Demand>[]): Demands<Demand> {
  const concerned = (file: SourceFile) =>
    file.language === "kotlin" ? answers.filter((each) => each.concerns(file)) : [];
  return {
    concerns: (file) => concerned(file).length > 0,
    madeIn: (file) => concerned(file).flatMap((each) => each.madeIn(file)),
  };
}
