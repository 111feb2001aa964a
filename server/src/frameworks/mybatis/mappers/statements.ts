/** What a statement's SQL says, with its `<include>`s followed. */
import type { ProjectFile } from "../../../store/files";
import type { SqlPart, Statement } from "./mapper-facts";
import { findFragment } from "./mapper-index";
import { DYNAMIC, selectedColumns } from "./select-list";

/** The labels of the columns, where the statement plainly lists them. */
export function columnsOf({ sql, file }: Statement): string[] | undefined {
  const parts = withFragments(sql ?? [], file).map((part) => (typeof part === "string" ? part : DYNAMIC));
  return selectedColumns(parts.join(" "));
}

const PLACEHOLDER = /(?<!\\)[#$]\{\s*([\p{L}\p{N}_$]+)/gu;
const SQL_EXPRESSION_ATTRIBUTES = ["test", "collection", "value"];
/** A string, which is skipped, or a name that follows no dot. */
const EXPRESSION_NAME = /'[^']*'|"[^"]*"|(?<![.@\p{L}\p{N}_$])([\p{L}_$][\p{L}\p{N}_$]*)/gu;

/** The names that the statement looks up among its method's parameters. */
export function namesReadBy({ sql, file }: Statement): Set<string> {
  const read = new Set<string>();
  const bound = new Set<string | undefined>();
  const visit = (part: SqlPart): void => {
    if (typeof part === "string") {
      for (const [, name = ""] of part.matchAll(PLACEHOLDER)) read.add(name);
    } else if ("element" in part) {
      const { attributes } = part;
      for (const variable of [attributes.item, attributes.index, attributes.name]) bound.add(variable);
      for (const key of part.element === "property" ? [] : SQL_EXPRESSION_ATTRIBUTES) {
        for (const [, name] of (attributes[key] ?? "").matchAll(EXPRESSION_NAME)) if (name) read.add(name);
      }
      part.parts.forEach(visit);
    }
  };
  withFragments(sql ?? [], file).forEach(visit);
  return new Set([...read].filter((name) => !bound.has(name)));
}

/** More than anyone writes. It ends fragments that include each other, or that multiply at each level. */
const MAX_INCLUDES = 200;

/** An `<include>` that cannot be followed stays. */
function withFragments(parts: readonly SqlPart[], file: ProjectFile): SqlPart[] {
  let budget = MAX_INCLUDES;
  const expand = (part: SqlPart): SqlPart[] => {
    if (typeof part === "string") return [part];
    if ("element" in part) return [{ ...part, parts: part.parts.flatMap(expand) }];
    const fragment = budget-- > 0 ? findFragment(part.include, file) : undefined;
    return fragment?.flatMap(expand) ?? [part];
  };
  return parts.flatMap(expand);
}
