/** What well-known Gradle plugins do to the compilation of Kotlin. Any plugin that is not here may do anything. */
import type { Library } from "../facts";
import type { CompilerPlugin, PluginSwitch } from "../module";

export interface KnownPlugin {
  platform?: "jvm" | "android" | "multiplatform" | "js";
  /** The compiler plugin that it applies, and with which preset. */
  compilerPlugin?: CompilerPlugin;
  preset?: string;
  /** The compiler plugin that it switches on; `unknown` where that depends on how it is set up. */
  switches?: { name: PluginSwitch; value: "true" | "unknown" };
  library?: Library;
  /** It adds dependencies that the script does not list. */
  addsDependencies?: true;
  /** It gives the compiler arguments that depend on its version. */
  addsArguments?: true;
  /** It sets `javaParameters` and all-open annotations, depending on its version and on the other plugins. */
  configuresCompiler?: true;
}

const ACTIVE_PLUGINS: readonly [RegExp, KnownPlugin][] = [
  [/^org\.jetbrains\.kotlin\.jvm$/, { platform: "jvm" }],
  [/^org\.jetbrains\.kotlin\.multiplatform$/, { platform: "multiplatform" }],
  [/^org\.jetbrains\.kotlin\.js$/, { platform: "js" }],
  // From version 9 the Android plugin compiles Kotlin by itself.
  [
    /^(org\.jetbrains\.kotlin\.android|com\.android\.(application|library|test|dynamic-feature|kotlin\.multiplatform\.library))$/,
    { platform: "android", library: "android" },
  ],
  [/^org\.jetbrains\.kotlin\.plugin\.spring$/, { compilerPlugin: "allOpen", preset: "spring" }],
  [/^org\.jetbrains\.kotlin\.plugin\.allopen$/, { compilerPlugin: "allOpen" }],
  [/^org\.jetbrains\.kotlin\.plugin\.jpa$/, { compilerPlugin: "noArg", preset: "jpa" }],
  [/^org\.jetbrains\.kotlin\.plugin\.noarg$/, { compilerPlugin: "noArg" }],
  [/^org\.jetbrains\.kotlin\.plugin\.serialization$/, { switches: { name: "serializationPlugin", value: "true" } }],
  [/^org\.jetbrains\.kotlin\.plugin\.parcelize$/, { switches: { name: "parcelizePlugin", value: "true" } }],
  [/^org\.jetbrains\.kotlin\.android\.extensions$/, { switches: { name: "parcelizePlugin", value: "unknown" } }],
  [/^org\.jetbrains\.(kotlin\.plugin\.)?compose$/, { library: "compose" }],
  [/^org\.springframework\.boot$/, { library: "spring-boot" }],
  [/^(kotlin-dsl|org\.gradle\.kotlin\.kotlin-dsl)$/, { platform: "jvm", addsDependencies: true, addsArguments: true }],
  // They add Gradle's API, which holds kotlin-reflect, Groovy and much else.
  [/^((org\.gradle\.)?(java|groovy)-gradle-plugin|com\.gradle\.plugin-publish)$/, { addsDependencies: true }],
  [/^(org\.jetbrains\.grammarkit|org\.springframework\.cloud\.contract)$/, { addsDependencies: true }],
  [/^com\.gradleup\.(tapmoc|compat\.patrouille)$/, { addsArguments: true }],
  [/^io\.quarkus$/, { library: "quarkus" }],
  [/^io\.micronaut\.(docker|aot|graalvm|openapi|test-resources|platform\.catalog)$/, { addsDependencies: true }],
  [/^io\.micronaut\./, { addsDependencies: true, configuresCompiler: true }],
  [
    /^(io\.ktor\.plugin|io\.sentry\.|com\.vaadin$|(app\.cash|com\.squareup)\.(sqldelight|wire)$|com\.apollographql\.|com\.netflix\.dgs\.|org\.openjfx\.|io\.objectbox$|io\.realm|realm-android$|com\.expediagroup\.graphql$|org\.jetbrains\.intellij(\.platform|$))/,
    { addsDependencies: true },
  ],
];

