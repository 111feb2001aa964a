import type { Rule } from "../rule";
import { beanPropertyName } from "./bean-property-name";
import { constraintOnParameter } from "./constraint-on-parameter";
import { constraintOnPrimitive } from "./constraint-on-primitive";
import { constraintOnTypeArgument } from "./constraint-on-type-argument";
import { mapperSkipsConstructor } from "./mapper-skips-constructor";

export const bindingRules: Rule[] = [
  beanPropertyName,
  constraintOnParameter,
  constraintOnPrimitive,
  constraintOnTypeArgument,
  mapperSkipsConstructor,
];
