/** Maven merges generated POMs, and what it would hand the compiler judges the facts. */
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { BuildFacts, PluginTriggers } from "../../../server/src/builds/facts";
import {
  childText,
  elementAt,
  elementsAt,
  textOf,
  xmlOf,
  type XmlElement,
} from "../../../server/src/config/formats/xml";
import { projectOf, ROOT } from "../../support/project";
import { factsIn } from "../../unit/builds/support";
import { cachedDirectory, hashOf } from "../support/cache";
import { runMaven } from "../support/toolchain";
import { generatedReactor } from "./generated-poms";

const EFFECTIVE_POM = "org.apache.maven.plugins:maven-help-plugin:3.5.2:effective-pom";

async function effectivePoms(files: Map<string, string>) {
  const folder = await cachedDirectory(`effective-poms/${hashOf([...files])}`, (draft) => {
    for (const [path, text] of files) {
      mkdirSync(dirname(join(draft, path)), { recursive: true });
      writeFileSync(join(draft, path), text);
    }
    return runMaven([EFFECTIVE_POM, "-Doutput=effective.xml"], draft);
  });
  const file = projectOf([["pom.xml", readFileSync(join(folder, "effective.xml"), "utf8")]]).file(`${ROOT}pom.xml`);
  assert.ok(file);
  return new Map(elementsAt(xmlOf(file).root, "project").map((pom) => [childText(pom, "artifactId"), pom]));
}

/** What each execution of the goal is given. Maven has already pushed the plugin's configuration down into them. */
function runsOf(pom: XmlElement | undefined, goal: string) {
  return elementsAt(pom, "build", "plugins", "plugin")
    .filter((plugin) => childText(plugin, "artifactId") === "kotlin-maven-plugin")
    .flatMap((plugin) => elementsAt(plugin, "executions", "execution"))
    .filter(
      (each) => elementsAt(each, "goals", "goal").map(textOf).includes(goal) && childText(each, "phase") !== "none",
    )
    .map((execution) => {
      const configuration = elementAt(execution, "configuration");
      const has = (name: string, item: string) =>
        elementsAt(configuration, name).some((list) =>
          (list.children.length > 0 ? list.children.map(textOf) : textOf(list).split(",")).includes(item),
        );
      const parameters = [
        childText(configuration, "javaParameters"),
        childText(elementAt(pom, "properties"), "kotlin.compiler.javaParameters"),
      ];
      const hasNoArg = has("compilerPlugins", "no-arg") || has("compilerPlugins", "jpa");
      return {
        javaParameters: parameters.find(Boolean) === "true",
        spring: has("compilerPlugins", "spring"),
        jpa: has("compilerPlugins", "jpa"),
        serialization: has("compilerPlugins", "kotlinx-serialization"),
        noArgOnA: hasNoArg && has("pluginOptions", "no-arg:annotation=a.A"),
        invokeInitializers: has("pluginOptions", "no-arg:invokeInitializers=true"),
        typeAnnotations: has("args", "-Xemit-jvm-type-annotations"),
        jvmDefault: has("args", "-Xjvm-default=all"),
      };
    });
}

type Run = ReturnType<typeof runsOf>[number];

/** Undefined is unknown. */
function claimsOf(facts: BuildFacts): Record<keyof Run, boolean | undefined> {
  const is = ({ value }: { value: string }, yes = "yes") => (value === "unknown" ? undefined : value === yes);
  const actsOn = ({ annotations, complete }: PluginTriggers, name: string) =>
    annotations.has(name) || (complete ? false : undefined);
  return {
    javaParameters: is(facts.javaParameters),
    spring: actsOn(facts.allOpen, "org.springframework.stereotype.Component"),
    jpa: actsOn(facts.noArg, "jakarta.persistence.Entity"),
    serialization: is(facts.serializationPlugin),
    noArgOnA: actsOn(facts.noArg, "a.A"),
    invokeInitializers: is(facts.invokeInitializers),
    typeAnnotations: is(facts.typeAnnotations),
    jvmDefault: is(facts.jvmDefault, "no-compatibility"),
  };
}

describe("build facts, against Maven's effective POMs", () => {
  it("never contradict a compilation, and are all known where it is the only one", async () => {
    const { files, apps } = generatedReactor(240);
    const [effective, project] = [await effectivePoms(files), projectOf(files)];
    const counts = { exact: 0, consistent: 0 };
    for (const { name, folder, isDecided } of apps) {
      for (const [sourceSet, goal] of Object.entries({ main: "compile", test: "test-compile" })) {
        const [runs, claims] = [runsOf(effective.get(name), goal), claimsOf(factsIn(project, folder, sourceSet))];
        const isExact = isDecided && runs.length === 1;
        for (const run of runs) {
          const made = Object.entries(claims).filter(([, claim]) => isExact || claim !== undefined);
          assert.deepEqual({ name, goal, ...run, ...Object.fromEntries(made) }, { name, goal, ...run });
          counts[isExact ? "exact" : "consistent"]++;
        }
      }
    }
    assert.ok(counts.exact > 80 && counts.consistent > 80, "the reactor has too few compilations to judge by");
    console.log(`\n  ${counts.exact} compilations agree exactly, and ${counts.consistent} more are not contradicted`);
  });
});
