import type { LostDefault } from "../../frameworks/common/lost-default";
import { SPRING_APPLIES_DEFAULTS } from "../../frameworks/spring/request-handlers";
import { written } from "../../resolve/annotations";
import { resolveType } from "../../resolve/names";
import { familyOf } from "../../resolve/plain-values";
import { isPrimitive } from "../../resolve/typing";
import type { FunctionSymbol } from "../../store/symbols";
import type { Parameter } from "../../syntax/records";
import type { RelatedLocation } from "../rule";
import type { TracePattern } from "../trace-pattern";

const NULL_PASSED = "Parameter specified as non-null is null";

const NULL_FOR_PRIMITIVE = "is present but cannot be translated into a null value";

export const LOST_DEFAULT_TRACES: TracePattern[] = [
  ...[
    /@Scheduled method '(?<member>[^']+)': Only no-arg methods may be annotated with @Scheduled/,
    /Maximum one parameter is allowed for event listener method: (?:\S+ )*?(?<class>[\w.$]+)\.(?<member>[^.(\s]+)\(/,
    /requires a no-arg method: (?:\S+ )*?(?<class>[\w.$]+)\.(?<member>[^.(\s]+)\(/,
  ].map((pattern) => ({
    pattern,
    cause: "A parameter with a default is still a parameter of the JVM method, and Spring counts it.",
  })),
  ...[
    /Method (?<member>.+) should have no parameters/,
    /No ParameterResolver registered for parameter \[.*?\] in method \[(?:\S+ )*?(?<class>[\w.$]+)\.(?<member>[^.(]+)\(/,
  ].map((pattern) => ({
    pattern,
    cause: "A parameter with a default is still a parameter of the JVM method, and JUnit has no value for it.",
  })),
  ...[
    /Parameter specified as non-null is null: method (?<class>[\w.$]+)\.(?<member>[^.,\s]+), parameter/,
    /Optional \w+ parameter '[^']+' is present but cannot be translated into a null value/,
  ].map((pattern) => ({
    pattern,
    cause:
      "A caller passed `null` for a parameter that cannot take it. Where the parameter has a default, that caller " +
      "used Java reflection, which knows no defaults: only the synthetic `$default` method applies them.",
  })),
];

/** What goes wrong, and the way out. */
export function explainLostDefault(lost: LostDefault): string {
  const { symbol } = lost;
  switch (lost.kind) {
    case "callback":
      return (
        `Spring counts every parameter of a ${written(lost.use)} method, and fails to start with "${lost.thrown}". ` +
        `Put the annotation on an overload with ${lost.limit === 0 ? "no parameters" : "only the event"}.`
      );
    case "injection":
      return (
        `Spring calls a ${written(lost.use)} method without it: where no bean fits \`${lost.parameter.name}\`, it passes ` +
        `\`null\`${outcomeOfNull(lost.parameter, symbol)}. Make the parameter nullable and apply the default in the body.`
      );
    case "handler":
      return (
        `Before ${SPRING_APPLIES_DEFAULTS}, Spring calls a handler without it: for a request that lacks ` +
        `\`${lost.parameter.name}\`, it ${outcomeInHandler(lost.parameter, symbol)}. State the default as the annotation's \`defaultValue\`, or in the body.`
      );
    case "resource":
      return (
        `JAX-RS calls a resource method without it: for a request that lacks \`${lost.parameter.name}\`, it passes ` +
        `${passedToResource(lost.parameter, symbol)}. State the default with \`@DefaultValue\`, or in the body.`
      );
    case "test":
      return (
        `JUnit calls a ${written(lost.use)} method without it, has no value for \`${lost.parameter.name}\`, and fails with ` +
        `"${lost.thrown}". Put the annotation on an overload without that parameter.`
      );
  }
}

export function relatedToLostDefault(lost: LostDefault): RelatedLocation[] {
  const evidence = lost.kind === "handler" ? lost.evidence : undefined;
  return evidence ? [{ ...evidence, message: `This brings a Spring before ${SPRING_APPLIES_DEFAULTS}.` }] : [];
}

function outcomeInHandler(parameter: Parameter, symbol: FunctionSymbol): string {
  const family = parameter.type.nullable ? undefined : familyOf(parameter, symbol);
  if (family === "boolean") return "passes `false`";
  return family === "number" || family === "character"
    ? `throws "Optional … parameter '${parameter.name}' ${NULL_FOR_PRIMITIVE}"`
    : `passes \`null\`${outcomeOfNull(parameter, symbol)}`;
}

function passedToResource(parameter: Parameter, symbol: FunctionSymbol): string {
  return isPrimitive(resolveType(parameter.type, symbol))
    ? `${familyOf(parameter, symbol) === "boolean" ? "`false`" : "zero"} instead of the default`
    : `\`null\`${outcomeOfNull(parameter, symbol)}`;
}

function outcomeOfNull(parameter: Parameter, symbol: FunctionSymbol): string {
  const type = resolveType(parameter.type, symbol);
  if (type.nullable) return " instead of the default";
  return isPrimitive(type) ? ", and the call fails" : `, which fails with "${NULL_PASSED}"`;
}
