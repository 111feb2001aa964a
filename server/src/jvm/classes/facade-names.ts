/** The names of the classes that hold a file's top-level functions and properties. */
import { posix } from "node:path";
import { annotationConstant, findAnnotation, resolveAnnotations } from "../../resolve/annotations";
import type { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import { qualify } from "../../store/symbols";
import { asJavaIdentifier } from "../compiler";

export interface FacadeNames {
  /** What Java calls: `shop.OrdersKt`, or the name in `@file:JvmName`. */
  facade: string;
  /** Under `@file:JvmMultifileClass`, the class that holds this file's code. */
  part?: string;
}

export const facadeNamesOf = memoize((file: SourceFile): FacadeNames => {
  const annotations = resolveAnnotations(file.syntax.annotations, file);
  const jvmName = findAnnotation(annotations, ["kotlin.jvm.JvmName"]);
  const stated = jvmName && annotationConstant(jvmName, "name", 0);
  const byFileName = defaultFacadeName(file);
  if (typeof stated !== "string") return { facade: qualify(file.packageName, byFileName) };
  const facade = qualify(file.packageName, stated);
  const isMultifile = findAnnotation(annotations, ["kotlin.jvm.JvmMultifileClass"]) !== undefined;
  return isMultifile ? { facade, part: `${facade}__${byFileName}` } : { facade };
});

export function defaultFacadeName(file: SourceFile): string {
  const name = asJavaIdentifier(posix.parse(file.path).name);
  const start = /^\d/.test(name) ? "_" : "";
  return `${start}${name.replace(/^[a-z]/, (letter) => letter.toUpperCase())}Kt`;
}
