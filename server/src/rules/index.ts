import { androidRules } from "./android";
import { bindingRules } from "./binding";
import { defaultsRules } from "./defaults";
import { interopRules } from "./interop";
import { jpaRules } from "./jpa";
import { memberRules } from "./members";
import { mybatisRules } from "./mybatis";
import { persistenceRules } from "./persistence";
import { reflectionRules } from "./reflection";
import type { Rule } from "./rule";
import { springRules } from "./spring";
import { testingRules } from "./testing";

export const RULES: readonly Rule[] = [
  ...defaultsRules,
  ...jpaRules,
  ...persistenceRules,
  ...mybatisRules,
  ...springRules,
  ...bindingRules,
  ...memberRules,
  ...testingRules,
  ...interopRules,
  ...reflectionRules,
  ...androidRules,
];
