import { CONSTRUCTOR_BINDINGS } from "../../frameworks/spring-boot/bind-methods";
import { jvmOverloadsOn } from "../../jvm/declarations/short-forms";
import type { AnnotationUse } from "../../resolve/annotations";
import { membersOf, visibilityOf, type CallableSymbol } from "../../store/symbols";
import { isNamed } from "../../store/types";
import { removeWord } from "../edits/modifiers";
import type { Offer } from "../fix";

/** Spring Boot takes a class's only constructor with no annotation. */
export function removeConstructorBinding(use: AnnotationUse, symbol: CallableSymbol): Offer {
  if (!isNamed(use.type, ...CONSTRUCTOR_BINDINGS) || !symbol.owner || jvmOverloadsOn(symbol)) return undefined;
  if (membersOf(symbol.owner, "constructor").length > 1 || visibilityOf(symbol) === "private") return undefined;
  return { title: "Remove `@ConstructorBinding`", safe: true, edits: [removeWord(symbol.file, use.syntax.span)] };
}
