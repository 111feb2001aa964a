/** Checkstyle's XML, which Jenkins, reviewdog, Sonar and Danger read. */
import type { Finding } from "../../analysis/check";
import { MultiMap } from "../../store/multi-map";
import { printable } from "../../views/printable";
import { displayPath } from "../session";
import { rangeOf, type Report } from "./report";

export function checkstyleReport({ findings }: Report): string {
  const byPath = new MultiMap<string, Finding>();
  for (const finding of findings) byPath.add(finding.file.path, finding);
  const files = [...new Set(findings.map(({ file }) => file.path))].flatMap((path) => [
    `  <file ${attributes({ name: displayPath(path) })}>`,
    ...[...byPath.get(path)].map(errorOf),
    "  </file>",
  ]);
  return ['<?xml version="1.0" encoding="UTF-8"?>', '<checkstyle version="8.0">', ...files, "</checkstyle>\n"].join(
    "\n",
  );
}

function errorOf({ file, span, severity, message, rule }: Finding): string {
  const { line, column } = rangeOf(file, span);
  return `    <error ${attributes({ line, column, severity, message, source: `ktlens.${rule}` })}/>`;
}

function attributes(values: Record<string, string | number>): string {
  const escape = (text: string) =>
    printable(text)
      .replace(/[\ufffe\uffff]/g, "\ufffd")
      .replace(/[&<>"\t]/g, (character) => `&#${character.charCodeAt(0)};`);
  return Object.entries(values)
    .map(([name, value]) => `${name}="${escape(String(value))}"`)
    .join(" ");
}
