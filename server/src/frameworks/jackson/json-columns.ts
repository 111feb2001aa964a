/** The attributes that Hibernate keeps in a JSON column, through a mapper that has every module on the class path. */
import { factsOf } from "../../builds";
import {
  annotationArgument,
  annotationsOf,
  enumEntryName,
  findAnnotation,
  hasAnnotation,
} from "../../resolve/annotations";
import { typeOfSymbol } from "../../resolve/typing";
import type { SourceFile } from "../../store/files";
import { symbolsIn } from "../../store/symbols";
import { vocabulary } from "../../store/vocabulary";
import { inBoth } from "../common/enterprise-names";
import { BOTH_WAYS, classesIn, handoversOf, type Relay } from "../common/mapper";
import { JACKSON } from "./mapper";
import { mayHaveKotlinModule, soleGenerationOf } from "./modules";
import { mayHaveOwnFormatMapper } from "./settings";

const JDBC_TYPE_CODE = "org.hibernate.annotations.JdbcTypeCode";
const EMBEDDABLE = inBoth("persistence.Embeddable");

/** Quarkus gives Hibernate a mapper of its own. */
function usesJackson(file: SourceFile): boolean {
  const { jackson, quarkus } = factsOf(file).libraries;
  return jackson.value === "yes" && quarkus.value !== "yes" && !mayHaveOwnFormatMapper(file.project);
}

export const JSON_COLUMNS: Relay = {
  vocabulary: vocabulary([JDBC_TYPE_CODE]),
  handoversIn: (file) =>
    (usesJackson(file) ? symbolsIn(file, "property") : []).flatMap((property) => {
      const use = findAnnotation(annotationsOf(property), [JDBC_TYPE_CODE]);
      if (!use || enumEntryName(annotationArgument(use, "value")) !== "JSON") return [];
      // Hibernate maps an embeddable's attributes by itself.
      const targets = classesIn(typeOfSymbol(property)).filter((each) => !hasAnnotation(each, ...EMBEDDABLE));
      const place = { file, span: use.syntax.span, generation: soleGenerationOf(file) };
      return handoversOf(targets, BOTH_WAYS, { ...place, mapper: JACKSON, role: "a JSON column" });
    }),
  maySkipConstructors: (file) => !mayHaveKotlinModule(file, soleGenerationOf(file)),
};
