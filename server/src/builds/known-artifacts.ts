/**
 * What well-known artifacts put on the classpath, by `group:artifact`. The first row that matches counts, and an artifact
 * that matches none may bring any library.
 */
import type { Library } from "./facts";

export interface KnownArtifact {
  /** The library that it is a part of, and whose version it has. */
  is?: Library;
  brings?: readonly Library[];
  /** What some of its versions, or some artifacts of the row, bring. */
  mayBring?: readonly Library[] | "anything";
}

const JACKSON: Library[] = ["jackson", "jackson-parameter-names"];
const BOOT: Library[] = ["spring-boot", "spring"];
const PERSISTENCE: Library[] = ["hibernate", "spring-data", "bean-validation"];

const ARTIFACTS: readonly [RegExp, KnownArtifact][] = [
  [/^org\.jetbrains\.kotlin:kotlin-reflect$/, { is: "kotlin-reflect" }],
  [/^org\.jetbrains\.kotlin:kotlin-(stdlib|test$|test-|bom|parcelize|android-extensions)/, {}],
  [/^org\.jetbrains\.kotlinx:(kotlinx-(coroutines|serialization|datetime|collections|io|html)|atomicfu)/, {}],
  [/^org\.jetbrains:annotations$/, {}],

  [
    /^(com\.fasterxml|tools)\.jackson\.module:jackson-module-kotlin$/,
    { is: "jackson-kotlin", brings: ["jackson", "kotlin-reflect"] },
  ],
  [
    /^com\.fasterxml\.jackson\.module:jackson-module-parameter-names$/,
    { is: "jackson-parameter-names", brings: ["jackson"] },
  ],
  [/^(com\.fasterxml|tools)\.jackson\.core:jackson-databind$/, { is: "jackson" }],
  [/^(com\.fasterxml|tools)\.jackson\.core:/, {}],
  [/^(com\.fasterxml|tools)\.jackson\.(datatype|dataformat):/, { brings: ["jackson"] }],
  [/^com\.google\.code\.gson:gson$/, { is: "gson" }],
  [/^com\.squareup\.retrofit2:converter-gson$/, { brings: ["gson"] }],
  [/^com\.squareup\.retrofit2:converter-jackson$/, { brings: ["jackson"] }],
  [/^com\.squareup\.moshi:moshi-kotlin$/, { brings: ["kotlin-reflect"] }],
  [/^org\.modelmapper:modelmapper$/, { is: "modelmapper" }],
  [/^org\.reflections:reflections$/, { is: "reflections" }],
  [/^com\.google\.inject:guice$/, { is: "guice" }],
  [/^com\.google\.dagger:/, { is: "dagger" }],
  [/^(jakarta|javax)\.validation:/, { is: "bean-validation" }],
  [/^org\.hibernate(\.validator)?:hibernate-validator$/, { brings: ["bean-validation"] }],
  [
    /^org\.hibernate(\.orm)?:hibernate-(core|core-jakarta|entitymanager|envers|spatial|hikaricp|jcache|community-dialects)$/,
    { is: "hibernate" },
  ],

  [/^org\.mybatis:mybatis$/, { is: "mybatis" }],
  [/^org\.mybatis:mybatis-(spring|typehandlers-\w+)$/, {}],
  [/^org\.mybatis\.dynamic-sql:/, {}],
  [/^org\.mybatis\.spring\.boot:mybatis-spring-boot-starter$/, { brings: ["mybatis", ...BOOT] }],
  [
    /^com\.baomidou:mybatis-plus.*-starter$/,
    { is: "mybatis-plus", brings: ["mybatis", ...BOOT], mayBring: ["kotlin-reflect"] },
  ],
  [
    /^com\.baomidou:mybatis-plus(-core|-extension|-spring)?$/,
    { is: "mybatis-plus", brings: ["mybatis"], mayBring: ["kotlin-reflect"] },
  ],
  [
    /^(com\.github\.pagehelper:pagehelper|tk\.mybatis:mapper|com\.mybatis-flex:mybatis-flex)-spring-boot\d?-starter$/,
    { brings: ["mybatis", ...BOOT], mayBring: "anything" },
  ],

  [
    /^org\.springframework\.boot:spring-boot-starter-data-jpa$/,
    { is: "spring-boot", brings: ["spring", "spring-data", "hibernate"] },
  ],
  [
    /^org\.springframework\.boot:spring-boot-starter-validation$/,
    { is: "spring-boot", brings: ["spring", "bean-validation"] },
  ],
  // Boot 4 has Jackson 3, where parameter names are no module; before 2.3 the web starters had a validator.
  [
    /^org\.springframework\.boot:spring-boot-starter-(web|webmvc|webflux|json|jackson|websocket)$/,
    { is: "spring-boot", brings: ["spring", "jackson"], mayBring: [...JACKSON, "bean-validation"] },
  ],
  [
    /^org\.springframework\.boot:spring-boot-starter-data-(jdbc|r2dbc|mongodb|redis)(-reactive)?$/,
    { is: "spring-boot", brings: ["spring", "spring-data"] },
  ],
  [
    /^org\.springframework\.boot:spring-boot-starter-data-/,
    { is: "spring-boot", brings: ["spring", "spring-data"], mayBring: "anything" },
  ],
  [
    /^org\.springframework\.boot:spring-boot(-autoconfigure|-devtools|-configuration-processor|-starter(-(aop|aspectj|jdbc|cache|mail|security|logging|tomcat|jetty|undertow|mustache|freemarker|quartz))?)?$/,
    { is: "spring-boot", brings: ["spring"] },
  ],
  [
    /^org\.springframework\.boot:/,
    { is: "spring-boot", brings: ["spring"], mayBring: [...JACKSON, ...PERSISTENCE, "gson", "kotlin-reflect"] },
  ],
  [/^org\.springframework\.data:spring-data-(commons|jpa|jdbc)$/, { is: "spring-data", brings: ["spring"] }],
  [/^org\.springframework\.data:/, { brings: ["spring", "spring-data"], mayBring: "anything" }],
  [/^org\.springframework:spring-/, { is: "spring" }],
  [/^org\.springframework\.(security|retry):/, { brings: ["spring"], mayBring: JACKSON }],
  [/^org\.springframework\./, { brings: ["spring"], mayBring: "anything" }],

  [
    /^io\.quarkus:quarkus-hibernate-(orm|reactive)/,
    { is: "quarkus", brings: ["hibernate", "hibernate-enhancement"], mayBring: "anything" },
  ],
  [/^io\.quarkus:/, { is: "quarkus", mayBring: "anything" }],
  [
    /^io\.micronaut\.data:micronaut-data-hibernate-/,
    { is: "micronaut-data", brings: ["hibernate"], mayBring: "anything" },
  ],
  [/^io\.micronaut\.(sql|configuration):micronaut-hibernate-/, { brings: ["hibernate"], mayBring: "anything" }],
  [/^io\.micronaut\.data:/, { is: "micronaut-data", mayBring: "anything" }],

  [/^(androidx|org\.jetbrains)\.compose[.:]/, { brings: ["compose"] }],
  [
    /^androidx\.(core|appcompat|activity|fragment|lifecycle|constraintlayout|recyclerview|annotation|room|navigation|test)[.:]/,
    { mayBring: ["compose"] },
  ],
  [/^com\.google\.android\.material:/, {}],
  [/^(org\.flywaydb|org\.liquibase|io\.jsonwebtoken|com\.auth0):/, { mayBring: ["jackson", "gson"] }],
  [
    /^io\.projectreactor\.kotlin:|^com\.github\.ben-manes\.caffeine:|^(redis\.clients|io\.lettuce):/,
    { mayBring: ["gson"] },
  ],
  // APIs, drivers, logging, HTTP clients and test frameworks that depend on none of the libraries.
  [/^(jakarta|javax)\.(persistence|inject|annotation|servlet|transaction|xml\.bind):/, {}],
  [/^(com\.h2database|org\.hsqldb|org\.postgresql|mysql|com\.mysql|org\.mariadb\.jdbc|org\.xerial|com\.zaxxer):/, {}],
  [
    /^(org\.slf4j|ch\.qos\.logback|io\.github\.(microutils|oshai)|com\.jakewharton\.timber|org\.projectlombok|org\.aspectj):/,
    {},
  ],
  [
    /^(com\.google\.guava|commons-io|commons-codec|org\.apache\.commons|org\.webjars(\.\w+)?|io\.projectreactor|io\.reactivex(\.\w+)?):/,
    {},
  ],
  [/^com\.squareup\.(okhttp3:|okio:|retrofit2:retrofit$|moshi:moshi$)/, {}],
  [/^(junit|org\.junit(\.\w+)?|org\.assertj|org\.hamcrest|org\.mockito):/, {}],
];

const UNKNOWN_ARTIFACT: KnownArtifact = { mayBring: "anything" };

/** Modules of one workspace ask about the same few hundred artifacts again and again. */
const rows = new Map<string, KnownArtifact>();

export function knownArtifact({ group, artifact }: { group: string; artifact: string }): KnownArtifact {
  const coordinates = `${group}:${artifact}`;
  let row = rows.get(coordinates);
  if (!row)
    rows.set(coordinates, (row = ARTIFACTS.find(([pattern]) => pattern.test(coordinates))?.[1] ?? UNKNOWN_ARTIFACT));
  return row;
}

/** What the coordinates in an exclusion must contain for it to remove the library. */
export const EXCLUSION_WORDS: Partial<Record<Library, RegExp>> = {
  "kotlin-reflect": /kotlin-reflect|^org\.jetbrains\.kotlin:$/,
  hibernate: /hibernate(-core|-entitymanager|(\.orm)?:$)/,
  jackson: /jackson-databind|jackson\.core:$|starter-(json|jackson)/,
  mybatis: /:mybatis$|^org\.mybatis:$/,
  gson: /gson/,
  "bean-validation": /validat/,
};
