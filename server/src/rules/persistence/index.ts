import type { Rule } from "../rule";

export const persistenceRules: Rule[] = [];
