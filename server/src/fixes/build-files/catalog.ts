/** Finds and adds the entries of a Gradle build's version catalogs. */
import type { GradleBuild } from "../../builds/gradle/settings";
import { accessorOf, exactText } from "../../builds/gradle/values";
import { spanOfTomlKey, tomlOf } from "../../config/formats/toml";
import type { ProjectFile } from "../../store/files";
import { insert, type TextEdit } from "../edits/edit";
import { lineEndOf } from "../edits/layout";

/** The accessor, such as `libs.plugins.kotlin.jpa`, of the entry that stands for `id:version` or `group:name:version`. */
export function accessorFor({ scope }: GradleBuild, matches: (notation: string) => boolean): string | undefined {
  const entries = [...scope.entries()].filter(([name]) => /^\w+\.(?!versions\.|bundles\.)/.test(name));
  const isCatalogs = (path = "") => !path.endsWith(".properties");
  return entries.find(
    ([, [only, second]]) => only && !second && isCatalogs(only.evidence?.path) && matches(only.text),
  )?.[0];
}

/** Copies the line of a Kotlin plugin in `libs.versions.toml` for another of Kotlin's plugins, which so gets its version. */
export function addCatalogPlugin(
  near: ProjectFile,
  build: GradleBuild,
  model: string,
  name: string,
): { accessor: string; edit: TextEdit } | undefined {
  const file = near.project.file(`${build.directory}/gradle/libs.versions.toml`);
  const aliases = Object.keys((file && tomlOf(file).table?.plugins) ?? {});
  const modelAlias = aliases.find((alias) => `libs.plugins.${accessorOf(alias)}` === model);
  if (!file || modelAlias === undefined) return undefined;
  const alias = /[a-z][A-Z]/.test(modelAlias)
    ? `kotlin${name.charAt(0).toUpperCase()}${name.slice(1)}`
    : `kotlin-${name}`;
  const accessor = `libs.plugins.${accessorOf(alias)}`;
  // Under `kotlin-jpa`, the accessor `kotlin` would be a group, and `libs.plugins.kotlin.get()` no longer compile.
  const clashes = aliases.some((each) => `${accessorOf(alias)}.`.startsWith(`${accessorOf(each)}.`));
  const fallback = `libs.plugins.${name}`;
  if (clashes && exactText(build.scope.get(fallback)) !== undefined) return undefined;

  const span = spanOfTomlKey(file, "plugins", modelAlias);
  const [, indent = "", value] =
    /^(\s*)[\w"'-]+\s*=\s*(\{[^{}]*(?:\{[^{}]*\})?[^{}]*\}|"[^"]*")/.exec(file.slice(span)) ?? [];
  const copy = value?.replace(/(?<=org\.jetbrains\.kotlin\.)\w+/, `plugin.${name}`);
  if (copy === undefined || copy === value) return undefined;
  const edit = insert(file, span.end, `${lineEndOf(file)}${indent}${clashes ? name : alias} = ${copy}`);
  return { accessor: clashes ? fallback : accessor, edit };
}
