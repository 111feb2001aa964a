/** A result map that lists the constructor's arguments finds it by their exact types. */
import { jvmConstructorsOf, type JvmMember } from "../../../jvm";
import type { ClassSymbol } from "../../../store/symbols";
import { boxingOfDescriptor, type Boxing, type StatedBoxing } from "../mappers/java-types";
import type { ConstructorArgument } from "../mappers/mapper-facts";
import { resultMapsOf } from "../mappers/mapper-index";
import { isFillable } from "./constructor-choice";

export interface BoxingMismatch {
  parameter: string;
  stated: StatedBoxing;
  wanted: Boxing;
  /** MyBatis then looks for the constructor at start-up, and not for each row. */
  isNamed: boolean;
}

/** The arguments that would fit a constructor of the class, but for a wrapper in place of a primitive or the reverse. */
export function boxingMismatchesOf(symbol: ClassSymbol): BoxingMismatch[] {
  const found = resultMapsOf(symbol).flatMap(({ constructorArguments: given }) => {
    const constructors = given ? jvmConstructorsOf(symbol).filter(isFillable) : [];
    const candidates = constructors
      .map((each) => given && mismatchesWith(each, given))
      .filter((each) => each !== undefined);
    return candidates.some(({ length }) => length === 0) ? [] : (candidates[0] ?? []);
  });
  // A discriminator's cases share the arguments of the map around them.
  return [...new Map(found.map((each) => [each.stated, each])).values()];
}

/** Undefined where the constructor differs in more than boxing. */
function mismatchesWith(
  { parameters }: JvmMember,
  given: readonly ConstructorArgument[],
): BoxingMismatch[] | undefined {
  if (parameters.length !== given.length) return undefined;
  const mismatches: BoxingMismatch[] = [];
  for (const [i, { name, boxing: stated }] of given.entries()) {
    const parameter = name === undefined ? parameters[i] : parameters.find((each) => each.name === name);
    if (!parameter) return undefined;
    if (!stated || parameter.type.descriptor === null) continue;
    const wanted = boxingOfDescriptor(parameter.type.descriptor);
    if (wanted?.primitive !== stated.primitive) return undefined;
    if (wanted.isBoxed !== stated.isBoxed)
      mismatches.push({ parameter: parameter.name, stated, wanted, isNamed: name !== undefined });
  }
  return mismatches;
}
