/** The fixes that change a mapper to suit the class that it builds. */
import { spellingOf } from "../../frameworks/mybatis/mappers/java-types";
import type { Statement } from "../../frameworks/mybatis/mappers/mapper-facts";
import { selectedColumns } from "../../frameworks/mybatis/mappers/select-list";
import type { BoxingMismatch } from "../../frameworks/mybatis/results/argument-types";
import { withoutSpelling } from "../../frameworks/mybatis/results/column-supply";
import type { LazySelect } from "../../frameworks/mybatis/results/lazy-loading";
import type { JvmMember } from "../../jvm";
import { replace, type TextEdit } from "../edits/edit";
import type { Offer } from "../fix";

export function correctJavaTypes(mismatches: readonly BoxingMismatch[]): Offer {
  const edits = mismatches.map(({ stated, wanted }) => replace(stated.file, stated.span, spellingOf(wanted, stated)));
  return { title: "Give `javaType` the constructor's types", safe: true, edits };
}

export function reorderColumns(statements: readonly Statement[], constructor: JvmMember): Offer {
  const title = "Put the columns in the constructor's order";
  const edits: TextEdit[] = [];
  for (const statement of new Set(statements)) {
    const own = reordered(statement, constructor);
    if (!own)
      return {
        title,
        reason: `the select list of \`${statement.name}\` is not plain, or the query rests on its order`,
      };
    edits.push(...own);
  }
  return { title, safe: true, edits };
}

/** Names and aliases alone, in one stretch of text. */
const PLAIN_LIST = /(?<=\bselect\s{1,200}(?:distinct\s+)?)(?!distinct\b)\w[\w.,\s]*?(?=\s+from\b)/i;
const RESTS_ON_ORDER = /\b(union|intersect|except|minus|with|top)\b|\bby\s+(\w+(\s+\w+)?\s*,\s*)*\d|<include|\$\{/i;

function reordered({ file, extent }: Statement, { parameters }: JvmMember): TextEdit[] | undefined {
  const text = file.slice(extent);
  const list = PLAIN_LIST.exec(text);
  if (!list || RESTS_ON_ORDER.test(text) || /\(\s*select\b/i.test(text.slice(0, list.index))) return undefined;
  const items = [...list[0].matchAll(/\w([^,]*\w)?/g)];
  const labels = selectedColumns(`select ${list[0]}`)?.map(withoutSpelling) ?? [];
  const wanted = parameters.map(({ name }) => labels.indexOf(withoutSpelling(name)));
  if (labels.length !== items.length || wanted.includes(-1)) return undefined;
  const order = [...wanted, ...labels.map((_, i) => i).filter((i) => !wanted.includes(i))];
  return items.flatMap((item, i) => {
    const start = extent.start + list.index + item.index;
    const moved = items[order[i] ?? i];
    return moved && moved !== item ? [replace(file, { start, end: start + item[0].length }, moved[0])] : [];
  });
}

export function loadEagerly(selects: readonly LazySelect[]): Offer {
  const edits = selects.flatMap(({ file, fetchType }) => {
    const written = fetchType ? file.slice(fetchType.span) : "";
    const eager = file.kind === "xml" ? "eager" : written.replace(/\.LAZY$/, ".EAGER");
    return fetchType && eager !== written ? [replace(file, fetchType.span, eager)] : [];
  });
  if (edits.length < selects.length) return undefined;
  return { title: "Load it eagerly", safe: false, mayChange: "the nested select runs for every row", edits };
}
