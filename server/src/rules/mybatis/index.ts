import type { Rule } from "../rule";
import { mybatisConstructorMapping } from "./mybatis-constructor-mapping";
import { mybatisDefaultArgs } from "./mybatis-default-args";
import { mybatisFinalLazy } from "./mybatis-final-lazy";
import { mybatisMapperBody } from "./mybatis-mapper-body";
import { mybatisParameterNames } from "./mybatis-parameter-names";
import { mybatisPlusLambda } from "./mybatis-plus-lambda";

export const mybatisRules: Rule[] = [
  mybatisDefaultArgs,
  mybatisParameterNames,
  mybatisMapperBody,
  mybatisConstructorMapping,
  mybatisFinalLazy,
  mybatisPlusLambda,
];
