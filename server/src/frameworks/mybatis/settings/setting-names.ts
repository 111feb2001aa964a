import type { Place } from "../../../store/files";

/** Properties of MyBatis's `Configuration`. */
export const CORE_SETTINGS = [
  "argNameBasedConstructorAutoMapping",
  "autoMappingBehavior",
  "lazyLoadingEnabled",
  "mapUnderscoreToCamelCase",
] as const;

/** Properties of Spring's `SqlSessionFactoryBean`, which the starters repeat. */
export const FACTORY_SETTINGS = ["typeAliasesPackage", "typeAliasesSuperType", "configLocation"] as const;

export type SettingName =
  | (typeof CORE_SETTINGS)[number]
  | (typeof FACTORY_SETTINGS)[number]
  /** One class registered by itself; the value is its binary name. */
  | "typeAlias"
  /** The value is the name or alias of the class that the handler reads. */
  | "typeHandler"
  /** One of Boot's `spring.profiles.*` keys. The rest of the key is the alias: `active`, `group.local`. */
  | "profiles"
  /** A `mybatis-config.xml`, under whatever name. */
  | "configFile"
  /** A session factory made in code. The value is `bound` where Spring's properties may reach it. */
  | "sessionFactory";

export interface Stated extends Place {
  name: SettingName;
  /** Spring XML's beans count as code. */
  origin: "code" | "config-file" | "spring";
  /** Undefined where it is decided out of sight. */
  value: string | undefined;
  /** The profiles, any of which turns it on. Absent where it always holds; empty under any other condition. */
  profiles?: string[];
  alias?: string;
}
