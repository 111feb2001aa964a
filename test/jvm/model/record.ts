/**
 * The compilers' output for the fixtures, kept in one file so that `npm test` can judge the model with no JVM.
 * A line is a class or, after an empty column, one of its members. It starts with a letter for each variant that has it.
 */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { ListedClass } from "./listing";
import { nameOf, VARIANTS, type Variant } from "./variants";

const PATH = join(__dirname, "record.txt");

function letterOf(variant: Variant) {
  return String.fromCharCode("a".charCodeAt(0) + VARIANTS.indexOf(variant));
}

export function recordedText() {
  return readFileSync(PATH, "utf8");
}

export function recordText(outputs: Map<Variant, ListedClass[]>) {
  const classes = new Map<string, Map<string, string>>();
  for (const [variant, listed] of outputs) {
    for (const { name, header, signature, members } of listed) {
      const lines = classes.get(name) ?? new Map<string, string>();
      classes.set(name, lines);
      const memberLines = members.map((member) =>
        ["", member.name, member.descriptor, member.traits, member.signature].join("|"),
      );
      for (const line of [`${name}|${header}|${signature}`, ...memberLines])
        lines.set(line, (lines.get(line) ?? "") + letterOf(variant));
    }
  }
  const legend = VARIANTS.map((variant) => `# ${letterOf(variant)}: kotlinc ${nameOf(variant)}`);
  const body = [...classes.keys()].sort().flatMap((name) => {
    const lines = classes.get(name);
    return [...lines.keys()].sort().map((line) => `${lines.get(line)}|${line}`);
  });
  return [...legend, ...body, ""].join("\n");
}

export function writeRecord(text: string) {
  writeFileSync(PATH, text);
}

export function recordedOutput(variant: Variant): ListedClass[] {
  const classes: ListedClass[] = [];
  for (const line of recordedText().split(/\r?\n/)) {
    const [letters, name, ...rest] = line.split("|");
    if (line.startsWith("#") || !letters.includes(letterOf(variant))) continue;
    if (name) classes.push({ name, header: rest[0], signature: rest[1], members: [] });
    else classes.at(-1).members.push({ name: rest[0], descriptor: rest[1], traits: rest[2], signature: rest[3] });
  }
  return classes;
}
