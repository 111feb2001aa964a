import { applyEdits, modify } from "jsonc-parser";

/** A settings file's text with one value set. */
export function withValue(text: string, path: string[], value: unknown): string {
  const [indent = "  "] = /^[ \t]+(?=")/m.exec(text) ?? [];
  const eol = text.includes("\r\n") ? "\r\n" : "\n";
  const formattingOptions = { insertSpaces: !indent.startsWith("\t"), tabSize: indent.length, eol };
  const edited = applyEdits(text, modify(text, path, value, { formattingOptions }));
  return text === "" ? edited + eol : edited;
}
