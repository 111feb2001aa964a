/** Everything that the workspace says about MyBatis's configuration, wherever it says it. */
import { factsOf } from "../../../builds";
import { elementsAt, xmlOf, type XmlElement } from "../../../config/formats/xml";
import { factIndex, resourceIndex } from "../../../store/fact-index";
import type { ProjectFile } from "../../../store/files";
import type { Project } from "../../../store/project";
import { relaxedKey, springPropertiesOf, withDefaults } from "../../spring/config-files";
import { mayConfigureInCode, settingsInCode } from "./code-settings";
import { CORE_SETTINGS, FACTORY_SETTINGS, type SettingName, type Stated } from "./setting-names";

export function statementsOfSetting(project: Project, name: SettingName): Stated[] {
  return [...inCode(project, name), ...inXml(project, name), ...inSpring(project, name)];
}

const keyed = (all: Stated[]) => all.map((stated) => [stated.name, stated] as const);

const inCode = factIndex({ concerns: mayConfigureInCode, collect: (file) => keyed(settingsInCode(file)) });

const inXml = resourceIndex(["xml"], {
  concerns: ({ text }) =>
    /<(configuration|(\w+:)?beans)\b/.test(text) && /ibatis|mybatis|<settings|<typeAliases|<typeHandlers/i.test(text),
  collect: (file) => keyed(settingsInXml(file)),
});

const inSpring = resourceIndex(["properties", "yaml"], {
  concerns: ({ text, path }) =>
    /mybatis/i.test(text) || (/\/(application|bootstrap)[^/]*$/.test(path) && text.includes("profiles")),
  collect: (file) => keyed(settingsInSpring(file)),
});

function settingsInXml(file: ProjectFile): Stated[] {
  const { root } = xmlOf(file);
  if (!root) return [];
  const stated = (name: SettingName, element: XmlElement, attribute: string, origin: Stated["origin"]): Stated => {
    const written = element.attributes.get(attribute)?.value;
    return {
      name,
      origin,
      file,
      span: element.openTag,
      value: written === undefined ? undefined : withDefaults(written),
    };
  };
  const named = (elements: XmlElement[], names: readonly SettingName[], origin: Stated["origin"]) =>
    elements.flatMap((element) =>
      names
        .filter((name) => name === element.attributes.get("name")?.value)
        .map((name) => stated(name, element, "value", origin)),
    );
  if (root.name !== "configuration")
    return named(beanPropertiesIn(root), [...CORE_SETTINGS, ...FACTORY_SETTINGS], "code");
  return [
    stated("configFile", root, "", "config-file"),
    ...named(elementsAt(root, "settings", "setting"), CORE_SETTINGS, "config-file"),
    ...elementsAt(root, "typeAliases", "package").map((each) =>
      stated("typeAliasesPackage", each, "name", "config-file"),
    ),
    ...elementsAt(root, "typeAliases", "typeAlias").map((each) => ({
      ...stated("typeAlias", each, "type", "config-file"),
      alias: each.attributes.get("alias")?.value,
    })),
    ...elementsAt(root, "typeHandlers", "typeHandler").map((each) =>
      stated("typeHandler", each, "javaType", "config-file"),
    ),
  ];
}

/** The properties of Spring XML's MyBatis beans, at any depth. */
function beanPropertiesIn(element: XmlElement): XmlElement[] {
  const isMyBatisBean = /ibatis|mybatis/.test(element.attributes.get("class")?.value ?? "");
  return [...(isMyBatisBean ? elementsAt(element, "property") : []), ...element.children.flatMap(beanPropertiesIn)];
}

function settingsInSpring(file: ProjectFile): Stated[] {
  const names = new Map<string, SettingName>();
  for (const prefix of prefixesFor(file)) {
    for (const name of CORE_SETTINGS) names.set(relaxedKey(`${prefix}.configuration.${name}`), name);
    for (const name of FACTORY_SETTINGS) names.set(relaxedKey(`${prefix}.${name}`), name);
  }
  return springPropertiesOf(file).flatMap(({ key, value, span, profiles }) => {
    const alias = /^spring\.profiles\.(.+)/.exec(key)?.[1];
    const name = alias === undefined ? names.get(key) : "profiles";
    return name ? [{ name, alias, origin: "spring", file, span, value, profiles }] : [];
  });
}

/** Each starter reads its own prefix only. */
function prefixesFor(file: ProjectFile): string[] {
  const artifacts = factsOf(file).dependencies.map(({ artifact }) => artifact);
  const hasPlain = artifacts.includes("mybatis-spring-boot-starter");
  const hasPlus = artifacts.some((artifact) => /^mybatis-plus-.*starter$/.test(artifact));
  if (hasPlain === hasPlus || !factsOf(file).understood) return ["mybatis", "mybatis-plus"];
  return [hasPlus ? "mybatis-plus" : "mybatis"];
}
