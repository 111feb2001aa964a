/** The values that MyBatis's settings have for one mapper, in each application that the mapper is part of. */
import { posix } from "node:path";
import { factsOf } from "../../../builds";
import { isBefore } from "../../../builds/versions";
import { settingsFor } from "../../../config/settings";
import type { Place, ProjectFile } from "../../../store/files";
import { memoize } from "../../../store/memo";
import { commaSeparated, precedenceOf, profilesInForce, relaxedKey } from "../../spring/config-files";
import type { AutoMapping } from "../mappers/mapper-facts";
import { applicationsOf, distanceOf, type Application } from "../modules";
import type { SettingName, Stated } from "./setting-names";
import { statementsOfSetting } from "./stated-settings";

/** The release that brought `argNameBasedConstructorAutoMapping`. */
const MAPS_BY_NAME_SINCE = "3.5.10";

/** `sometimes`: under some profiles or conditions, or for some of several session factories. `off` includes unknown. */
export interface NameMapping {
  state: "on" | "sometimes" | "off";
  evidence?: Place;
  /** Those for which it is `on`. */
  governed: AutoMapping[];
}

/** The strongest state of `argNameBasedConstructorAutoMapping` among these mappings. */
export function nameMappingAmong(mappings: readonly AutoMapping[]): NameMapping {
  const governed = mappings.filter(({ file }) => nameMappingFor(file).state === "on");
  return { ...strongest(mappings.map(({ file }) => nameMappingFor(file))), governed };
}

/** Whether a fix must name a constructor's parameters itself, for mapping by name to work. */
export function needsParamAnnotations(file: ProjectFile, byName: NameMapping): boolean {
  return byName.state !== "off" && factsOf(file).javaParameters.value !== "yes";
}

/** `PARTIAL`, the default, unless every application says otherwise. */
export const autoMappingBehaviorFor = memoize((file: ProjectFile): string => {
  const values = new Set(possibleValues("autoMappingBehavior", file).map((stated) => stated?.value?.toUpperCase()));
  const [only] = values;
  return values.size === 1 && only !== undefined ? only : "PARTIAL";
});

/** Whether a column `created_at` surely fills a property `createdAt`. It does by default in MyBatis-Plus only. */
export function dropsUnderscoresFor(file: ProjectFile): boolean {
  const byDefault = factsOf(file).libraries["mybatis-plus"].value === "yes";
  return possibleValues("mapUnderscoreToCamelCase", file).every((stated) => (stated ? isTrue(stated) : byDefault));
}

/** The statement by which a setting that is off by default is on, in every configuration of every application. */
export function turnedOnFor(name: SettingName, file: ProjectFile): Stated | undefined {
  const values = possibleValues(name, file);
  return values.every(isTrue) ? values[0] : undefined;
}

export function mayBeOnFor(name: SettingName, file: ProjectFile): boolean {
  return possibleValues(name, file).some((stated) => stated && (stated.value === undefined || isTrue(stated)));
}

/** Every statement of a setting that adds up, such as an alias package, in any application of the file. */
export function statedFor(name: SettingName, file: ProjectFile): Stated[] {
  return [...new Set(applicationsOf(file).flatMap((application) => visible(name, application, file)))];
}

type State = Omit<NameMapping, "governed">;

const nameMappingFor = memoize((file: ProjectFile): State => {
  const override = settingsFor(file.project, file.path).build.mybatisArgNameMapping;
  if (override !== undefined) return { state: override ? "on" : "off" };
  return strongest(
    applicationsOf(file).map((application): State => {
      const values = valuesIn(application, "argNameBasedConstructorAutoMapping", file);
      const evidence = values.find(isTrue);
      if (!evidence || isBefore(factsOf(evidence.file).libraries.mybatis.version, MAPS_BY_NAME_SINCE))
        return { state: "off" };
      return { state: values.every(isTrue) ? "on" : "sometimes", evidence };
    }),
  );
});

function strongest(states: readonly State[]): State {
  const having = (wanted: State["state"]) => states.find(({ state }) => state === wanted);
  return having("on") ?? having("sometimes") ?? { state: "off" };
}

