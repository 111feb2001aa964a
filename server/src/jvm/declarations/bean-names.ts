/** The names that `java.beans.Introspector` gives, which Spring, JPA's property access and expression languages go by. */
import type { PropertySymbol } from "../../store/symbols";
import { methodOf } from "../callables/methods";
import type { JvmMember } from "../model";
import { routinesOf } from "./routines";

/** Undefined for a method that is no bean accessor: `isOpen()` is one only if it returns a primitive `boolean`. */
function beanNameOfAccessor({ kind, name, nameKnown, modifiers, parameters, type }: JvmMember): string | undefined {
  if (kind !== "method" || !nameKnown || !modifiers.includes("public") || modifiers.includes("static"))
    return undefined;
  const [, prefix, rest] = /^(get|set|is)(.+)/.exec(name) ?? [];
  const fits =
    prefix === "set"
      ? parameters.length === 1 && type.descriptor === "V"
      : parameters.length === 0 && (prefix === "is" ? type.descriptor === "Z" : type.descriptor !== "V");
  return rest !== undefined && fits ? decapitalise(rest) : undefined;
}

/** The name under which a Kotlin property can be read, and that under which it can be written. Either may be absent. */
export function beanNameOf(property: PropertySymbol): { read?: string; write?: string } {
  const routines = property.owner && property.file.language === "kotlin" ? routinesOf(property) : [];
  const [read, write] = ["getter", "setter"].map((kind) => {
    const routine = routines.find((each) => each.kind === kind);
    return routine && beanNameOfAccessor(methodOf(routine));
  });
  return { read, write };
}

/** `URL` and `XAxis` stay as they are, since their first two letters are capitals. */
function decapitalise(name: string): string {
  return /^\p{Lu}{2}/u.test(name) ? name : name.charAt(0).toLowerCase() + name.slice(1);
}
