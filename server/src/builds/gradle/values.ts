/**
 * What a script's expressions come to. Every value is a list of texts: a library is `group:artifact:version`, a plugin
 * `id:version`, a project its path. A part that cannot be worked out is the character `UNKNOWN`.
 */
import type { ProjectFile } from "../../store/files";
import type { Evidence } from "../facts";
import { pathFrom } from "../source-sets";
import type { Argument, Chain, Expression, Link } from "./script/nodes";

export const UNKNOWN = "\0";

export interface Text {
  text: string;
  /** Where its last part is written out: for a library or a plugin, its version. */
  evidence?: Evidence;
  /** It is what `a ?: b` falls back on where the environment or the command line gives no `a`. */
  isDefault?: boolean;
}

export type Value = readonly Text[];

export const UNKNOWN_VALUE: Value = [{ text: UNKNOWN }];

/** Keeps `a = a + a`, written a few dozen times, from filling the memory. */
const MAX_LENGTH = 2000;
const MAX_NAME_LENGTH = 200;

/** Values by dotted name: `kotlinVersion`, `Versions.kotlin`, `libs.plugins.boot`. */
export class Scope {
  private readonly values = new Map<string, Value>();
  private definitions?: Map<string, Expression>;

  private aliases?: Map<string, string>;

  constructor(private readonly outer?: Scope) {}

  get(name: string): Value | undefined {
    return this.lookUp(name) ?? (name.includes(".") ? this.lookUp(this.unaliased(name)) : undefined);
  }

  /** After `val catalog = libs`, the names under `catalog` are those under `libs`. */
  alias(name: string, target: string): void {
    (this.aliases ??= new Map()).set(name, this.unaliased(target).slice(0, MAX_NAME_LENGTH));
  }

  private lookUp(name: string): Value | undefined {
    return this.values.get(name) ?? this.outer?.lookUp(name);
  }

  private unaliased(name: string): string {
    const [root = name] = this.aliases ? name.split(".", 1) : [];
    const target = this.aliases?.get(root);
    return target === undefined ? (this.outer?.unaliased(name) ?? name) : target + name.slice(root.length);
  }

  set(name: string, value: Value): void {
    this.values.set(name, value);
  }

  /** The names that this scope itself has, with their values. */
  entries(): Iterable<[string, Value]> {
    return this.values;
  }

  /** The keys and values under a map's mark, which is its name and a dot. */
  entriesOfMap(mark: string): [string, Value][] {
    if (!this.values.has(mark)) return this.outer?.entriesOfMap(mark) ?? [];
    const entries = [...this.values].filter(([name]) => name.startsWith(mark) && name.length < MAX_NAME_LENGTH);
    return entries.slice(0, MAX_LENGTH).map(([name, value]) => [name.slice(mark.length), value]);
  }

  /** The innermost scope that has the name. `last` stands in for those beyond it. */
  holderOf(name: string, last: Scope): Scope | undefined {
    if (this === last) return this.get(name) && this;
    return this.values.has(name) ? this : this.outer?.holderOf(name, last);
  }

  /** Keeps what a variable was declared as, for those that hold no texts: `val libraries = subprojects.filter { }`. */
  define(name: string, expression: Expression): void {
    (this.definitions ??= new Map()).set(name, expression);
  }

  definitionOf(name: string): Expression | undefined {
    return this.definitions?.get(name) ?? this.outer?.definitionOf(name);
  }
}

export interface Place {
  file: ProjectFile;
  scope: Scope;
}

/** The one text of a value, if all of it is known. */
export function exactText(value: Value | undefined): string | undefined {
  const text = value?.length === 1 ? value[0]?.text : undefined;
  return text?.includes(UNKNOWN) ? undefined : text;
}

export function exactTexts(value: Value): string[] | undefined {
  return value.some(({ text }) => text.includes(UNKNOWN)) ? undefined : value.map(({ text }) => text);
}

export function evaluate(expression: Expression | undefined, place: Place): Value {
  const value = expression ? evaluateUnbounded(expression, place) : UNKNOWN_VALUE;
  return value.length > MAX_LENGTH || value.some(({ text }) => text.length > MAX_LENGTH) ? UNKNOWN_VALUE : value;
}

