/** YAML as Spring reads it: several documents, each flattened to keys with text values. */
import type { Document, ParsedNode, YAMLError } from "yaml";
import type { ProjectFile } from "../../store/files";
import { memoize } from "../../store/memo";
import type { Entry, EntryFile } from "./entries";
import { asClause, Malformed, MAX_NESTING, TOO_DEEP } from "./format-problem";
import { loadYaml } from "./libraries";

/** How many nodes a file's aliases may stand for. Honest files stay in the hundreds; a bomb reaches billions. */
const MAX_ALIASED_NODES = 50_000;

export const yamlOf = memoize((file: ProjectFile): EntryFile => {
  // The library knows no lone CR. Offsets stay as they are.
  const text = file.text.replace(/\r(?!\n)/g, "\n");
  try {
    const documents = loadYaml().parseAllDocuments(text, {
      schema: "failsafe",
      uniqueKeys: false,
      prettyErrors: false,
    });
    const error = documents.flatMap(({ errors }) => errors).find((each) => !isPlaceholder(each, text));
    if (error)
      throw new Malformed(error.code === "RESOURCE_EXHAUSTION" ? TOO_DEEP : asClause(error.message), error.pos[0]);
    const budget = { left: MAX_ALIASED_NODES };
    return { documents: documents.map((document) => flatten(document, budget)) };
  } catch (error) {
    const fault = error instanceof RangeError ? new Malformed(TOO_DEEP, 0) : error;
    if (fault instanceof Malformed) return { documents: [], problem: fault.toProblem("YAML", text) };
    throw error;
  }
});

/** Before Spring sees the file, Maven replaces `@project.version@`, and Gradle's `expand` turns `\$` into `$`. */
function isPlaceholder({ code, pos: [start] }: YAMLError, text: string): boolean {
  if (code === "BAD_DQ_ESCAPE") return text.startsWith("\\$", start);
  return code === "BAD_SCALAR_START" && /^@[^\s@]+@/.test(text.slice(start, start + 200));
}

function flatten(document: Document.Parsed, budget: { left: number }): Entry[] {
  const { isAlias, isMap, isScalar, isSeq } = loadYaml();
  const entries = new Map<string, Entry>();
  const anchors = new Map<string, ParsedNode>();

  /** `alias` is the offset of the outermost alias that led here. */
  function visit(node: ParsedNode | null, key: string, start: number, depth: number, alias?: number): void {
    if (!node) return;
    if (alias !== undefined && (--budget.left < 0 || depth > MAX_NESTING)) {
      throw new Malformed("its aliases expand too far", alias);
    }
    if (depth > MAX_NESTING) throw new Malformed(TOO_DEEP, node.range[0]);
    if (node.anchor && alias === undefined) anchors.set(node.anchor, node);

    if (isAlias(node)) {
      const target = anchors.get(node.source);
      if (!target) throw new Malformed(`no anchor is named ${node.source}`, node.range[0]);
      visit(target, key, target.range[0], depth + 1, alias ?? node.range[0]);
    } else if (isScalar(node)) {
      const span = { start, end: Math.max(start, node.range[1]) };
      if (key !== "") entries.set(key, { key, value: String(node.value), span });
    } else if (isSeq(node)) {
      node.items.forEach((item, i) => visit(item, `${key}[${i}]`, item.range[0], depth + 1, alias));
    } else if (isMap(node)) {
      const nameOf = (name: ParsedNode | null) => (isScalar(name) ? String(name.value) : "?");
      // Merged keys yield to those that are written out, wherever the `<<` stands.
      for (const { value } of node.items.filter((pair) => nameOf(pair.key) === "<<")) {
        const merged = isSeq(value) ? value.items.toReversed() : [value];
        for (const each of merged) visit(each, key, start, depth + 1, alias);
      }
      for (const pair of node.items) {
        const name = nameOf(pair.key);
        const path = key === "" || name.startsWith("[") ? key + name : `${key}.${name}`;
        if (name !== "<<") visit(pair.value, path, isScalar(pair.key) ? pair.key.range[0] : start, depth + 1, alias);
      }
    }
  }

  visit(document.contents, "", 0, 0);
  return [...entries.values()];
}
