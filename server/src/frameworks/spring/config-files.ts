/** Spring Boot's properties and YAML files: their keys in one spelling, and the profiles under which each holds. */
import { posix } from "node:path";
import type { Entry } from "../../config/formats/entries";
import { propertiesOf } from "../../config/formats/properties";
import { yamlOf } from "../../config/formats/yaml";
import type { ProjectFile } from "../../store/files";

export interface SpringProperty extends Omit<Entry, "value"> {
  /** With each placeholder's default put in; undefined where one has none. */
  value: string | undefined;
  /** The profiles, any of which turns it on. Absent where it always holds; empty under any other condition. */
  profiles?: string[];
}

/** Relaxed binding ignores case, `-` and `_`. A list's items all count as values of the list. */
export function relaxedKey(key: string): string {
  return key.toLowerCase().replace(/[-_]|\[\d+\]/g, "");
}

export function springPropertiesOf(file: ProjectFile): SpringProperty[] {
  const { documents } = file.kind === "yaml" ? yamlOf(file) : propertiesOf(file);
  return documents.flatMap((entries) => {
    const profiles = profilesOfDocument(entries) ?? profilesOfFile(file.path);
    return entries.map(({ key, value, span }) => ({
      key: relaxedKey(key),
      value: withDefaults(value),
      span,
      profiles,
    }));
  });
}

const LOADED_BY_NAME = /^(?:application|bootstrap)(?:-(.+))?\.\w+$/;

/** Boot looks in the root of the class path and in `config/`, and not in folders such as `resources/dev/`. */
const OUT_OF_THE_WAY = /\/src\/[^/]+\/resources(?!\/(config\/)?[^/]+$)/;

/** A file that Boot does not load by itself holds only if something imports it. */
function profilesOfFile(path: string): string[] | undefined {
  const match = LOADED_BY_NAME.exec(posix.basename(path));
  if (!match || OUT_OF_THE_WAY.test(path)) return [];
  return match[1] === undefined ? undefined : [match[1]];
}

function profilesOfDocument(entries: readonly Entry[]): string[] | undefined {
  const conditions = entries.filter(({ key }) => /^spring\.(profiles$|config\.activate\.)/.test(relaxedKey(key)));
  if (conditions.length === 0) return undefined;
  const isByProfile = conditions.every(({ key }) => /profiles?$/.test(relaxedKey(key)));
  return isByProfile ? conditions.flatMap(({ value }) => commaSeparated(value)) : [];
}

export function commaSeparated(value: string): string[] {
  return value.split(",").map((item) => item.trim());
}

/** `@name@` is filled in by the build. */
export function withDefaults(value: string): string | undefined {
  const filled = value.replace(/\$\{[^:{}]*:([^{}]*)\}/g, "$1").trim();
  return /\$\{|@[^\s@]+@/.test(filled) ? undefined : filled;
}

/** How late Boot applies a file, so that it overrides those before: by its profile's turn, and then `config/` over the root. */
export function precedenceOf({ path }: ProjectFile, activeProfiles: readonly string[]): number {
  const [profile] = profilesOfFile(path) ?? [];
  const turn = profile === undefined ? 0 : activeProfiles.indexOf(profile) + 1;
  return 2 * turn + Number(posix.basename(posix.dirname(path)) === "config");
}

export interface ProfileChoice {
  included: string[];
  active: string[];
  byDefault: string[];
  membersOf(group: string): string[];
}

/** In the order in which Boot applies their files. A group's members follow it. */
export function profilesInForce(choice: ProfileChoice): string[] {
  const profiles = new Set<string>();
  const add = (profile: string) => {
    if (profiles.has(profile)) return;
    profiles.add(profile);
    choice.membersOf(profile).forEach(add);
  };
  const chosen = [...choice.included, ...choice.active];
  (chosen.length > 0 ? chosen : choice.byDefault.length > 0 ? choice.byDefault : ["default"]).forEach(add);
  return [...profiles];
}
