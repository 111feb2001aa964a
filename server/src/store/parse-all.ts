import type { SourceFile } from "./files";

/** Enough that the grammar's thread is seldom waited for, few enough that the files' tokens die young. */
const FILES_AHEAD = 8;

/** Quicker than letting each file be parsed when it is first asked for, as both cores are at work. Gives them back. */
export function parseAll(files: readonly SourceFile[]): readonly SourceFile[] {
  for (let next = 0; next < files.length + FILES_AHEAD; next++) {
    files[next]?.startParsing();
    if (next >= FILES_AHEAD) files[next - FILES_AHEAD]?.finishParsing();
  }
  return files;
}