/** MyBatis's own XML knows only `true`; Spring also converts the other three. */
function isTrue(stated: Stated | undefined): boolean {
  return (stated?.origin === "config-file" ? /^true$/i : /^(true|on|yes|1)$/i).test(stated?.value ?? "");
}

function possibleValues(name: SettingName, file: ProjectFile): (Stated | undefined)[] {
  return applicationsOf(file).flatMap((application) => valuesIn(application, name, file));
}

/** Each statement that may be the one in force. `undefined` stands for the default. */
function valuesIn(application: Application, name: SettingName, from: ProjectFile): (Stated | undefined)[] {
  const inSight = (other: SettingName) => visible(other, application, from);
  const all = inSight(name).filter((stated) => !isPassedOver(stated, inSight("configLocation")));
  if (all.length === 0) return [undefined];

  const active = activeProfilesAmong(inSight("profiles"));
  const firm = byPrecedence(all, active).filter(
    (stated) =>
      (stated.profiles?.some((each) => active.includes(each)) ?? true) && reachesEveryFactory(stated, inSight),
  );
  // Code has the last word.
  const winner = firm.find(({ origin }) => origin === "code") ?? firm[0];
  const rivals = all.filter(
    (stated) => !firm.includes(stated) || (stated.origin !== "spring" && stated.origin === winner?.origin),
  );
  return [winner, ...rivals];
}

function byPrecedence(all: readonly Stated[], activeProfiles: readonly string[]): Stated[] {
  const rank = ({ origin, file }: Stated) => (origin === "spring" ? precedenceOf(file, activeProfiles) : 0);
  return all.toSorted((a, b) => rank(b) - rank(a));
}

function activeProfilesAmong(statements: readonly Stated[]): string[] {
  const unconditional = byPrecedence(statements, []).filter(({ profiles }) => !profiles);
  // A list has a statement for each item, and the strongest file's list replaces the others.
  const listAt = (key: string) => {
    const stated = unconditional.filter(({ alias }) => alias === relaxedKey(key));
    const items = stated.filter(({ file }) => file === stated[0]?.file).reverse();
    return items.flatMap(({ value }) => commaSeparated(value ?? "")).filter(Boolean);
  };
  return profilesInForce({
    included: listAt("include"),
    active: listAt("active"),
    byDefault: listAt("default"),
    membersOf: (group) => listAt(`group.${group}`),
  });
}

/** Whether the application names its configuration file, and this statement is in another. */
function isPassedOver({ origin, file }: Stated, locations: readonly Stated[]): boolean {
  const mayName = ({ value }: Stated) => value?.endsWith(posix.basename(file.path)) ?? true;
  return origin === "config-file" && locations.length > 0 && !locations.some(mayName);
}

function reachesEveryFactory(stated: Stated, inSight: (name: SettingName) => Stated[]): boolean {
  const factories = inSight("sessionFactory");
  const alike = inSight(stated.name).filter(({ origin }) => origin === stated.origin);
  switch (stated.origin) {
    case "code":
      return factories.length <= alike.length;
    case "spring":
      // Boot's own factory, which reads the properties, gives way to one that the application makes.
      return factories.every(({ value }) => value === "bound");
    case "config-file": {
      const locations = inSight("configLocation");
      const isBootsToLoad = factsOf(stated.file).libraries["spring-boot"].value === "yes" && factories.length === 0;
      if (isBootsToLoad && !locations.some(({ profiles }) => !profiles)) return false;
      return inSight("configFile").filter((each) => !isPassedOver(each, locations)).length <= alike.length;
    }
  }
}

/** In order of precedence: the nearest module first, then properties before YAML, then a file's last word first. */
function visible(name: SettingName, application: Application, from: ProjectFile): Stated[] {
  const isYaml = (stated: Stated) => Number(stated.file.kind === "yaml");
  return statementsOfSetting(from.project, name)
    .flatMap((stated) => {
      const distance = distanceOf(stated.file, application, from);
      return distance === undefined ? [] : [{ stated, distance }];
    })
    .reverse()
    .sort((a, b) => a.distance - b.distance || isYaml(a.stated) - isYaml(b.stated))
    .map(({ stated }) => stated);
}
