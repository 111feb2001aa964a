import { TEST_INSTANCE } from "../../frameworks/junit/lifecycle";
import { hasAnnotation } from "../../resolve/annotations";
import type { ClassSymbol } from "../../store/symbols";
import { Imports } from "../edits/imports";
import { addAnnotation } from "../edits/modifiers";
import type { Offer } from "../fix";

/** Subclasses inherit the annotation. */
export function shareTestInstance(symbol: ClassSymbol): Offer {
  const title = "Add `@TestInstance(PER_CLASS)`";
  if (hasAnnotation(symbol, TEST_INSTANCE)) return { title, reason: "the class asks for an instance per test" };
  const imports = new Imports({ kind: "header", of: symbol });
  const name = imports.nameFor(TEST_INSTANCE);
  return {
    title,
    safe: false,
    mayChange: "the tests share one instance, and so see each other's state",
    edits: [...imports.edits(), addAnnotation(symbol, `@${name}(${name}.Lifecycle.PER_CLASS)`)],
  };
}
