/** Reads the columns that a query plainly lists. It is no SQL parser: anything in doubt gives no answer. */

/** Stands in the text for whatever is decided at run time. */
export const DYNAMIC = "${}";

/** A comment, a quoted string or name, a placeholder, a word, or one other character. */
const TOKEN = /--[^\r\n]*|\/\*[^]*?\*\/|'(?:[^']|'')*'|"[^"]*"|`[^`]*`|[#$]\{[^}]*\}|[\p{L}\p{N}_]+|\S/gu;

const COMMENT = /^(--|\/\*)/;
const NAME = /^[\p{L}_"`']/u;

/** The label of each column, or `""` for an expression that has none. Undefined for `*` and for dynamic lists. */
export function selectedColumns(sql: string): string[] | undefined {
  const tokens = outsideBrackets((sql.match(TOKEN) ?? []).filter((token) => !COMMENT.test(token)));
  const keywords = tokens.map((token) => token.toLowerCase());
  const start = keywords.indexOf("select");
  if (start < 0 || (start > 0 && keywords[0] !== "with")) return undefined;
  const from = keywords.findIndex((word, i) => i > start && word === "from" && keywords[i - 1] !== "distinct");
  const list = tokens.slice(start + 1, from < 0 ? undefined : from);
  // A lone `#` starts a comment in MySQL, and is an operator elsewhere.
  if (list.length === 0 || list.some((token) => token.startsWith("${") || token === "#")) return undefined;

  const columns: string[][] = [[]];
  for (const token of list) {
    if (token === ",") columns.push([]);
    else columns.at(-1)?.push(token);
  }
  if (columns.some(isWildcard)) return undefined;
  return columns.map((column) => column.at(-1) ?? "").map((last) => (NAME.test(last) ? unquoted(last) : ""));
}

/** Leaves only the closing bracket of each outermost pair. */
function outsideBrackets(tokens: readonly string[]): string[] {
  let depth = 0;
  return tokens.filter((token) => {
    if (token === "(" || token === "[") depth++;
    if (token === ")" || token === "]") depth--;
    return depth === 0;
  });
}

/** `*`, `t.*` or `* except (…)`, but not `price * 2`. */
function isWildcard(column: readonly string[]): boolean {
  return column.length === 0 || column[0] === "*" || column.at(-1) === "*" || column.join("").includes(".*");
}

function unquoted(name: string): string {
  return name.replace(/^["`']|["`']$/g, "");
}
