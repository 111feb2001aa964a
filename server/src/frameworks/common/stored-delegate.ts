/** Frameworks that store an object field by field, and so meet the `x$delegate` field of a delegated property. */
import { annotationsAt, jvmMembersOf } from "../../jvm";
import { findAnnotation } from "../../resolve/annotations";
import { findLocal, environmentOf } from "../../resolve/environment";
import { symbolsNamed } from "../../resolve/members";
import { calleeName } from "../../resolve/uses/usages";
import type { Evidence } from "../../builds/facts";
import type { PropertySymbol } from "../../store/symbols";

export interface StoredDelegate {
  by: "Hibernate" | "Gson" | "Java serialization";
  /** What shows that the framework stores the class. */
  evidence: Evidence;
  /** Whether the framework also builds objects from what it stored. */
  isReadBack: boolean;
  /** Whether an object that it builds has a delegate of its own, were the field left out. */
  recreatesDelegate: boolean;
}

export const JVM_TRANSIENT = "kotlin.jvm.Transient";

/** False for a static one, and where the compiler can have the delegate again at no cost, as with `by ::other`. */
export function hasDelegateField(property: PropertySymbol): boolean {
  return (
    property.declaration.delegate !== undefined &&
    jvmMembersOf(property).some(
      ({ member }) => member.origin === "delegate-field" && !member.modifiers.includes("static"),
    )
  );
}

export function hasTransientDelegate(property: PropertySymbol): boolean {
  return findAnnotation(annotationsAt(property, "delegate"), [JVM_TRANSIENT]) !== undefined;
}

const STANDARD_DELEGATES = ["lazy", "observable", "vetoable", "notNull"] as const;

/** Which of the standard library's delegates the property has. The field's type is then an interface. */
export function standardDelegateOf(property: PropertySymbol): (typeof STANDARD_DELEGATES)[number] | undefined {
  const { declaration, file } = property;
  const call = declaration.delegate && file.code(declaration.delegate);
  const name = call && STANDARD_DELEGATES.find((each) => each === calleeName(call));
  if (!name || call.kind !== "call") return undefined;
  const { callee } = call;
  if (callee.kind === "member")
    return /(^|\.)(Delegates|kotlin)$/.test(file.slice(callee.receiver.span)) ? name : undefined;
  const isShadowed = symbolsNamed(name, property).length > 0 || findLocal(environmentOf(property), name) !== undefined;
  return !isShadowed && (name === "lazy" || file.mentions("Delegates")) ? name : undefined;
}
