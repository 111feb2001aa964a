import type { Rule } from "../rule";
import { mockOmitsDefault } from "./mock-omits-default";
import { testReturnsValue } from "./test-returns-value";

export const testingRules: Rule[] = [testReturnsValue, mockOmitsDefault];
