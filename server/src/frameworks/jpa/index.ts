import { annotationsOf, findAnnotation } from "../../resolve/annotations";
import type { Framework } from "../framework";
import { jpaSites } from "./annotation-sites";
import { MAPPED } from "./names";
import { embeddingsOf } from "./references";
import { hibernateWildcards } from "./wildcards";

export const jpa: Framework = {
  name: "JPA",
  bindingsOf(target) {
    const mark = findAnnotation(annotationsOf(target), MAPPED);
    const places = mark ? [{ file: target.file, span: mark.syntax.span }] : embeddingsOf(target);
    return places.map(({ file, span }) => ({ file, span, target }));
  },
  entryPointPackages: ["jakarta.persistence", "javax.persistence"],
  annotationSites: jpaSites,
  wildcards: hibernateWildcards,
};
