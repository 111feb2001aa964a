import type { Rule } from "../rule";
import { springDefaultReadsState } from "./spring-default-reads-state";
import { springFinalProxy } from "./spring-final-proxy";
import { transactionalCheckedException } from "./transactional-checked-exception";
import { transactionalSuspend } from "./transactional-suspend";
import { undeclaredCheckedException } from "./undeclared-checked-exception";

export const springRules: Rule[] = [
  springDefaultReadsState,
  springFinalProxy,
  transactionalCheckedException,
  transactionalSuspend,
  undeclaredCheckedException,
];
