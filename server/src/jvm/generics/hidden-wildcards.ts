/** The wildcards that a member has and its source does not show. */
import type { Truth } from "../../builds/facts";
import { typeArgumentsOf, type Type } from "../../store/types";
import type { JvmMember, JvmParameter } from "../model";
import type { GenericType } from "./generic-types";
import { genericTypeOf } from "./member-types";
import type { Opened } from "./variance";

export interface HiddenWildcard {
  wildcard: "extends" | "super" | "unknown";
  /** The type argument that gets it. */
  argument: Type;
  /** Positions among type arguments, from the outside in: `[1, 0]` for the `B` of `Map<A, List<B>>`. An array's element is at 0. */
  path: number[];
}

/** In the parameter; without one, in the field or the result. `opened` asks how it would be, were those classes open. */
export function hiddenWildcardsOf(member: JvmMember, parameter?: JvmParameter, opened?: Opened): HiddenWildcard[] {
  return wildcardsIn(genericTypeOf(member, parameter, opened), []);
}

export function hasHiddenWildcard(member: JvmMember, parameter?: JvmParameter, opened?: Opened): Truth {
  const found = hiddenWildcardsOf(member, parameter, opened);
  return found.some(({ wildcard }) => wildcard !== "unknown") ? "yes" : found.length > 0 ? "unknown" : "no";
}

function wildcardsIn(type: GenericType | undefined, path: number[]): HiddenWildcard[] {
  if (type?.kind === "array") return wildcardsIn(type.element, [...path, 0]);
  if (type?.kind === "unknown") {
    const { source } = type;
    const isPlain = source?.kind === "unknown" && source.written !== "" && typeArgumentsOf(source).length === 0;
    return source && !isPlain ? [{ wildcard: "unknown", argument: source, path }] : [];
  }
  return (type?.kind === "class" ? type.arguments : []).flatMap(({ wildcard, implicit, source, type: inner }, i) => {
    const isHidden = implicit && source && wildcard !== "none" && wildcard !== "unbounded";
    const here = [...path, i];
    return [...(isHidden ? [{ wildcard, argument: source, path: here }] : []), ...wildcardsIn(inner, here)];
  });
}
