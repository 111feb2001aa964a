/** What the compiler adds to the source, in a word or two beside it. The hover has the signatures. */
import { factsOf } from "../builds";
import { settingsFor } from "../config/settings";
import { isForTools } from "../frameworks/common/inert-annotations";
import { annotationLandsOn, jvmMembersOf, unplacedAnnotationsOf, type JvmMember, type MemberOrigin } from "../jvm";
import { counted, listed } from "../prose";
import { annotationsOf } from "../resolve/annotations";
import type { SourceFile } from "../store/files";
import { primaryConstructorOf, withNested, type DeclarationSymbol, type PropertySymbol } from "../store/symbols";
import type { Span } from "../syntax/span";
import { printable } from "./printable";
import { isRelevant } from "./relevance";

export interface InlayHint {
  /** An annotation's use-site target, or a declaration's generated members. */
  kind: "target" | "members";
  offset: number;
  label: string;
  /** Plain text. */
  tooltip: string;
}

/** Where an annotation with no use-site target can land. */
const SITES = [
  { site: "parameter", target: "param", prose: "the constructor's parameter" },
  { site: "property", target: "property", prose: "the Kotlin property, which Java's reflection does not see" },
  { site: "field", target: "field", prose: "the field" },
] as const;

/** In text order, under the file's settings. */
export function inlayHintsIn(file: SourceFile, within: Span): InlayHint[] {
  const { inlayHints } = settingsFor(file.project, file.path);
  if (file.language !== "kotlin" || inlayHints === "off" || factsOf(file).targetsJvm.value === "no") return [];
  const lastLineEnd = lineEndAt(file, within.end);
  const firstLineStart = file.lines.lineSpan(file.lines.positionAt(within.start).line).start;
  return withNested(file.symbols)
    .filter(({ declaration: { span } }) => span.start <= lastLineEnd && firstLineStart <= span.end)
    .flatMap((symbol) => [
      ...(symbol.kind === "property" ? targetHints(symbol) : []),
      ...memberHints(symbol, () => inlayHints === "all" || isRelevant(symbol)),
    ])
    .filter(({ offset }) => within.start <= offset && offset <= within.end)
    .sort((a, b) => a.offset - b.offset);
}

/** An annotation whose targets are unknown gets none. */
function targetHints(property: PropertySymbol): InlayHint[] {
  const bare = annotationsOf(property).filter((use) => use.syntax.target === undefined && !isForTools(use));
  const unplaced = bare.length > 0 ? unplacedAnnotationsOf(property) : [];
  return bare.flatMap((use) => {
    const sites = SITES.map((each) => ({ ...each, lands: annotationLandsOn(use, property, each.site) }));
    const certain = sites.filter(({ lands }) => lands === "yes");
    const possible = sites.filter(({ lands }) => lands === "unknown");
    if (certain.length === 0 || unplaced.includes(use)) return [];
    const targets = [...certain.map(({ target }) => target), ...possible.map(({ target }) => `${target}?`)];
    const doubts = possible.map(({ prose }) => ` Depending on the compiler's settings, also on ${prose}.`);
    const tooltip = `It lands on ${listed(certain.map(({ prose }) => prose))}.${doubts.join("")}`;
    return { kind: "target", offset: use.syntax.nameSpan.start, label: `${targets.join("+")}:`, tooltip };
  });
}

/** What to call a generated member. Those of other origins are expected, as a getter is, or are too many to name. */
const NAMES: Partial<Record<MemberOrigin, (member: JvmMember) => string | undefined>> = {
  "default-dispatcher": ({ kind, name }) => (kind === "constructor" ? "synthetic constructor" : name),
  "constructor-accessor": () => "synthetic constructor",
  "all-defaults-constructor": noArgumentConstructor,
  "no-arg-plugin": noArgumentConstructor,
  "data-class": ({ name }) => (name === "copy" ? name : undefined),
  "delegate-field": ({ name }) => name,
  "annotations-holder": ({ name }) => name,
  "jvm-static": ({ name }) => `static ${name}`,
  declared: mangledName,
  getter: mangledName,
  setter: mangledName,
};

function noArgumentConstructor({ symbol }: JvmMember): string {
  return `${(symbol.kind === "constructor" ? symbol.owner : symbol).name}()`;
}

function mangledName({ name, symbol }: JvmMember): string | undefined {
  return /[-$]/.test(name) && !/[-$]/.test(symbol.name) ? name : undefined;
}

/** A primary constructor's members are told with its class's. */
function memberHints(symbol: DeclarationSymbol, isWanted: () => boolean): InlayHint[] {
  if (symbol.kind === "typealias" || (symbol.kind === "constructor" && symbol.declaration.primary)) return [];
  const primary = symbol.kind === "class" ? primaryConstructorOf(symbol) : undefined;
  const members = [...(primary ? jvmMembersOf(primary) : []), ...jvmMembersOf(symbol)].map(({ member }) => member);
  const overloads = members.filter(({ origin }) => origin === "jvm-overload").length;
  const names = new Set([
    ...members.flatMap((member) => (member.nameKnown ? (NAMES[member.origin]?.(member) ?? []) : [])),
    ...(overloads > 0 ? [counted(overloads, "overload")] : []),
  ]);
  // `copy` stands for all that `data` adds.
  names.delete("copy$default");
  if (names.size === 0 || !isWanted()) return [];
  const { file, declaration } = symbol;
  const offset = Math.min(lineEndAt(file, declaration.nameSpan.end), declaration.span.end);
  const label = printable(`+ ${[...names].join(", ")}`);
  return [{ kind: "members", offset, label, tooltip: "The compiler generates this. The hover on the name has more." }];
}

function lineEndAt(file: SourceFile, offset: number): number {
  return file.lines.lineSpan(file.lines.positionAt(offset).line).end;
}
