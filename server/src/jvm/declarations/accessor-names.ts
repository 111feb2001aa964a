import type { PropertySymbol } from "../../store/symbols";
import { isJvmRecord } from "./class-kinds";

/** Annotation classes and records read a property by its plain name. */
export function getterNameOf({ name, owner }: PropertySymbol): string {
  const isPlain = owner && (owner.declaration.classKind === "annotation" || isJvmRecord(owner));
  return isPlain ? name : getterName(name);
}

export function getterName(property: string): string {
  return startsWithIs(property) ? property : `get${capitalise(property)}`;
}

export function setterName(property: string): string {
  return `set${startsWithIs(property) ? property.slice(2) : capitalise(property)}`;
}

function startsWithIs(name: string): boolean {
  return /^is[^a-z]/.test(name);
}

/** The compiler changes the case of ASCII letters only. */
function capitalise(name: string): string {
  return name.replace(/^[a-z]/, (letter) => letter.toUpperCase());
}
