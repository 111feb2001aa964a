import type { Rule } from "../rule";
import { groovyCallOmitsDefault } from "./groovy-call-omits-default";
import { javaCallOmitsDefault } from "./java-call-omits-default";

export const interopRules: Rule[] = [javaCallOmitsDefault, groovyCallOmitsDefault];
