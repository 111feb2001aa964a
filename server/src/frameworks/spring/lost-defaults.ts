import { factsOf } from "../../builds";
import { isBefore } from "../../builds/versions";
import { annotationsOf, findMetaAnnotation } from "../../resolve/annotations";
import { resolveType } from "../../resolve/names";
import { defaultText } from "../../resolve/plain-values";
import type { FunctionSymbol } from "../../store/symbols";
import type { LostDefault } from "../common/lost-default";
import { LIFECYCLE_CALLBACKS } from "../injection/names";
import { hasBeanOf, isBean } from "./beans";
import { AUTOWIRED, BEAN, EVENT_LISTENERS, SCHEDULES } from "./names";
import {
  isDefaultedBySpring,
  parametersNeedingDefault,
  requestMappingOn,
  SPRING_APPLIES_DEFAULTS,
} from "./request-handlers";
import { springReleaseOf } from "./version";

/** The callbacks that Spring refuses when they have more than `limit` parameters. */
const CALLBACKS = [
  { annotations: SCHEDULES, limit: 0, thrown: "Only no-arg methods may be annotated with @Scheduled" },
  { annotations: EVENT_LISTENERS, limit: 1, thrown: "Maximum one parameter is allowed for event listener method" },
  { annotations: LIFECYCLE_CALLBACKS, limit: 0, thrown: "requires a no-arg method" },
];

export function lostDefaultOf(symbol: FunctionSymbol): LostDefault | undefined {
  return inCallback(symbol) ?? inInjection(symbol) ?? inHandler(symbol);
}

function inCallback(symbol: FunctionSymbol): LostDefault | undefined {
  const { parameters } = symbol.declaration;
  for (const { annotations, limit, thrown } of CALLBACKS) {
    const use = findMetaAnnotation(annotationsOf(symbol), annotations)?.use;
    if (!use || parameters.length <= limit) continue;
    // Other containers read these too, and Micronaut injects their parameters.
    if (annotations === LIFECYCLE_CALLBACKS && !isManagedBySpring(symbol)) continue;
    return { kind: "callback", symbol, use, limit, thrown };
  }
  return undefined;
}

function isManagedBySpring({ owner, file }: FunctionSymbol): boolean {
  return factsOf(file).libraries.spring.value === "yes" || (owner !== undefined && isBean(owner));
}

function inInjection(symbol: FunctionSymbol): LostDefault | undefined {
  const found = findMetaAnnotation(annotationsOf(symbol), [BEAN, AUTOWIRED]);
  if (!found) return undefined;
  const defaulted = symbol.declaration.parameters.filter(({ defaultValue }) => defaultValue);
  const lost = defaulted.find((parameter) => {
    if (parameter.annotations.length > 0 || defaultText(parameter, symbol) === "null") return false;
    return !hasBeanOf(resolveType(parameter.type, symbol), symbol.file);
  });
  return lost && { kind: "injection", symbol, use: found.use, parameter: lost, isFactory: found.name === BEAN };
}

function inHandler(symbol: FunctionSymbol): LostDefault | undefined {
  if (!requestMappingOn(symbol)) return undefined;
  const { version, evidence } = springReleaseOf(symbol.file);
  if (!isBefore(version, SPRING_APPLIES_DEFAULTS)) return undefined;
  const lost = parametersNeedingDefault(symbol).find((parameter) => !isDefaultedBySpring(parameter, symbol));
  return lost && { kind: "handler", symbol, parameter: lost, evidence };
}