export function evaluateAll(all: readonly Argument[] | undefined, place: Place): Value {
  return (all ?? []).flatMap(({ value }) => evaluate(value, place));
}

function evaluateUnbounded(expression: Expression, place: Place): Value {
  switch (expression.kind) {
    case "string": {
      const evidence = { path: place.file.path, span: expression.span };
      const parts = expression.parts.filter((part) => part !== "");
      return joined(
        parts.map((part) => (typeof part === "string" ? [{ text: part, evidence }] : evaluate(part, place))),
      );
    }
    case "list":
      return evaluateAll(expression.items, place);
    case "chain":
      return evaluateChain(expression, place);
    case "operation": {
      const operands = expression.operands.map((operand) => evaluate(operand, place));
      if (expression.operator === "?:") return firstGiven(expression.operands, operands);
      if (expression.operator !== "+") return UNKNOWN_VALUE;
      const isText = !expression.operands.some(isList) && operands.every((value) => value.length === 1);
      return isText ? joined(operands) : operands.flat();
    }
    default:
      return UNKNOWN_VALUE;
  }
}

const SWITCHES = /^(getenv|getProperty|findProperty|gradleProperty|environmentVariable|systemProperty)$/;

/** A switch that no file of the build sets is taken to be unset. */
function firstGiven(expressions: readonly Expression[], values: readonly Value[]): Value {
  const isUnset = (expression: Expression, i: number) =>
    exactText(values[i]) === undefined &&
    expression.kind === "chain" &&
    expression.links.some(({ name }) => SWITCHES.test(name));
  const index = expressions.findIndex((expression, i) => !isUnset(expression, i));
  const value = values[index] ?? UNKNOWN_VALUE;
  return index > 0 ? value.map((each) => ({ ...each, isDefault: true })) : value;
}

export function joined(parts: Value[], separator = ""): Value {
  const text = parts.map((part) => (part.length === 1 ? part[0]?.text : UNKNOWN)).join(separator);
  return [{ text, evidence: parts.at(-1)?.[0]?.evidence }];
}

const LIST_BUILDER = /^((mutable|array|empty)?(list|set|array)(Of(NotNull)?)?|asList)$/i;

function isList(expression: Expression): boolean {
  const name = expression.kind === "chain" ? (expression.links.at(-1)?.name ?? "") : "";
  return expression.kind === "list" || LIST_BUILDER.test(name) || name === "freeCompilerArgs";
}

/** Steps on the way to a property, which add nothing to its name. */
const HOLDERS = new Set(
  "project rootProject parent target this settings gradle ext extra extraProperties extensions properties providers".split(
    " ",
  ),
);

/** Steps that leave a value as it is. */
const CONVERSIONS = new Set(
  "get getOrElse orElse orNull asProvider toString trim toList toTypedArray requiredVersion displayName asFile absolutePath canonicalPath takeIf".split(
    " ",
  ),
);

const PROPERTY_READERS = new Set(["get", "getAt", "property", "findProperty", "getProperty", "gradleProperty"]);

const CATALOG_FINDERS: Partial<Record<string, string>> = {
  findLibrary: "",
  findVersion: "versions.",
  findPlugin: "plugins.",
  findBundle: "bundles.",
};

/** Gradle treats `-`, `_` and `.` in a catalog's aliases alike. */
export function accessorOf(alias: string): string {
  return alias.replace(/[-_]/g, ".");
}

/** The name of the property or variable that a chain stands for, with what merely leads to it left out. */
export function dottedName(links: readonly Link[], place: Place): string {
  let names: string[] = [];
  for (const { name, typeNames, arguments: all } of links) {
    const catalog = /^LibrariesFor(\w)(\w*)$/.exec(typeNames[0] ?? "");
    const finder = CATALOG_FINDERS[name];
    const argument = () => exactText(evaluate(all?.[0]?.value, place)) ?? UNKNOWN;
    if (catalog) names = [`${catalog[1]?.toLowerCase() ?? ""}${catalog[2] ?? ""}`];
    else if (typeof finder === "string") names = ["libs", finder + accessorOf(argument())];
    else if (PROPERTY_READERS.has(name) && all?.length) names.push(argument());
    else if (names.length > 0 ? !CONVERSIONS.has(name) : !HOLDERS.has(name)) names.push(all?.length ? UNKNOWN : name);
  }
  return names.join(".");
}

