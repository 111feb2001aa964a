/** The `build` section, whose facts replace those that KtLens reads. */
import * as v from "valibot";
import { flag, oneOf, section, sectionOf, setting, text } from "./schema-parts";

const VERSION = /^\d+\.\d+[\w.+-]*$/;

const version = text(VERSION, 'a version such as "2.1.20"');

const triggers = v.array(
  text(
    /^(spring|jpa|quarkus|micronaut|[^\s.@]+(\.[^\s.]+)+)$/,
    "an annotation's qualified name, or one of the presets spring, jpa, quarkus and micronaut",
  ),
  "a list of annotations and presets",
);

export const buildSchema = (libraries: readonly string[] | undefined) =>
  section({
    kotlinVersion: setting(version, "The version of the Kotlin compiler."),
    languageVersion: setting(version, "The `languageVersion` that the compiler is held to."),
    moduleName: setting(
      text(/\S/, "a name"),
      "The compiler's module name, which ends the JVM names of `internal` members.",
    ),
    targetsJvm: setting(flag, "Whether the code is compiled for the JVM. Other code gets no findings."),
    javaParameters: setting(flag, "Whether the compiler runs with `-java-parameters`."),
    jvmDefault: setting(oneOf("disable", "enable", "no-compatibility"), "The compiler's `-jvm-default` mode."),
    annotationDefaultTarget: setting(
      oneOf("first-only", "param-property"),
      "The compiler's `-Xannotation-default-target`.",
    ),
    typeAnnotations: setting(flag, "Whether the compiler runs with `-Xemit-jvm-type-annotations`."),
    allOpen: setting(
      triggers,
      "Every annotation and preset of the all-open compiler plugin. An empty list means that it is off.",
    ),
    noArg: setting(
      triggers,
      "Every annotation and preset of the no-arg compiler plugin. An empty list means that it is off.",
    ),
    invokeInitializers: setting(flag, "Whether the no-arg compiler plugin's constructors run the initialisers."),
    serializationPlugin: setting(flag, "Whether the compiler plugin of kotlinx.serialization is applied."),
    parcelizePlugin: setting(flag, "Whether the Parcelize compiler plugin is applied."),
    libraries: setting(
      sectionOf(libraries, (library) =>
        setting(
          v.union([flag, text(VERSION, "true, false or a version")], "true, false or a version"),
          `Whether ${library} is on the classpath: true, false, or its version.`,
        ),
      ),
      "Which libraries are on the classpath: true, false, or a version for each.",
    ),
    mybatisArgNameMapping: setting(flag, "Whether MyBatis runs with `argNameBasedConstructorAutoMapping`."),
    understood: setting(
      flag,
      "True: the plugins, parents and scripts that KtLens cannot read change nothing. False: the build may hold more than KtLens sees.",
    ),
  });
