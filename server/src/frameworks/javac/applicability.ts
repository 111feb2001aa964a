/** Whether javac could pass some arguments to a parameter list. Only a plain mismatch counts against it. */
import type { JvmParameter, JvmType } from "../../jvm";
import { hasLibraryAncestor, isSubclass } from "../../resolve/hierarchy";
import { classOf } from "../../store/types";

/** What is known of an argument. */
export type Operand = JvmType | "null" | "lambda" | undefined;

const STRING = "Ljava/lang/String;";
const BOXES = new Map(
  Object.entries({
    Z: "Boolean",
    C: "Character",
    B: "Byte",
    S: "Short",
    I: "Integer",
    J: "Long",
    F: "Float",
    D: "Double",
  }).map(([primitive, name]) => [`Ljava/lang/${name};`, primitive]),
);
/** The primitives that each one widens to. */
const WIDENINGS: Record<string, string> = {
  Z: "Z",
  C: "CIJFD",
  B: "BSIJFD",
  S: "SIJFD",
  I: "IJFD",
  J: "JFD",
  F: "FD",
  D: "D",
};
/** The supertypes of strings and boxes. */
const GENERAL = /^Ljava\/(lang\/(Object|Number|CharSequence|Comparable|constant\/\w+)|io\/Serializable);$/;

export function mayApply(parameters: readonly JvmParameter[], operands: readonly Operand[]): boolean {
  const fixed = parameters.at(-1)?.vararg ? parameters.slice(0, -1) : parameters;
  const countFits = fixed === parameters ? operands.length === fixed.length : operands.length >= fixed.length;
  return countFits && fixed.every(({ type }, i) => mayAccept(type, operands[i]));
}

function mayAccept(parameter: JvmType, operand: Operand): boolean {
  const wanted = parameter.descriptor;
  if (wanted === null || operand === undefined) return true;
  if (operand === "null") return !isPrimitive(wanted);
  if (operand === "lambda") return !isBasic(wanted);
  const given = operand.descriptor;
  if (given === null || given === wanted) return true;
  if (isPrimitive(wanted)) return WIDENINGS[BOXES.get(given) ?? given]?.includes(wanted) ?? false;
  if (isBasic(given)) return BOXES.get(wanted) === given || GENERAL.test(wanted);
  if (isBasic(wanted)) return false;
  const [base, actual] = [workspaceClassOf(parameter), workspaceClassOf(operand)];
  // Two modules may each have a class of one name, so a name counts as much as a symbol.
  return !base || !actual || isSubclass(actual, base) || hasLibraryAncestor(actual) || base.name === actual.name;
}

/** The class behind a type, unless erasure replaced it, as it does a value class. */
export function workspaceClassOf({ descriptor, source }: JvmType) {
  const symbol = classOf(source);
  return symbol && descriptor === `L${symbol.binaryName.replaceAll(".", "/")};` ? symbol : undefined;
}

function isPrimitive(descriptor: string): boolean {
  return descriptor.length === 1;
}

function isBasic(descriptor: string): boolean {
  return isPrimitive(descriptor) || descriptor === STRING || BOXES.has(descriptor);
}
