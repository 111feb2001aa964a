/** The fix "Add `@JvmOverloads`". */
import { lostStyleOf } from "../../frameworks/android/lost-style";
import { isValueClass, jvmMembersOf } from "../../jvm";
import { JVM_OVERLOADS, jvmOverloadsOn, standardShapesOf } from "../../jvm/declarations/short-forms";
import { visibilityOf, type CallableSymbol } from "../../store/symbols";
import { hasModifier } from "../../syntax/records";
import { Imports } from "../edits/imports";
import { addAnnotation } from "../edits/modifiers";
import { overloads } from "../effects";
import { offer, type Offer } from "../fix";
import { isAccepted } from "../judge";

const TITLE = "Add `@JvmOverloads`";

export function addJvmOverloads(symbol: CallableSymbol): Offer {
  const hasDefaults = symbol.declaration.parameters.some(({ defaultValue }) => defaultValue);
  if (symbol.file.language !== "kotlin" || !hasDefaults || jvmOverloadsOn(symbol)) return undefined;
  const reason = obstacleIn(symbol);
  if (reason) return { title: TITLE, reason };
  const imports = new Imports(symbol);
  const annotation = addAnnotation(symbol, `@${imports.nameFor(JVM_OVERLOADS)}`);
  const effect = overloads(symbol, standardShapesOf(symbol), { isWritten: false });
  return offer(TITLE, { edits: [annotation, ...imports.edits()], effect });
}

/** Whether a message or a hover may advise the annotation. */
export function acceptsJvmOverloads(symbol: CallableSymbol): boolean {
  return isAccepted(addJvmOverloads(symbol));
}

function obstacleIn(symbol: CallableSymbol): string | undefined {
  const { declaration, owner } = symbol;
  const ownerKind = owner?.declaration.classKind;
  if (ownerKind === "interface" || ownerKind === "annotation") return `the compiler refuses it in an ${ownerKind}`;
  if (symbol.kind === "constructor" && ownerKind === "enum") return "Java cannot call an enum's constructor";
  if (visibilityOf(symbol) === "private") return "it has no effect on what is private";
  const modifier = ["abstract", "external", "expect"].find((keyword) => hasModifier(declaration, keyword));
  if (modifier) return `the compiler refuses it on what is \`${modifier}\``;
  const declared = jvmMembersOf(symbol).find(({ member }) => member.origin === "declared")?.member;
  const isHidden = symbol.kind === "constructor" && declared?.modifiers.includes("private");
  if ((owner && isValueClass(owner)) || declared?.name.includes("-") || isHidden)
    return "the compiler refuses it where a value class or `sealed` hides the signature from Java";
  if (!declared?.nameKnown) return "the function's name on the JVM is not known";
  return symbol.kind === "constructor" && lostStyleOf(symbol) ? "the view would lose its default style" : undefined;
}
