import type { Rule } from "../rule";
import { annotationMissesTarget } from "./annotation-misses-target";
import { missingJvmStatic } from "./missing-jvm-static";
import { wildcardType } from "./wildcard-type";

export const memberRules: Rule[] = [missingJvmStatic, annotationMissesTarget, wildcardType];
