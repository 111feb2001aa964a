/**
 * What well-known artifacts put on the classpath, by `group:artifact`. The first row that matches counts, and an artifact
 * that matches none may bring any library.
 */
import type { Library } from "./facts";

export interface KnownArtifact {
  /** The library that it is a part of, and whose version it has. */
  is?: Library;
  /** Here `jackson` is the generation that goes with the version of Spring Boot. */
  brings?: readonly Library[];
  /** What it brings from a version of Spring Boot on. */
  fromBoot?: { version: string; brings: Library };
  /** What some of its versions, or some artifacts of the row, bring. */
  mayBring?: readonly Library[] | "anything";
}

const JACKSON: Library[] = ["jackson", "jackson-parameter-names"];
const BOOT: Library[] = ["spring-boot", "spring"];
const JPA: Library[] = ["spring", "spring-data", "spring-jpa", "spring-jdbc"];
const JUNIT: Library[] = ["junit4", "junit-jupiter"];
const BY_ANY_STARTER: Library[] = [
  ...JACKSON,
  ...JPA,
  ...JUNIT,
  "jackson2",
  "hibernate",
  "bean-validation",
  "gson",
  "kotlin-reflect",
  "spring-web",
  "spring-redis",
  "r2dbc",
  "mockito",
  "groovy",
];

/** Libraries that have the version of another. */
export const RELEASED_WITH: Partial<Record<Library, Library>> = {
  "jackson2-kotlin": "jackson2",
  "jackson3-kotlin": "jackson3",
  "jackson-parameter-names": "jackson2",
  "moshi-kotlin": "moshi",
  "moshi-codegen": "moshi",
  "spring-web": "spring",
  "spring-jdbc": "spring",
  "spring-jpa": "spring",
  "spring-redis": "spring-data",
};

/** A row for the artifacts of Spring Boot whose names go on in this way after `spring-boot`. */
function boot(rest: RegExp, brings: Library[], mayBring?: KnownArtifact["mayBring"]): [RegExp, KnownArtifact] {
  const pattern = RegExp(`^org\\.springframework\\.boot:spring-boot(${rest.source})$`);
  return [pattern, { is: "spring-boot", brings: ["spring", ...brings], mayBring }];
}

