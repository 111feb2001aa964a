import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { bytesOf, type Rewrite } from "../../host/write-file";
import { byPath } from "../../store/project";
import { printableLines } from "../../views/printable";
import { displayPath } from "../session";
import { styleOf, type Colors } from "../terminal";

/** For a terminal, text to read. For a pipe, a patch in each file's own bytes, which `git apply` takes. */
export function patchOf(rewrites: readonly Rewrite[], stream: { isTTY?: boolean }): string | Buffer {
  const { colors } = styleOf(stream);
  const ordered = rewrites.toSorted(byPath);
  if (!stream.isTTY && !colors.isColorSupported) return Buffer.concat(ordered.map(exactPatch));
  return ordered.map((rewrite) => coloured(printableLines(unifiedDiff(rewrite)), colors)).join("");
}

function exactPatch(rewrite: Rewrite): Buffer {
  const bytes = bytesOf(rewrite);
  // No patch tool takes UTF-16, so such a file is at least made readable.
  if ("reason" in bytes || bytes.original.includes(0)) return Buffer.from(unifiedDiff(rewrite));
  const [before, after] = [bytes.original.toString("latin1"), bytes.rewritten.toString("latin1")];
  return Buffer.from(unifiedDiff({ path: rewrite.path, before, after }), "latin1");
}

function unifiedDiff({ path, before, after }: Rewrite): string {
  const name = displayPath(path);
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  return createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, options);
}

function coloured(patch: string, colors: Colors): string {
  const byMark: Partial<Record<string, Colors["red"]>> = { "+": colors.green, "-": colors.red, "@": colors.cyan };
  return patch
    .split("\n")
    .map((line, i) => (i < 2 ? colors.bold : byMark[line.charAt(0)])?.(line) ?? line)
    .join("\n");
}
