import type { Rule } from "../rule";
import { jpaDataClass } from "./jpa-data-class";
import { jpaFinalEntity } from "./jpa-final-entity";
import { jpaIdDefault } from "./jpa-id-default";
import { jpaNoArgConstructor } from "./jpa-no-arg-constructor";
import { jpaSkippedInitializer } from "./jpa-skipped-initializer";
import { jpaValueClassId } from "./jpa-value-class-id";

export const jpaRules: Rule[] = [
  jpaDataClass,
  jpaNoArgConstructor,
  jpaFinalEntity,
  jpaSkippedInitializer,
  jpaIdDefault,
  jpaValueClassId,
];
