import type { Rule } from "../rule";
import { overloadsViewStyle } from "./overloads-view-style";
import { viewMissingConstructor } from "./view-missing-constructor";

export const androidRules: Rule[] = [overloadsViewStyle, viewMissingConstructor];
