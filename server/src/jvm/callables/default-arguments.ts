/** What functions and constructors with default arguments have in common. */
import { withNullability } from "../../store/types";
import { compilerHas } from "../compiler";
import type { RoutineParameter } from "../declarations/routines";
import { derive, INT, parameter, withoutAnnotations } from "../members";
import type { JvmMember, JvmParameter } from "../model";
import { erase } from "../types/erasure";

/** One bit of an `int` for each value parameter, whether or not it has a default. */
export const PARAMETERS_PER_MASK = 32;

function defaultMasks(parameters: readonly RoutineParameter[]): JvmParameter[] {
  const length = Math.ceil(parameters.filter(({ role }) => role === "value").length / PARAMETERS_PER_MASK);
  return Array.from({ length }, (_, i) => parameter("mask", length > 1 ? `mask${i}` : "mask", INT));
}

/** The member that fills in defaults for `target`: its parameters, then the masks, then `last`. */
export function dispatcherFor(target: JvmMember, declared: readonly RoutineParameter[], last: JvmParameter): JvmMember {
  const { file } = target.symbol;
  const defaulted = new Set(declared.filter((each) => each.hasDefault).map(({ name }) => name));
  const parameters = withoutAnnotations(target.parameters).map((each) =>
    each.role === "value" && defaulted.has(each.name) && compilerHas(file, "irBackend") ? acceptingNull(each) : each,
  );
  return derive(target, {
    parameters: [...parameters, ...defaultMasks(declared), last],
    annotations: compilerHas(file, "bareDefaultDispatchers") ? [] : target.annotations,
    origin: "default-dispatcher",
  });
}

/** Null stands in for an omitted object. A value class that can wrap null must then be boxed. */
function acceptingNull(each: JvmParameter): JvmParameter {
  const { descriptor, source } = each.type;
  if (!source || descriptor?.length === 1) return each;
  return { ...each, type: { ...erase(withNullability(source, true)), source } };
}

/** The parameter lists of `@JvmOverloads`: each drops one more defaulted parameter, from the end. */
export function overloadsOf(parameters: readonly RoutineParameter[]): RoutineParameter[][] {
  const defaulted = parameters.filter((each) => each.hasDefault);
  return defaulted.map((_, i) => {
    const dropped = defaulted.slice(-1 - i);
    return parameters.filter((each) => !dropped.includes(each));
  });
}
