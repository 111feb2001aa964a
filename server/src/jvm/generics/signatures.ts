/** The Signature attribute of a class, a field or a method (JVM specification, 4.7.9.1). */
import { classOf } from "../../store/types";
import { throwsOf } from "../callables/throws";
import { compilerHas } from "../compiler";
import type { JvmClass, JvmMember } from "../model";
import { joined, signatureText } from "./generic-types";
import { genericSupertypesOf, genericTypeOf, keepsGenerics } from "./member-types";
import { classTypeParametersOf, typeParametersOf, type GenericParameter } from "./type-parameters";

export interface Signature {
  /** Null where the class file has none, or where it is not known. */
  text: string | null;
  known: boolean;
}

const NONE: Signature = { text: null, known: true };

export function signatureOf(member: JvmMember): Signature {
  if (!keepsGenerics(member)) return NONE;
  if (member.kind === "field") return unlessPlain(signatureText(genericTypeOf(member)), member.descriptor);
  const written = member.parameters.filter(({ role }) => role !== "enum" && role !== "outer");
  const parameters = written.map((parameter) => signatureText(genericTypeOf(member, parameter)));
  const result = signatureText(genericTypeOf(member));
  const text = joined([
    declarationsOf(typeParametersOf(member)),
    "(",
    ...parameters,
    ")",
    result,
    thrownVariablesOf(member),
  ]);
  return unlessPlain(
    text,
    disregardsOuter(member) ? joined(["(", ...written.map(({ type }) => type.descriptor), ")V"]) : member.descriptor,
  );
}

/** Whether an inner class's constructor goes without a signature that would only leave out the outer instance. */
function disregardsOuter({ parameters: [first], symbol: { file } }: JvmMember): boolean {
  if (first?.role !== "outer") return false;
  if (file.language === "java") return true;
  return compilerHas(file, "fewerSignatures") && classOf(first.type.source)?.declaration.typeParameters.length === 0;
}

export function classSignatureOf(owner: JvmClass): Signature {
  const text = joined([declarationsOf(classTypeParametersOf(owner)), ...genericSupertypesOf(owner).map(signatureText)]);
  return unlessPlain(text, joined([owner.superclass, ...owner.interfaces].map(({ descriptor }) => descriptor)));
}

/** The compiler writes none that would say no more than the descriptor. */
function unlessPlain(text: string | null, erased: string | null): Signature {
  return text !== null && text === erased ? NONE : { text, known: text !== null };
}

function declarationsOf(parameters: readonly GenericParameter[]): string | null {
  const parts = parameters.flatMap(({ name, bounds, hasClassBound }) => [
    name,
    hasClassBound === undefined ? null : hasClassBound ? "" : ":",
    ...bounds.flatMap((bound) => [":", signatureText(bound)]),
  ]);
  return parts.length > 0 ? joined(["<", ...parts, ">"]) : "";
}

/** Java repeats its `throws` clause where that names a type parameter. */
function thrownVariablesOf(member: JvmMember): string | null {
  const thrown = throwsOf(member);
  if (!thrown.some(({ source }) => source?.kind === "parameter")) return "";
  return joined(
    thrown.flatMap(({ source, descriptor }) => [
      "^",
      source?.kind === "parameter" ? `T${source.parameter.name};` : descriptor,
    ]),
  );
}
