import type { AnnotationUse } from "../../resolve/annotations";
import type { SourceFile } from "../../store/files";
import { insert } from "../edits/edit";
import type { Fix } from "../fix";

export function addTarget({ syntax }: AnnotationUse, target: "field" | "get", file: SourceFile): Fix[] {
  // An entry of `@[A B]` can have no target of its own.
  if (file.text[syntax.span.start] !== "@") return [];
  const title = `Put it on the ${target === "get" ? "getter" : "field"} with \`@${target}:\``;
  return [{ title, safe: true, edits: [insert(file, syntax.nameSpan.start, `${target}:`)] }];
}
