/** Adds elements to an XML file in its own layout. */
import { elementAt, type XmlElement } from "../../config/formats/xml";
import type { ProjectFile } from "../../store/files";
import { insert, replace, type TextEdit } from "../edits/edit";
import { indentAt, layOut, lineAround, lineEndOf, startsLine } from "../edits/layout";

export interface NewElement {
  name: string;
  /** As written, with a leading space. */
  attributes?: string;
  /** Text must need no escaping. */
  content: string | NewElement[];
  /** Its content goes into the element of this name, where there is one already. */
  merges?: boolean;
}

export function element(name: string, content: NewElement["content"]): NewElement {
  return { name, content };
}

/** An element that is made only if it is missing, and only if it has content. */
export function container(name: string, content: NewElement[], attributes?: string): NewElement[] {
  return content.length > 0 ? [{ name, content, attributes, merges: true }] : [];
}

/** Appends the elements to the parent's children, or puts them before the child `next`. */
export function addElements(
  file: ProjectFile,
  parent: XmlElement,
  elements: readonly NewElement[],
  next?: XmlElement,
): TextEdit[] {
  const edits: TextEdit[] = [];
  const lines: string[] = [];
  for (const each of elements) {
    const existing = each.merges ? elementAt(parent, each.name) : undefined;
    if (existing && typeof each.content !== "string") edits.push(...addElements(file, existing, each.content));
    else lines.push(...linesOf(each));
  }
  const previous = next ? parent.children[parent.children.indexOf(next) - 1] : parent.children.at(-1);
  if (lines.length > 0) edits.push(previous ? addAfter(file, previous, lines) : addFirst(file, parent, lines));
  return edits;
}

function linesOf({ name, attributes = "", content }: NewElement): string[] {
  if (typeof content === "string") return [`<${name}${attributes}>${content}</${name}>`];
  return [`<${name}${attributes}>`, ...content.flatMap(linesOf).map((line) => `\t${line}`), `</${name}>`];
}

function addAfter(file: ProjectFile, { span }: XmlElement, lines: readonly string[]): TextEdit {
  const { end } = lineAround(file, span.end);
  const isAlone =
    startsLine(file, span.start) && /^\s*(<!--(?:(?!-->).)*-->\s*)?$/.test(file.text.slice(span.end, end));
  if (!isAlone) return insert(file, span.end, lines.map((line) => line.trimStart()).join(""));
  return insert(file, end, lineEndOf(file) + layOut(file, lines, indentAt(file, span.start)));
}

function addFirst(file: ProjectFile, { name, openTag, closeTag }: XmlElement, lines: readonly string[]): TextEdit {
  const [lineEnd, indent] = [lineEndOf(file), indentAt(file, openTag.start)];
  const body =
    lineEnd +
    layOut(
      file,
      lines.map((line) => `\t${line}`),
      indent,
    );
  if (!closeTag)
    return replace(file, openTag, `${file.slice(openTag).replace(/\s*\/>$/, ">")}${body}${lineEnd}${indent}</${name}>`);
  return insert(file, openTag.end, startsLine(file, closeTag.start) ? body : body + lineEnd + indent);
}
