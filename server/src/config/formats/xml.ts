/** XML with positions. No DTD is read, so nothing is fetched and no declared entity is ever expanded. */
import type { ProjectFile } from "../../store/files";
import { memoize } from "../../store/memo";
import type { Span } from "../../syntax/span";
import { asClause, Malformed, MAX_NESTING, TOO_DEEP, type FormatProblem } from "./format-problem";
import { loadSaxes } from "./libraries";

/** Decoded text, and where its source stands: an attribute's value inside its quotes, character data, or CDATA. */
export interface XmlText {
  value: string;
  span: Span;
}

export interface XmlElement {
  name: string;
  attributes: ReadonlyMap<string, XmlText>;
  children: XmlElement[];
  /** The children and the text between them, in order. */
  content: (XmlElement | XmlText)[];
  span: Span;
  openTag: Span;
  /** Absent in `<empty/>`. */
  closeTag?: Span;
}

/** A malformed file has no root. */
export interface XmlDocument {
  root?: XmlElement;
  problem?: FormatProblem;
}

export const xmlOf = memoize((file: ProjectFile): XmlDocument => {
  try {
    return { root: readRoot(file.text, file.kind === "pom") };
  } catch (error) {
    if (error instanceof Malformed) return { problem: error.toProblem("XML", file.text) };
    throw error;
  }
});

/** The elements at the end of a path of child names. */
export function elementsAt(element: XmlElement | undefined, ...path: string[]): XmlElement[] {
  let found = element ? [element] : [];
  for (const name of path) found = found.flatMap(({ children }) => children.filter((child) => child.name === name));
  return found;
}

export function elementAt(element: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  return elementsAt(element, ...path)[0];
}

/** The element's own text, trimmed, without that of its children. */
export function textOf(element: XmlElement): string {
  return element.content
    .map((part) => ("value" in part ? part.value : ""))
    .join("")
    .trim();
}

export function childText(element: XmlElement | undefined, name: string): string | undefined {
  const child = elementAt(element, name);
  return child && textOf(child);
}

/** Maven, unlike an XML parser, knows HTML's entities: a POM may spell a name with `&oslash;`. */
function readRoot(text: string, knowsHtmlEntities: boolean): XmlElement | undefined {
  const parser = new (loadSaxes().SaxesParser)({ position: false, xmlns: false });
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;
  let attributes = new Map<string, XmlText>();
  let markupEnd = 0;
  let declaresEntities = false;

  const tagBefore = (end: number): Span => ({ start: text.lastIndexOf("<", end - 1), end });
  const addText = (value: string, end: number) => open.at(-1)?.content.push({ value, span: { start: markupEnd, end } });

  parser.on("doctype", (doctype) => (declaresEntities = doctype.includes("<!ENTITY")));
  parser.on("attribute", ({ name, value }) => {
    const end = parser.position - 1;
    attributes.set(name, { value, span: { start: text.lastIndexOf(text.charAt(end), end - 1) + 1, end } });
  });
  parser.on("opentag", ({ name }) => {
    const openTag = tagBefore(parser.position);
    if (open.length >= MAX_NESTING) throw new Malformed(TOO_DEEP, openTag.start);
    const element: XmlElement = { name, attributes, children: [], content: [], span: { ...openTag }, openTag };
    open.at(-1)?.children.push(element);
    open.at(-1)?.content.push(element);
    open.push(element);
    root ??= element;
    attributes = new Map();
    markupEnd = openTag.end;
  });
  let closed: XmlElement | undefined;
  parser.on("closetag", ({ isSelfClosing }) => {
    closed = open.pop();
    markupEnd = parser.position;
    if (!closed || isSelfClosing) return;
    closed.closeTag = tagBefore(markupEnd);
    closed.span.end = markupEnd;
  });
  parser.on("text", (value) => {
    addText(value, parser.position - 1);
    markupEnd = parser.position - 1;
  });
  parser.on("cdata", (value) => {
    markupEnd += "<![CDATA[".length;
    addText(value, parser.position - "]]>".length);
    markupEnd = parser.position;
  });
  // The event comes before the comment's last `>` is read.
  parser.on("comment", () => (markupEnd = parser.position + 1));
  parser.on("processinginstruction", () => (markupEnd = parser.position));
  parser.on("error", ({ message }) => {
    const offset = parser.position - 1;
    if (message.startsWith("unexpected close tag") && closed?.closeTag) {
      throw new Malformed(`expected </${closed.name}>`, closed.closeTag.start);
    }
    if (!message.startsWith("undefined entity")) throw new Malformed(asClause(message), offset);
    const start = text.lastIndexOf("&", offset);
    const entity = text.slice(start, offset + 1);
    if (declaresEntities) throw new Malformed(`entity expansion is refused (${entity})`, start);
    if (!knowsHtmlEntities) throw new Malformed(`undefined entity ${entity}`, start);
  });
  parser.write(text).close();
  return root;
}
