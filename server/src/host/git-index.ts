/** The paths that Git tracks, read from its index. Running `git` could run what the repository configures. */
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { readText, typeOfPath } from "./disk";
import { mayBeOfUse } from "./file-filter";
import { childOf, toNativePath } from "./paths";

/** Before an entry's object name: its times, device, inode, mode, owner and size. */
const STAT_SIZE = 40;
const HAS_MORE_FLAGS = 0x4000;
const HEADER_SIZE = 12;

/** The files of use that one repository tracks. Its index is read at the first question. */
export class TrackedFiles {
  private paths?: Set<string>;

  constructor(private readonly repository: string) {}

  /** Whether it is such a file, or a folder that holds one. */
  has(path: string): boolean {
    return (this.paths ??= this.read()).has(path.slice(childOf(this.repository, "").length).normalize());
  }

  private read(): Set<string> {
    const paths = new Set<string>();
    for (const file of namesInIndexOf(this.repository).filter((name) => mayBeOfUse(`/${name}`))) {
      for (let path = file.normalize(); path !== "" && !paths.has(path); path = path.replace(/\/?[^/]*$/, ""))
        paths.add(path);
    }
    return paths;
  }
}

/** None where there is no index, or it cannot be read: `.gitignore` alone then decides. */
function namesInIndexOf(repository: string): string[] {
  const gitFolder = gitFolderOf(toNativePath(repository));
  const common = resolve(gitFolder, textOf(resolve(gitFolder, "commondir")).trim());
  const hashSize = /^\s*objectformat\s*=\s*sha256/im.test(textOf(resolve(common, "config"))) ? 32 : 20;
  try {
    const { names, shared } = parseIndex(readFileSync(resolve(gitFolder, "index")), hashSize);
    if (shared === undefined) return names;
    // It may name files that have since been removed, which errs towards checking them.
    return [...names, ...parseIndex(readFileSync(resolve(gitFolder, `sharedindex.${shared}`)), hashSize).names];
  } catch {
    return [];
  }
}

/** In a linked work tree or a submodule, `.git` is a file that names the folder. */
function gitFolderOf(repository: string): string {
  const mark = childOf(repository, ".git");
  const named = typeOfPath(mark) === "file" ? /^gitdir: (.+)/.exec(textOf(mark))?.[1] : undefined;
  return named === undefined ? mark : resolve(repository, named.trim());
}

function textOf(path: string): string {
  const text = readText(path);
  return typeof text === "string" ? text : "";
}

/** Versions 2 to 4. `shared` names the other half of a split index. It throws on a damaged one. */
function parseIndex(index: Buffer, hashSize: number): { names: string[]; shared?: string } {
  const version = index.readUInt32BE(4);
  if (index.toString("latin1", 0, 4) !== "DIRC" || version < 2 || version > 4) throw new Error("not an index");
  const names: string[] = [];
  let offset = HEADER_SIZE;
  let previous = index.subarray(0, 0);
  for (let left = index.readUInt32BE(8); left > 0; left--) {
    const start = offset;
    offset += STAT_SIZE + hashSize;
    offset += index.readUInt16BE(offset) & HAS_MORE_FLAGS ? 4 : 2;
    // Version 4 gives how much of the previous name to drop, and then the rest of this one.
    let dropped = previous.length;
    if (version === 4) {
      let byte = index.readUInt8(offset++);
      for (dropped = byte & 0x7f; byte & 0x80; dropped = (dropped + 1) * 0x80 + (byte & 0x7f))
        byte = index.readUInt8(offset++);
    }
    const end = index.indexOf(0, offset);
    if (end < 0) throw new Error("the index is cut short");
    const rest = index.subarray(offset, end);
    previous =
      dropped < previous.length ? Buffer.concat([previous.subarray(0, previous.length - dropped), rest]) : rest;
    names.push(previous.toString());
    // Older versions pad each entry to a multiple of eight bytes.
    offset = version === 4 ? end + 1 : start + ((end - start + 8) & ~7);
  }
  for (; offset + 8 < index.length - hashSize; offset += 8 + index.readUInt32BE(offset + 4)) {
    if (index.toString("latin1", offset, offset + 4) !== "link") continue;
    const shared = index.toString("hex", offset + 8, offset + 8 + hashSize);
    return { names, shared: /^0+$/.test(shared) ? undefined : shared };
  }
  return { names };
}
