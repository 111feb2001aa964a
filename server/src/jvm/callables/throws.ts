/** A method's `throws` clause. */
import { annotationElements, findAnnotation } from "../../resolve/annotations";
import { classLiteralType } from "../../resolve/constants";
import { resolveType } from "../../resolve/names";
import { compilerHas } from "../compiler";
import type { JvmMember, JvmType } from "../model";
import { eraseBoxed } from "../types/erasure";

/** In Kotlin only `@Throws` gives one: an override inherits none. Each has the class as its `source`. */
export function throwsOf({ kind, basis, symbol, origin }: JvmMember): JvmType[] {
  if (kind === "field") return [];
  if (symbol.file.language === "java") {
    const written = symbol.kind === "function" || symbol.kind === "constructor" ? symbol.declaration.throws : undefined;
    return (written ?? []).map((type) => eraseBoxed(resolveType(type, symbol)));
  }
  if (origin === "interface-delegation" && compilerHas(symbol.file, "delegationWithoutThrows")) return [];
  const use = findAnnotation(basis?.annotations ?? [], ["kotlin.jvm.Throws"]);
  if (!use) return [];
  return ["value", "exceptionClasses"]
    .flatMap((name) => annotationElements(use, name))
    .map((element) => eraseBoxed(classLiteralType(element, use.scope)));
}