const ARTIFACTS: readonly [RegExp, KnownArtifact][] = [
  [/^org\.jetbrains\.kotlin:kotlin-reflect$/, { is: "kotlin-reflect" }],
  [/^org\.jetbrains\.kotlin:kotlin-test-junit$/, { brings: ["junit4"] }],
  [/^org\.jetbrains\.kotlin:kotlin-test-junit5$/, { brings: ["junit-jupiter"] }],
  // Gradle picks its variant by the test task's framework.
  [/^org\.jetbrains\.kotlin:kotlin-test$/, { mayBring: [...JUNIT, "testng"] }],
  [/^org\.jetbrains\.kotlin:kotlin-test-testng$/, { brings: ["testng"], mayBring: ["guice", "junit4"] }],
  [/^org\.jetbrains\.kotlin:kotlin-(stdlib|test-|bom|parcelize|android-extensions)/, {}],
  [/^org\.jetbrains\.kotlinx:(kotlinx-(coroutines|serialization|datetime|collections|io|html)|atomicfu)/, {}],
  [/^org\.jetbrains:annotations$/, {}],

  [
    /^com\.fasterxml\.jackson\.module:jackson-module-kotlin$/,
    { is: "jackson2-kotlin", brings: ["jackson2", "kotlin-reflect"] },
  ],
  [/^tools\.jackson\.module:jackson-module-kotlin$/, { is: "jackson3-kotlin", brings: ["jackson3", "kotlin-reflect"] }],
  [
    /^com\.fasterxml\.jackson\.module:jackson-module-parameter-names$/,
    { is: "jackson-parameter-names", brings: ["jackson2"] },
  ],
  [/^com\.fasterxml\.jackson\.core:jackson-databind$/, { is: "jackson2" }],
  [/^tools\.jackson\.core:jackson-databind$/, { is: "jackson3" }],
  [/^(com\.fasterxml|tools)\.jackson\.core:/, {}],
  [/^com\.fasterxml\.jackson\.(datatype|dataformat):/, { brings: ["jackson2"] }],
  [/^tools\.jackson\.(datatype|dataformat):/, { brings: ["jackson3"] }],
  [/^com\.google\.code\.gson:gson$/, { is: "gson" }],
  [/^com\.squareup\.retrofit2:converter-gson$/, { is: "retrofit", brings: ["gson"] }],
  [/^com\.squareup\.retrofit2:converter-jackson$/, { is: "retrofit", brings: ["jackson2"] }],
  [/^com\.squareup\.retrofit2:converter-moshi$/, { is: "retrofit", brings: ["moshi"] }],
  [
    /^com\.squareup\.retrofit2:(retrofit(-mock)?|adapter-\w+|converter-(scalars|kotlinx-serialization))$/,
    { is: "retrofit" },
  ],
  [/^com\.squareup\.retrofit2:/, { is: "retrofit", mayBring: "anything" }],
  [/^com\.squareup\.moshi:moshi-kotlin$/, { is: "moshi-kotlin", brings: ["moshi", "kotlin-reflect"] }],
  [/^com\.squareup\.moshi:moshi(-adapters)?$/, { is: "moshi" }],
  [
    /^com\.google\.(cloud:google-cloud-firestore|firebase:firebase-firestore(-ktx)?)$/,
    { is: "firestore", mayBring: ["gson", "jackson2"] },
  ],
  [
    /^com\.google\.(firebase:firebase-admin|cloud:spring-cloud-gcp-(starter-)?(data-)?firestore)$/,
    { brings: ["firestore"], mayBring: "anything" },
  ],
  [/^org\.jdbi:jdbi3-(core|sqlobject|postgres|sqlite)$/, { is: "jdbi" }],
  [/^org\.jdbi:jdbi3-kotlin(-sqlobject)?$/, { is: "jdbi", brings: ["kotlin-reflect"] }],
  [/^org\.jdbi:jdbi3-/, { is: "jdbi", mayBring: "anything" }],
  [/^io\.r2dbc:|:(r2dbc-(postgresql|mysql|mariadb)|oracle-r2dbc)$/, { brings: ["r2dbc"] }],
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
  [/^org\.mybatis\.spring\.boot:mybatis-spring-boot-starter$/, { brings: ["mybatis", "spring-jdbc", ...BOOT] }],
  [
    /^com\.baomidou:mybatis-plus.*-starter$/,
    { is: "mybatis-plus", brings: ["mybatis", "spring-jdbc", ...BOOT], mayBring: ["kotlin-reflect"] },
  ],
  [
    /^com\.baomidou:mybatis-plus(-core|-extension|-spring)?$/,
    { is: "mybatis-plus", brings: ["mybatis"], mayBring: ["kotlin-reflect"] },
  ],
  [
    /^(com\.github\.pagehelper:pagehelper|tk\.mybatis:mapper|com\.mybatis-flex:mybatis-flex)-spring-boot\d?-starter$/,
    { brings: ["mybatis", "spring-jdbc", ...BOOT], mayBring: "anything" },
  ],

  boot(/-starter-data-jpa/, [...JPA, "hibernate"]),
  boot(/-starter-validation/, ["bean-validation"]),
  // Boot 4 has Jackson 3, where parameter names are no module; before 2.3 the web starters had a validator.
  boot(
    /-starter-(web|webmvc|webflux|websocket|restclient|webclient)/,
    ["spring-web", "jackson"],
    ["jackson-parameter-names", "bean-validation"],
  ),
  boot(/-starter-(json|jackson)/, ["jackson"], ["jackson-parameter-names", "spring-web"]),
  boot(/-jackson2/, ["jackson2", "jackson-parameter-names"], ["spring-web"]),
  boot(/-starter-gson/, ["gson"]),
  boot(/-starter-jdbc/, ["spring-jdbc"]),
  boot(/-starter-(flyway|liquibase)/, ["spring-jdbc"], ["jackson2", "jackson3", "gson"]),
  boot(/-starter-jooq/, ["spring-jdbc"], ["r2dbc"]),
  boot(/-starter-r2dbc/, ["r2dbc"]),
  boot(/-starter-data-jdbc/, ["spring-data", "spring-jdbc"]),
  boot(/-starter-data-r2dbc/, ["spring-data", "r2dbc"], ["spring-jdbc"]),
  boot(/-starter-data-redis(-reactive)?/, ["spring-data", "spring-redis"]),
  boot(/-starter-data-mongodb(-reactive)?/, ["spring-data"]),
  [
    /^org\.springframework\.boot:spring-boot-starter-test$/,
    {
      is: "spring-boot",
      brings: ["spring", "mockito"],
      fromBoot: { version: "2.2", brings: "junit-jupiter" },
      mayBring: JUNIT,
    },
  ],
  boot(/-starter-.+-test/, ["mockito", "junit-jupiter"], BY_ANY_STARTER),
  boot(/-starter-data-rest/, ["spring-data", "spring-web", "jackson"], "anything"),
  boot(/-starter-data-.+/, ["spring-data"], "anything"),
  boot(/-starter-(security|tomcat|jetty|undertow|mustache)/, [], ["spring-web"]),
  boot(
    /-autoconfigure|-devtools|-configuration-processor|-starter(-(aop|aspectj|cache|mail|logging|freemarker|quartz))?|/,
    [],
  ),
  boot(
    /-starter-(actuator|thymeleaf|log4j2|amqp|kafka|(security-)?oauth2-.+)/,
    [],
    [...JACKSON, "spring-web", "bean-validation", "gson"],
  ),
  boot(/.+/, [], BY_ANY_STARTER),
  [/^org\.springframework\.data:spring-data-commons$/, { is: "spring-data", brings: ["spring"] }],
  [/^org\.springframework\.data:spring-data-jpa$/, { is: "spring-data", brings: JPA }],
  [/^org\.springframework\.data:spring-data-jdbc$/, { is: "spring-data", brings: ["spring", "spring-jdbc"] }],
  [/^org\.springframework\.data:spring-data-redis$/, { is: "spring-redis", brings: ["spring", "spring-data"] }],
  [
    /^org\.springframework\.data:spring-data-r2dbc$/,
    { brings: ["spring", "spring-data", "r2dbc"], mayBring: ["spring-jdbc"] },
  ],
  [/^org\.springframework\.data:/, { brings: ["spring", "spring-data"], mayBring: "anything" }],
  [/^org\.springframework:spring-(web|webmvc|webflux|websocket)$/, { is: "spring-web", brings: ["spring"] }],
  [/^org\.springframework:spring-jdbc$/, { is: "spring-jdbc", brings: ["spring"] }],
  [/^org\.springframework:spring-orm$/, { is: "spring-jpa", brings: ["spring", "spring-jdbc"] }],
  [/^org\.springframework:spring-r2dbc$/, { is: "spring", brings: ["r2dbc"] }],
  [/^org\.springframework:spring-/, { is: "spring" }],
  [
    /^org\.springframework\.(security|retry):/,
    { brings: ["spring"], mayBring: [...JACKSON, "spring-web", "spring-jdbc"] },
  ],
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
    { mayBring: ["compose", "junit4"] },
  ],
  [/^com\.google\.android\.material:/, {}],
  [/^(org\.flywaydb|org\.liquibase|io\.jsonwebtoken|com\.auth0):/, { mayBring: ["jackson", "gson"] }],
  [
    /^io\.projectreactor\.kotlin:|^com\.github\.ben-manes\.caffeine:|^(redis\.clients|io\.lettuce):/,
    { mayBring: ["gson"] },
  ],
  [/^org\.testng:testng$/, { is: "testng", mayBring: ["guice", "junit4"] }],
  [/^junit:junit$/, { is: "junit4" }],
  [/^org\.junit\.vintage:/, { brings: ["junit4"] }],
  [/^org\.junit\.jupiter:/, { is: "junit-jupiter" }],
  [/^org\.mockito:mockito-junit-jupiter$/, { is: "mockito", brings: ["junit-jupiter"] }],
  [/^org\.mockito:/, { is: "mockito" }],
  [
    /^(org\.mockito\.kotlin|com\.nhaarman(\.mockitokotlin2)?):mockito-kotlin/,
    { brings: ["mockito"], mayBring: ["kotlin-reflect"] },
  ],
  [/^org\.(apache|codehaus)\.groovy:groovy/, { is: "groovy", mayBring: [...JUNIT, "testng", "jackson2"] }],
  [/^org\.spockframework:spock-core$/, { brings: ["groovy"], mayBring: JUNIT }],
  [/^com\.squareup\.okhttp3:mockwebserver/, { mayBring: JUNIT }],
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
  [/^com\.squareup\.(okhttp3|okio):/, {}],
  [/^(org\.junit\.platform|org\.assertj|org\.hamcrest):/, {}],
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
  jackson2: /^(com\.fasterxml\.jackson\.core)?:(jackson-databind)?$|starter-json/,
  jackson3: /^(tools\.jackson\.core)?:(jackson-databind)?$|starter-(json|jackson)/,
  junit4: /^junit:|:junit$/,
  "junit-jupiter": /jupiter/,
  mockito: /mockito/,
  groovy: /groovy/,
  "spring-jdbc": /spring-jdbc|starter-jdbc/,
  mybatis: /:mybatis$|^org\.mybatis:$/,
  gson: /gson/,
  "bean-validation": /validat/,
};