/** Gradle's own plugins, which have no dot in their ids, and the classes that scripts name without an import. */
const CORE_PLUGINS = new Set(
  `antlr application base build-dashboard checkstyle codenarc distribution ear eclipse eclipse-wtp groovy
   idea ivy-publish jacoco jacoco-report-aggregation java java-base java-library
   java-library-distribution java-platform java-test-fixtures jvm-test-suite jvm-toolchains maven maven-publish pmd
   project-report scala signing test-report-aggregation version-catalog war
   lifecycle-base reporting-base publishing help-tasks build-init wrapper jvm-ecosystem gradle-enterprise build-scan
   binary-compatibility-validator kotlinx-atomicfu kotlinx-knit osgi findbugs project-reports
   kotlin-kapt
   JavaPlugin JavaLibraryPlugin MavenPublishPlugin SigningPlugin JacocoPlugin IdeaPlugin GroovyPlugin WarPlugin
   JavaBasePlugin JavaPlatformPlugin JavaTestFixturesPlugin LifecycleBasePlugin EclipsePlugin PmdPlugin
   android-reporting KoverGradlePlugin NexusPublishPlugin ReckonPlugin ShadowPlugin BasePlugin ApplicationPlugin CheckstylePlugin
   SpotlessPlugin DetektPlugin KtlintPlugin DokkaPlugin`.split(/\s+/),
);

