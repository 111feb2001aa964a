/**
 * Small programs for trying fixes on. Each is a fixture (../fixture.ts) with no package lines and no imports, whose
 * Main.kt has a `fun probe()` that prints what the program does.
 */
import { parseFixture } from "../fixture";

export interface Build {
  kotlin: string;
  plugins?: ("spring" | "jpa")[];
}

/** It leaves a constraint on the parameter, and its JPA plugin opens nothing. */
export const OLDER: Build = { kotlin: "2.1.21" };
export const WITH_JPA: Build = { ...OLDER, plugins: ["jpa"] };
export const NEWER: Build = { kotlin: "2.4.20" };

const LIBRARIES = [
  "org.springframework:spring-webmvc:6.2.7",
  "org.hibernate.orm:hibernate-core:6.6.13.Final",
  "org.springframework:spring-tx:6.2.7",
  "org.hibernate.validator:hibernate-validator:8.0.2.Final",
  "org.glassfish.expressly:expressly:5.0.0",
  "org.mybatis:mybatis:3.5.19",
  "com.google.code.gson:gson:2.13.1",
  "com.fasterxml.jackson.module:jackson-module-kotlin:2.18.3",
];

/** A Kotlin file gets those that it uses. */
const IMPORTS = [
  ...["Entity", "Id", "GeneratedValue", "ManyToOne", "OneToMany", "FetchType", "Embeddable", "Embedded", "PrePersist"]
    .concat("IdClass", "EmbeddedId")
    .map((name) => `jakarta.persistence.${name}`),
  ...["NotBlank", "NotEmpty", "Positive", "Max", "Size", "Past"].map(
    (name) => `jakarta.validation.constraints.${name}`,
  ),
  ...["Validation", "Constraint", "ConstraintValidator", "ConstraintValidatorContext", "Payload"].map(
    (name) => `jakarta.validation.${name}`,
  ),
  ...["GetMapping", "RequestParam", "RestController"].map((name) => `org.springframework.web.bind.annotation.${name}`),
  "org.springframework.beans.factory.annotation.Autowired",
  "org.springframework.stereotype.Service",
  "org.springframework.transaction.annotation.Transactional",
  "org.apache.ibatis.annotations.Mapper",
  "org.apache.ibatis.annotations.Select",
  "com.google.gson.Gson",
  "com.fasterxml.jackson.module.kotlin.jacksonObjectMapper",
  "kotlin.reflect.KClass",
  "kotlin.reflect.full.createInstance",
  "kotlin.reflect.full.primaryConstructor",
];

/** The name of every program's package. */
export const PACKAGE = "trial";

export function filesOfProgram(fixture: string, { kotlin, plugins = [] }: Build) {
  const build = [
    "plugins {",
    ...["jvm", ...plugins.map((name) => `plugin.${name}`)].map((id) => `    kotlin("${id}") version "${kotlin}"`),
    "}",
    "dependencies {",
    '    implementation(kotlin("reflect"))',
    ...LIBRARIES.map((library) => `    implementation("${library}")`),
    "}",
    "",
  ];
  const files = new Map([["build.gradle.kts", build.join("\n")]]);
  for (const [name, text] of parseFixture(fixture).files) {
    const imports = IMPORTS.filter((each) => RegExp(`\\b${each.split(".").at(-1)}\\b`).test(text));
    const header = imports.map((each) => `import ${each}\n`).join("");
    if (name.endsWith(".kt")) files.set(`src/main/kotlin/${name}`, `package ${PACKAGE}\n\n${header}\n${text}`);
    else if (name.endsWith(".java")) files.set(`src/main/java/${name}`, `package ${PACKAGE};\n\n${text}`);
    else files.set(`src/test/groovy/${name}`, `package ${PACKAGE}\n\n${text}`);
  }
  return files;
}
