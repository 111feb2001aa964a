import assert from "node:assert/strict";
import { setHostSettings } from "../../../server/src/config/settings/host";
import { projectOf, ROOT } from "../../support/project";
import { checkFacts, factsIn, placeOf } from "./support";

function overridden(build: object, script = 'plugins { kotlin("jvm") version "2.1.20"; kotlin("plugin.spring") }') {
  return projectOf(Object.entries({ "build.gradle.kts": script, ".ktlens.json": JSON.stringify({ build }, null, 2) }));
}

describe("build facts: overrides", () => {
  it("replaces every fact", () =>
    checkFacts(
      overridden({
        kotlinVersion: "1.3.31",
        languageVersion: "1.2",
        moduleName: "core",
        targetsJvm: false,
        javaParameters: true,
        jvmDefault: "enable",
        annotationDefaultTarget: "param-property",
        allOpen: [],
        noArg: ["jpa", "a.Empty"],
        libraries: { gson: true, mybatis: "3.5.9" },
      }),
      {
        kotlin: "1.3.31",
        language: "1.2",
        moduleName: "core",
        jvm: "no",
        javaParameters: "yes",
        jvmDefault: "enable",
        annotationTarget: "param-property",
        allOpen: "",
        noArg: "jpa a.Empty",
        gson: "yes",
        mybatis: "3.5.9",
        jackson: "no",
      },
    ));

  it("takes a library away", () => {
    const script = 'plugins { kotlin("jvm") }\ndependencies { implementation(kotlin("reflect")) }';
    checkFacts(overridden({ libraries: { "kotlin-reflect": false } }, script), { "kotlin-reflect": "no" });
  });

  it("lets the stated Kotlin version decide what plugin.jpa does", () => {
    const script = 'plugins { kotlin("jvm") version "2.1.20"; kotlin("plugin.jpa") }';
    checkFacts(overridden({ kotlinVersion: "2.3.20" }, script), { allOpen: "jpa" });
  });

  it("vouches for a build that was partly read, or doubts one that was read in full", () => {
    checkFacts(overridden({ understood: true }, 'plugins { id("com.acme.kotlin") }'), {
      noArg: "",
      javaParameters: "no",
    });
    checkFacts(overridden({ understood: false }), { noArg: "…", allOpen: "spring …", gson: "unknown" });
  });

  it("gives the line of the settings file, and follows an edit of it", () => {
    const project = overridden({ moduleName: "core", kotlinVersion: "1.9.0" });
    assert.equal(placeOf(project, factsIn(project).kotlinVersion.evidence), ".ktlens.json:4");
    project.removeFile(`${ROOT}.ktlens.json`);
    checkFacts(project, { kotlin: "2.1.20" });
  });

  it("puts the command line above the file, and the file above the editor", () => {
    const project = overridden({ kotlinVersion: "1.9.0", moduleName: "file" });
    setHostSettings(project, {
      editor: { build: { moduleName: "editor", javaParameters: true } },
      commandLine: { kotlinVersion: "1.5.0" },
    });
    checkFacts(project, { kotlin: "1.5.0", moduleName: "file", javaParameters: "yes" });
  });
});