/** Ids, and families of ids or of classes, that check, generate, package or publish, and leave the compiler and the classpath alone. */
const BYSTANDERS = new Set(
  `
  org.gradle com.gradle io.spring.dependency-management io.spring.javaformat io.spring.nohttp org.springframework.boot.aot
  org.springdoc.openapi-gradle-plugin org.graalvm.buildtools org.hibernate.orm org.hibernate
  org.jetbrains.kotlin.kapt
  org.jetbrains.kotlin.plugin.lombok org.jetbrains.kotlin.plugin.power-assert org.jetbrains.kotlin.plugin.sam.with.receiver
  org.jetbrains.kotlin.native.cocoapods org.jetbrains.dokka org.jetbrains.dokka-javadoc
  org.jetbrains.kotlinx.kover org.jetbrains.kotlinx.binary-compatibility-validator org.jetbrains.kotlinx.benchmark
  org.jetbrains.kotlinx.atomicfu org.jetbrains.kotlin.plugin.atomicfu org.jetbrains.kotlin.plugin.assignment org.jetbrains.kotlinx.knit
  org.jetbrains.compose.hot-reload
  org.jetbrains.gradle.plugin.idea-ext org.jetbrains.changelog org.jetbrains.qodana
  com.google.devtools.ksp com.google.protobuf com.google.cloud.tools com.google.gms com.google.firebase com.google.dagger.hilt.android
  dagger.hilt.android.plugin com.google.android.gms com.google.android.libraries.mapsplatform com.google.osdetector com.android.lint
  androidx.navigation.safeargs androidx.room androidx.baselineprofile androidx.benchmark de.mannodermaus.android-junit5
  com.diffplug org.jlleitschuh.gradle org.jmailen.kotlinter io.gitlab.arturbosch.detekt dev.detekt com.ncorti.ktfmt.gradle
  org.sonarqube com.github.spotbugs net.ltgt.errorprone org.owasp.dependencycheck org.cyclonedx.bom com.autonomousapps
  com.dropbox.dependency-guard com.github.ben-manes io.github.ben-manes nl.littlerobots.version-catalog-update se.patrikerdes.use-latest-versions
  com.github.johnrengelman io.github.goooler.shadow com.gradleup.shadow com.bmuschko com.palantir.docker com.palantir.docker-run com.palantir.git-version com.avast.gradle.docker-compose
  com.vanniktech.maven.publish io.github.gradle-nexus com.gradleup.nmcp com.jfrog org.jreleaser net.researchgate.release
  pl.allegro.tech.build.axion-release org.ajoberstar com.gorylenko.gradle-git-properties com.github.gmazzo.buildconfig
  org.asciidoctor com.epages.restdocs-api-spec org.openapi.generator org.hidetake.swagger.generator com.github.davidmc24.gradle.plugin.avro
  org.flywaydb.flyway org.liquibase.gradle nu.studer.jooq org.jooq.jooq-codegen-gradle com.ewerk.gradle.plugins.querydsl
  com.arenagod.gradle.MybatisGenerator com.thinkimi.gradle.MybatisGenerator com.qqviaja.gradle.MybatisGenerator io.freefair.lombok
  com.github.node-gradle.node com.moowork.node org.siouan de.undercouch.download com.adarshr.test-logger com.github.kt3k.coveralls
  info.solidsoft.pitest me.champeau io.gatling.gradle io.qameta.allure org.unbroken-dome.test-sets
  com.github.hierynomus.license com.github.jk1.dependency-license-report app.cash.licensee app.cash.paparazzi io.github.takahirom.roborazzi
  com.mikepenz.aboutlibraries.plugin com.github.triplet.play com.jraska.module.graph.assertion org.beryx ru.vyarus.animalsniffer biz.aQute.bnd
  com.getkeepsafe.dexcount com.karumi.shot shot io.fabric com.bugsnag com.huawei.agconnect com.osacky com.slack.keeper com.github.dcendents
  com.android.compose.screenshot com.android.asset-pack com.android.settings com.guardsquare com.codingfeline.buildkonfig com.jaredsburrows
  co.touchlab.skie io.github.luca992.multiplatform-swiftpackage com.rickclephas.kmp dev.icerock.mobile io.insert-koin.compiler.plugin
  io.kotest app.cash.burst dev.mokkery de.jensklingenberg.ktorfit io.github.usefulness org.gradlex dev.hydraulic.conveyor
  com.dorongold.task-tree com.github.jakemarsden.git-hooks com.star-zero.gradle.githook org.danilopianini.gradle-pre-commit-git-hooks
  com.netflix.nebula.release com.netflix.nebula.ospackage nebula.release nebula.ospackage com.netflix.nebula.dependency-recommender
  net.nemerosa.versioning me.qoomon.git-versioning io.github.reactivecircus.app-versioning com.github.breadmoirai.github-release
  io.codearte.nexus-staging de.marcphilipp.nexus-publish com.github.nbaztec.coveralls-jacoco org.barfuin.gradle com.github.jk1
  com.github.bjornvester io.mateo.cxf-codegen org.jsonschema2pojo io.swagger.core.v3.swagger-gradle-plugin
  dev.monosoul.jooq-docker co.uzzu.dotenv.gradle io.snyk.gradle au.com.dius.pact org.gretty org.akhikhl.gretty com.heroku.sdk
  de.fayard.refreshVersions com.squareup.anvil dev.zacsweers.metro com.saveourtool.diktat org.cqfn.diktat io.github.cdsap io.github.fvarrui
  com.microsoft.azure io.github.kobylynskyi.graphql.codegen com.ryandens.javaagent-jib org.openrewrite.rewrite
  com.android.legacy-kapt io.freefair.mjml io.freefair.sass-base io.freefair.sass-java io.freefair.sass-war io.freefair.compress
  io.freefair.git-version io.freefair.github io.freefair.aggregate-jacoco-report io.freefair.javadoc-links io.freefair.javadoc-utf-8
  io.freefair.maven-publish-java io.freefair.maven-publish-war io.freefair.maven-central io.freefair.mkdocs io.freefair.plantuml
  de.mobilej.unmock com.cinnober.gradle.semver-git com.github.b3er.local.properties org.hidetake.ssh com.squareup.sort-dependencies
  org.kordamp.gradle.jandex de.thetaphi.forbiddenapis com.github.jmongard.git-semver-plugin com.github.psxpaul.execfork
  edu.sc.seis.launch4j com.google.cloud.artifactregistry ch.acanda.gradle.fabrikt org.shipkit.shipkit-auto-version
  org.shipkit.shipkit-changelog org.shipkit.shipkit-github-release com.gladed.androidgitversion org.mozilla.rust-android-gradle
  org.ec4j.editorconfig com.github.spacialcircumstances.gradle-cucumber-reporting com.github.imflog.kafka-schema-registry-gradle-plugin
  dev.iurysouza.modulegraph org.cadixdev.licenser no.nils.wsdl2java com.intershop.gradle.jaxb com.github.andygoossens.modernizer
  com.github.andygoossens.gradle-modernizer-plugin com.spotify.ruler org.panteleyev.jpackageplugin com.github.sherter.google-java-format
  com.github.benmanes.gradle.versions com.github.jengelman.gradle.plugins.shadow kotlinx.kover
`
    .trim()
    .split(/\s+/),
);

export function knownPlugin(id: string): KnownPlugin | undefined {
  const active = ACTIVE_PLUGINS.find(([pattern]) => pattern.test(id));
  if (active) return active[1];
  if (id.startsWith("org.gradle.kotlin")) return undefined;
  const families = id.split(".").map((_, i, parts) => parts.slice(0, i + 1).join("."));
  return CORE_PLUGINS.has(id) || families.some((family) => BYSTANDERS.has(family)) ? {} : undefined;
}
