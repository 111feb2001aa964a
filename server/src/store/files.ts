import { posix } from "node:path";
import type { Expression } from "../syntax/expressions";
import { readOutline, readPackageName, type Outline } from "../syntax/outline";
import type { CodeKind, ParseFailure, Pending, Source } from "../syntax/parser";
import type { Body, FileSyntax, Language } from "../syntax/records";
import { LineMap, type Span } from "../syntax/span";
import { Signal } from "./memo";
import type { Project } from "./project";
import { createSymbol, type DeclarationSymbol } from "./symbols";
import { WordSet } from "./words";

export type FileKind =
  | Language
  | "groovy"
  | "gradle"
  | "pom"
  | "maven-config"
  | "xml"
  | "properties"
  | "yaml"
  | "toml"
  | "settings"
  | "baseline";

export const SETTINGS_FILE_NAME = ".ktlens.json";
export const BASELINE_FILE_NAME = ".ktlens-baseline.json";

const KINDS_BY_NAME: readonly [RegExp, FileKind][] = [
  [/\.gradle(\.kts)?$/, "gradle"],
  [/\.kts?$/, "kotlin"],
  [/\.java$/, "java"],
  [/\.groovy$/, "groovy"],
  [/^pom\.xml$/, "pom"],
  [/^maven\.config$/, "maven-config"],
  [/\.xml$/, "xml"],
  [/\.properties$/, "properties"],
  [/\.ya?ml$/, "yaml"],
  [/\.toml$/, "toml"],
  [/^\.ktlens\.json$/, "settings"],
  [/^\.ktlens-baseline\.json$/, "baseline"],
];

/** Undefined for a file that KtLens has no use for. */
export function fileKindOf(path: string): FileKind | undefined {
  const name = posix.basename(path);
  return KINDS_BY_NAME.find(([pattern]) => pattern.test(name))?.[1];
}

/** One version of one file. An edit makes a new object. */
export class ProjectFile {
  readonly lifetime = new Signal();
  /** Why the parser or the analysis gave up on the file or on some of its code, if it has. */
  failure?: string;
  private folderPath?: string;
  private lineMap?: LineMap;
  private wordSet?: WordSet;

  constructor(
    readonly project: Project,
    /** Absolute, with `/` on every platform. */
    readonly path: string,
    readonly kind: FileKind,
    readonly text: string,
    /** The same file in the project that this one's mirrors. What is read from the text is read once, there. */
    protected readonly original?: ProjectFile,
  ) {}

  get folder(): string {
    return (this.folderPath ??= posix.dirname(this.path));
  }

  get lines(): LineMap {
    return (this.lineMap ??= this.original?.lines ?? new LineMap(this.text));
  }

  get words(): WordSet {
    return (this.wordSet ??=
      this.original?.words ?? (this instanceof SourceFile ? WordSet.ofSource(this.text) : WordSet.of(this.text)));
  }

  /** Whether the name may stand in the text as a whole word, comments aside. For annotations and types, use a `vocabulary`. */
  mentions(name: string): boolean {
    return this.words.hasWordsOf(name);
  }

  slice(span: Span): string {
    return this.text.slice(span.start, span.end);
  }
}

interface Parsed {
  syntax: FileSyntax;
  symbols: DeclarationSymbol[];
}

/** A Kotlin or Java file. It is read in steps, each only when asked for: package, outline, declarations, code. */
export class SourceFile extends ProjectFile {
  readonly packageName: string;
  private outlined?: Outline;
  private parsing?: Pending<FileSyntax | ParseFailure>;
  private parsed?: Parsed;
  private parsedCode?: Map<string, Expression>;

  constructor(
    project: Project,
    path: string,
    readonly language: Language,
    text: string,
    protected override readonly original?: SourceFile,
  ) {
    super(project, path, language, text, original);
    this.packageName = original?.packageName ?? readPackageName(text, language);
  }

  get source(): Source {
    return { language: this.language, text: this.text, script: this.path.endsWith(".kts") };
  }

  get outline(): Outline {
    return (this.outlined ??= this.original?.outline ?? readOutline(this.source));
  }

  get isParsed(): boolean {
    return this.parsed !== undefined;
  }

  get syntax(): FileSyntax {
    return this.finishParsing().syntax;
  }

  /** The top-level declarations. */
  get symbols(): readonly DeclarationSymbol[] {
    return this.finishParsing().symbols;
  }

  /** Parses a span that a declaration record holds. */
  code(span: Span, kind: CodeKind = "expression"): Expression {
    if (this.original) return this.original.code(span, kind);
    const key = `${kind} ${span.start} ${span.end}`;
    let expression = this.parsedCode?.get(key);
    if (!expression) {
      const { language } = this;
      const result = this.project.parser.parseCode({ language, kind, text: this.slice(span), offset: span.start });
      if ("failure" in result) this.failure = result.failure;
      expression = "failure" in result ? { kind: "unread", children: [], span } : result;
      (this.parsedCode ??= new Map()).set(key, expression);
    }
    return expression;
  }

  body(body: Body): Expression {
    return this.code(body.span, body.kind);
  }

  /** Lets the parser's thread get on with the file before its declarations are asked for. */
  startParsing(): void {
    if (this.original) this.original.startParsing();
    else if (!this.parsed) this.parsing ??= this.project.parser.startFile(this.source);
  }

  finishParsing(): Parsed {
    if (this.parsed) return this.parsed;
    const result = this.original?.syntax ?? (this.parsing ?? this.project.parser.startFile(this.source)).wait();
    this.parsing = undefined;
    const failed = "failure" in result;
    if (failed) this.failure = result.failure;
    const syntax = failed
      ? { packageName: this.packageName, annotations: [], imports: [], declarations: [], gaps: [] }
      : result;
    const symbols = syntax.declarations.map((declaration) => createSymbol(declaration, this));
    return (this.parsed = { syntax, symbols });
  }
}

export interface Place {
  file: ProjectFile;
  span: Span;
}
