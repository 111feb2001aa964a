import type { Rule } from "../rule";
import { delegateField } from "./delegate-field";
import { mangledNameLookup } from "./mangled-name-lookup";
import { repositoryFunctionBody } from "./repository-function-body";

export const persistenceRules: Rule[] = [delegateField, mangledNameLookup, repositoryFunctionBody];
