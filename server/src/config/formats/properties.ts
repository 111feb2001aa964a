/** Java's `.properties` format, with the `#---` lines that Spring Boot takes for the start of a new document. */
import type { ProjectFile } from "../../store/files";
import { memoize } from "../../store/memo";
import type { Entry, EntryFile } from "./entries";

const ESCAPES: Partial<Record<string, string>> = { t: "\t", n: "\n", r: "\r", f: "\f" };

export const propertiesOf = memoize((file: ProjectFile): EntryFile => {
  const documents: Entry[][] = [[]];
  let pending: { text: string; start: number } | undefined;
  for (const { 1: line = "", index } of file.text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    const text = line.trimStart();
    if (!pending && /^[#!]---\s*$/.test(line)) documents.push([]);
    if (!pending && /^([#!]|$)/.test(text)) continue;
    const end = index + line.length;
    pending = { text: (pending?.text ?? "") + text, start: pending?.start ?? end - text.length };
    if (continues(text)) pending.text = pending.text.slice(0, -1);
    else {
      documents.at(-1)?.push({ ...split(pending.text), span: { start: pending.start, end } });
      pending = undefined;
    }
  }
  return { documents };
});

/** A line goes on where it ends in an odd number of backslashes. */
function continues(line: string): boolean {
  let count = 0;
  while (line.charAt(line.length - 1 - count) === "\\") count++;
  return count % 2 === 1;
}

function split(line: string): { key: string; value: string } {
  let end = 0;
  while (end < line.length && !"=: \t\f".includes(line.charAt(end))) end += line.charAt(end) === "\\" ? 2 : 1;
  return { key: decode(line.slice(0, end)), value: decode(line.slice(end).replace(/^\s*[=:]?\s*/, "")) };
}

function decode(text: string): string {
  return text.replace(/\\(u[\da-fA-F]{4}|.)/g, (_, escape: string) =>
    escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (ESCAPES[escape] ?? escape),
  );
}
