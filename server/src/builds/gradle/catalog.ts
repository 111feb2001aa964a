/** Version catalogs, put into a scope under the names of their accessors: `libs.plugins.kotlin.jvm`. */
import { spanOfTomlKey, tomlOf } from "../../config/formats/toml";
import type { ProjectFile } from "../../store/files";
import type { Evidence } from "../facts";
import { accessorOf, evaluate, exactText, joined, UNKNOWN, UNKNOWN_VALUE, type Scope, type Value } from "./values";
import type { Directive } from "./walk";

export function declareTomlCatalog(catalog: string, file: ProjectFile, scope: Scope): void {
  const { table } = tomlOf(file);
  const declare = (
    section: string,
    prefix: string,
    read: (entry: unknown, written: (text: unknown) => Value) => Value,
  ) => {
    for (const [alias, entry] of Object.entries(fieldOf(table, section) ?? {})) {
      const evidence = { path: file.path, span: spanOfTomlKey(file, section, alias) };
      const written = (text: unknown) => [{ text: typeof text === "string" ? text : UNKNOWN, evidence }];
      scope.set(`${catalog}.${prefix}${accessorOf(alias)}`, read(entry, written));
    }
  };
  const named = (prefix: string, alias: unknown) =>
    typeof alias === "string" ? scope.get(`${catalog}.${prefix}${accessorOf(alias)}`) : undefined;
  const withVersion = (name: unknown, entry: unknown, written: (text: unknown) => Value) => {
    if (typeof entry === "string") return written(entry);
    const version = fieldOf(entry, "version");
    return joined([written(name), named("versions.", fieldOf(version, "ref")) ?? written(versionIn(version))], ":");
  };

  declare("versions", "versions.", (entry, written) => written(versionIn(entry)));
  declare("plugins", "plugins.", (entry, written) => withVersion(fieldOf(entry, "id"), entry, written));
  declare("libraries", "", (entry, written) => {
    const parts = [fieldOf(entry, "group"), fieldOf(entry, "name")].map((part) =>
      typeof part === "string" ? part : UNKNOWN,
    );
    return withVersion(fieldOf(entry, "module") ?? parts.join(":"), entry, written);
  });
  declare("bundles", "bundles.", (entry) => [entry].flat().flatMap((alias) => named("", alias) ?? UNKNOWN_VALUE));
}

/** The entries that matter here of `mn`, the catalog that Micronaut's settings plugin brings. */
const MICRONAUT_CATALOG = [
  ...["jdbc", "r2dbc", "jpa", "hibernate-jpa", "hibernate-reactive"].map(
    (name) => `io.micronaut.data:micronaut-data-${name}`,
  ),
  "io.micronaut.sql:micronaut-hibernate-jpa",
  "io.micronaut.validation:micronaut-validation",
  "com.fasterxml.jackson.module:jackson-module-kotlin",
  "org.jetbrains.kotlin:kotlin-reflect",
];

export function declareMicronautCatalog(scope: Scope, evidence: Evidence): void {
  for (const coordinates of MICRONAUT_CATALOG) {
    scope.set(`mn.${accessorOf(coordinates.replace(/^.*:/, ""))}`, [{ text: `${coordinates}:${UNKNOWN}`, evidence }]);
  }
}

function versionIn(entry: unknown): unknown {
  return fieldOf(entry, "prefer") ?? fieldOf(entry, "strictly") ?? fieldOf(entry, "require") ?? entry;
}

function fieldOf(table: unknown, key: string): unknown {
  return typeof table === "object" && table !== null ? Reflect.get(table, key) : undefined;
}

const ENTRY_PREFIXES = new Map([
  ["version", "versions."],
  ["plugin", "plugins."],
  ["library", ""],
  ["bundle", "bundles."],
]);

/** An entry that a settings script adds: `library("gson", "com.google.code.gson", "gson").versionRef("gson")`. */
export function declareCatalogEntry(catalog: string, directive: Directive, scope: Scope): boolean {
  const prefix = ENTRY_PREFIXES.get(directive.name);
  const [aliasValue, ...parts] = directive.arguments.map(({ value }) => evaluate(value, directive));
  const alias = exactText(aliasValue);
  if (prefix === undefined || alias === undefined) return false;
  const named = (kind: string, name = UNKNOWN) => scope.get(`${catalog}.${kind}${accessorOf(name)}`) ?? UNKNOWN_VALUE;
  const versions = directive.rest.map(({ name, arguments: all }) => {
    const value = evaluate(all?.[0]?.value, directive);
    return name === "versionRef" ? named("versions.", exactText(value)) : value;
  });
  const value =
    directive.name === "bundle"
      ? parts.flat().flatMap(({ text }) => named("", text))
      : joined([...parts, ...versions], ":");
  scope.set(`${catalog}.${prefix}${accessorOf(alias)}`, value);
  return true;
}