function evaluateChain({ head, links, span }: Chain, place: Place): Value {
  const significant = links.filter((link, i) => !CONVERSIONS.has(link.name) || (i === 0 && !head));
  const [first, last] = [links[0], significant.at(-1)];
  if (head) return last ? UNKNOWN_VALUE : evaluate(head, place);
  if (!first || !last) return UNKNOWN_VALUE;
  const evidence = { path: place.file.path, span };
  if (first.name === "true" || first.name === "false") return [{ text: first.name, evidence }];
  if (first.name === "projects")
    return [{ text: ["", ...significant.slice(1).map(({ name }) => name)].join(":"), evidence }];
  if (/^(KOTLIN_\d+_\d+|ENABLE|DISABLE|NO_COMPATIBILITY)$/.test(last.name)) return [{ text: last.name, evidence }];
  if (last.block) return /^(provider|extra|map|collect)$/.test(last.name) ? resultOf(last, place) : UNKNOWN_VALUE;

  const built = last.arguments && evaluateCall(last, first.name, place);
  if (built) return built;
  const name = dottedName(links, place);
  const known = place.scope.get(`${first.name}.${name}`) ?? place.scope.get(name);
  return known ?? partOfCoordinates(name, place.scope) ?? UNKNOWN_VALUE;
}

function resultOf({ block }: Link, place: Place): Value {
  const [only, second] = block?.statements ?? [];
  if (second || (only?.kind !== "string" && only?.kind !== "chain")) return UNKNOWN_VALUE;
  const scope = new Scope(place.scope);
  for (const suffix of ["", ".name", ".path"]) scope.set((block?.parameter ?? "it") + suffix, UNKNOWN_VALUE);
  return evaluate(only, { ...place, scope });
}

function evaluateCall({ name, arguments: all = [] }: Link, receiver: string, place: Place): Value | undefined {
  const values = () => all.map(({ value }) => evaluate(value, place));
  if (LIST_BUILDER.test(name)) return values().flat();
  switch (name) {
    case "extra":
    case "id":
    case "fromVersion":
    case "testFixtures":
    case "variantOf":
      return values()[0];
    case "platform":
    case "enforcedPlatform":
      return values()[0]?.map((each) => ({ ...each, text: `${PLATFORM}${each.text}` }));
    case "project":
      return values()[0]?.map((each) => ({ ...each, text: each.text.startsWith(":") ? each.text : `:${each.text}` }));
    case "kotlin":
      return joined(
        [joined([[{ text: "org.jetbrains.kotlin:kotlin-" }], ...values().slice(0, 1)]), ...values().slice(1)],
        ":",
      );
    case "localGroovy":
      return [{ text: `org.codehaus.groovy:groovy:${UNKNOWN}` }];
    case "File":
      return joined(values(), "/");
    case "file":
    case "files": {
      const base = exactText(place.scope.get(receiver === "rootProject" ? "rootDir" : "projectDir")) ?? UNKNOWN;
      return values()
        .flat()
        .map((each) => ({ ...each, text: pathFrom(base, each.text) }));
    }
    default:
      return undefined;
  }
}

/** Marks the coordinates of a BOM. */
export const PLATFORM = "platform ";

/** `libs.plugins.boot.get().pluginId`, `libs.gson.get().version`. */
function partOfCoordinates(name: string, scope: Scope): Value | undefined {
  const [, owner = "", part] = /^(.+)\.(pluginId|version|module)$/.exec(name) ?? [];
  return scope.get(owner)?.map(({ text, evidence }) => {
    const parts = text.split(":");
    return { text: part === "version" ? (parts.at(-1) ?? UNKNOWN) : parts.slice(0, -1).join(":"), evidence };
  });
}
