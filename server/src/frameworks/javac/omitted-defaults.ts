/** Which defaulted parameters a call leaves out of a JVM member. */
import type { JvmMember, JvmParameter } from "../../jvm";
import { expectedParametersOf } from "../../jvm/declarations/expectations";
import { defaultsSourceOf } from "../../resolve/typing/calls";
import type { CallableSymbol } from "../../store/symbols";

export interface Omission {
  /** The parameters that have defaults, and those of them that the call leaves out. */
  defaulted: JvmParameter[];
  omitted: JvmParameter[];
  /** The declaration with the defaults. Absent for a data class's `copy`. */
  source?: CallableSymbol;
  /** Whether `@JvmOverloads` generates this shape, which it does only by dropping defaults from the end. */
  isOverloadShape: boolean;
}

/** `accepts` says whether the call fits a shorter parameter list. */
export function omissionFrom(
  member: JvmMember,
  accepts: (parameters: readonly JvmParameter[]) => boolean,
): Omission | undefined {
  const { symbol, origin, parameters, name } = member;
  const isCopy = origin === "data-class" && name === "copy";
  const isCallable = symbol.kind === "function" || symbol.kind === "constructor";
  const source = isCallable ? defaultsSourceOf(symbol) : undefined;
  const values = parameters.filter(({ role }) => role === "value");
  const written = source && (expectedParametersOf(source) ?? source.declaration.parameters);
  if (!isCopy && values.length !== written?.length) return undefined;
  const defaulted = values.filter((_, i) => isCopy || written?.[i]?.defaultValue);

  // Runs of neighbours are what people leave out, and there are few enough of them to try.
  for (let end = defaulted.length; end > 0; end--) {
    for (let start = end - 1; start >= 0; start--) {
      const omitted = defaulted.slice(start, end);
      if (!accepts(parameters.filter((each) => !omitted.includes(each)))) continue;
      return { defaulted, omitted, source, isOverloadShape: end === defaulted.length };
    }
  }
  return undefined;
}
