/** The fixes that give a framework the name that a function has in Kotlin, where its JVM name is mangled. */
import { allOpenApplies, isFinal } from "../../jvm";
import { written, type AnnotationUse } from "../../resolve/annotations";
import type { FunctionSymbol } from "../../store/symbols";
import { insert, replace } from "../edits/edit";
import { stringLiteral } from "../edits/layout";
import { addAnnotation } from "../edits/modifiers";
import { removesMembers } from "../effects";
import type { Fix, Offer } from "../fix";

/** For an annotation whose `value` is the name. It goes first, where it needs no label. */
export function stateNameIn(use: AnnotationUse, { file, name }: FunctionSymbol): Fix {
  const { span, nameSpan } = use.syntax;
  const literal = stringLiteral(name, "kotlin");
  const edit =
    use.syntax.arguments.length > 0
      ? insert(file, file.text.indexOf("(", nameSpan.end) + 1, `${literal}, `)
      : replace(file, { start: nameSpan.end, end: span.end }, `(${literal})`);
  return { title: `State the name in ${written(use)}`, safe: true, edits: [edit] };
}

export function addJvmName(method: FunctionSymbol): Offer {
  const title = "Add `@JvmName`";
  if (isFinal(method) !== "yes" || (method.owner && allOpenApplies(method.owner) !== "no"))
    return { title, reason: "an open function cannot have it" };
  return {
    title,
    safe: false,
    mayChange: "Java code of other modules can call the function by its plain name",
    edits: [addAnnotation(method, `@JvmName(${stringLiteral(method.name, "kotlin")})`)],
    effect: removesMembers(method, "declared"),
  };
}
