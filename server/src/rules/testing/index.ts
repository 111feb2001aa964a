import type { Rule } from "../rule";
import { testReturnsValue } from "./test-returns-value";

export const testingRules: Rule[] = [testReturnsValue];
