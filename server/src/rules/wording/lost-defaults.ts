import type { LostDefault } from "../../frameworks/common/lost-default";
import { requestMappingOn, SPRING_APPLIES_DEFAULTS } from "../../frameworks/spring/request-handlers";
import { written } from "../../resolve/annotations";
import { resolveType } from "../../resolve/names";
import { familyOf } from "../../resolve/plain-values";
import { isPrimitive } from "../../resolve/typing";
import { symbolsIn, type FunctionSymbol } from "../../store/symbols";
import type { Parameter } from "../../syntax/records";
import type { RelatedLocation } from "../rule";
import { callerIn, isReflective, NULL_ARGUMENT, type Frame, type TracePattern } from "../trace-pattern";

const NULL_PASSED = "Parameter specified as non-null is null";

const NULL_FOR_PRIMITIVE = "is present but cannot be translated into a null value";

const PASSED_BY_REFLECTION =
  "The caller used Java reflection, which knows no defaults, and passed `null` for the parameter. Only the synthetic " +
  "`$default` method applies them.";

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
  {
    pattern: NULL_ARGUMENT,
    cause: PASSED_BY_REFLECTION,
    fits: ({ groups, symbols, frames }) =>
      isCalledByReflection(frames) &&
      symbols.some((each) => each.kind === "function" && hasDefault(each, groups.parameter)),
  },
  {
    pattern: /Optional \w+ parameter '(?<parameter>[^']+)' is present but cannot be translated into a null value/,
    cause: PASSED_BY_REFLECTION,
    fits: ({ groups, project }) =>
      project
        .sourcesMentioning(groups.parameter ?? "")
        .some((file) =>
          symbolsIn(file, "function").some(
            (symbol) => hasDefault(symbol, groups.parameter) && requestMappingOn(symbol),
          ),
        ),
  },
];

function hasDefault({ declaration }: FunctionSymbol, parameter: string | undefined): boolean {
  return declaration.parameters.some(({ name, defaultValue }) => name === parameter && defaultValue);
}

/** A trace that was cut short of the caller leaves room for it. */
function isCalledByReflection(frames: readonly Frame[]): boolean {
  const caller = callerIn(frames);
  return !caller || isReflective(caller);
}

/** What goes wrong, why, and the way out. `twin` is the `$default` method's name. */
export function explainLostDefault(lost: LostDefault, twin: string): string {
  const { symbol } = lost;
  const name = `\`${symbol.name}\``;
  const without = `without the synthetic ${twin}`;
  switch (lost.kind) {
    case "callback":
      return (
        `The application does not start, since Spring counts the defaulted parameters of ${name}. It calls a ` +
        `${written(lost.use)} method ${without}: "${lost.thrown}". ` +
        `Put the annotation on an overload with ${lost.limit === 0 ? "no parameters" : "only the event"}.`
      );
    case "injection":
      return (
        `${name} loses the default of \`${lost.parameter.name}\` where no bean fits it. Spring calls a ${written(lost.use)} ` +
        `method ${without}, and passes \`null\`${outcomeOfNull(lost.parameter, symbol)}. ` +
        "Make the parameter nullable and apply the default in the body."
      );
    case "handler":
      return (
        `${name} loses the default of \`${lost.parameter.name}\` for a request that lacks it. Before ` +
        `${SPRING_APPLIES_DEFAULTS}, Spring calls a handler ${without}, and ${outcomeInHandler(lost.parameter, symbol)}. ` +
        "State the default as the annotation's `defaultValue`, or in the body."
      );
    case "resource":
      return (
        `${name} loses the default of \`${lost.parameter.name}\` for a request that lacks it. JAX-RS calls a resource ` +
        `method ${without}, and passes ${passedToResource(lost.parameter, symbol)}. ` +
        "State the default with `@DefaultValue`, or in the body."
      );
    case "test":
      return (
        `JUnit cannot run ${name}, as it has no value for \`${lost.parameter.name}\`. It calls a ${written(lost.use)} ` +
        `method ${without}: "${lost.thrown}". Put the annotation on an overload without that parameter.`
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
