/** What programs and stored files could rest on in the first release. Add to these lists; never change or drop an entry. */
import assert from "node:assert/strict";
import manifest from "../../package.json";
import { temporaryFolder } from "../unit/host/temporary-folder";
import { ADVISED, ENTITY, jsonOf, ktlens } from "./cli-runner";
import { SHOP, serversOfSuite } from "./server-fixtures";

const words = (text: string) => text.trim().split(/\s+/);

const RULE_IDS = words(`
  annotated-default-args constraint-on-parameter java-call-omits-default jpa-data-class jpa-final-entity
  jpa-no-arg-constructor mangled-name-lookup mapper-skips-constructor mybatis-default-args mybatis-mapper-body
  mybatis-parameter-names overloads-duplicate-annotation overloads-view-style reflect-call-skips-defaults
  reflect-member-lookup reflect-missing-dependency reflect-private-access reflect-synthetic-constructor
  spring-default-reads-state spring-final-proxy`);

const LIBRARIES = words(`
  android bean-validation compose dagger gson guice hibernate hibernate-enhancement jackson jackson-kotlin
  jackson-parameter-names kotlin-reflect micronaut-data modelmapper mybatis mybatis-plus quarkus reflections spring
  spring-boot spring-data`);

const SETTINGS_VERSION_1 = {
  $schema: "./ktlens.schema.json",
  rules: Object.fromEntries(RULE_IDS.map((id) => [id, "error"])),
  exclude: ["Old.kt"],
  inertAnnotations: ["com.acme.*"],
  build: {
    kotlinVersion: "2.1.20",
    languageVersion: "2.0",
    moduleName: "shop",
    targetsJvm: true,
    javaParameters: true,
    jvmDefault: "enable",
    annotationDefaultTarget: "first-only",
    allOpen: ["spring"],
    noArg: ["jpa"],
    libraries: Object.fromEntries(LIBRARIES.map((name) => [name, name === "hibernate" ? "6.6.13" : false])),
    mybatisArgNameMapping: false,
    understood: true,
  },
};

const SUPPRESSIONS_VERSION_1 = [
  ENTITY.replace("@Entity", "// ktlens-ignore jpa-final-entity, jpa-data-class -- a view\n@Entity"),
  ENTITY.replace("@Entity", '@Suppress("jpa-data-class") @Entity'),
  `@file:Suppress("jpa-data-class")\n${ENTITY}`,
  `${ENTITY}// ktlens-ignore-file jpa-data-class\n`,
];

function assertHas(actual: object, names: string) {
  const present = Array.isArray(actual) ? actual : Object.keys(actual);
  assert.deepEqual(
    words(names).filter((name) => !present.includes(name)),
    [],
  );
}

describe("the first release's", () => {
  it("settings and suppressions open whole", () => {
    const suppressed = Object.fromEntries(SUPPRESSIONS_VERSION_1.map((text, i) => [`s${i}/A.kt`, text]));
    const tree = {
      ...suppressed,
      "A.kt": ENTITY,
      "Old.kt": ENTITY,
      ".ktlens.json": JSON.stringify(SETTINGS_VERSION_1),
    };
    const { findings, suppressions } = jsonOf(temporaryFolder(tree), "check --rule jpa-data-class");
    assert.deepEqual([findings.map(({ file, severity }) => `${file} ${severity}`), suppressions], [["A.kt error"], []]);
  });

  it("flags and exit statuses hold", () => {
    const folder = temporaryFolder({ "A.kt": ENTITY });
    const statuses = {
      "check --format github --kotlin-version 2.1.20 --module-name shop": 1,
      "check --format sarif --fail-on error": 0,
      "check --format text --fail-on never --diff --unsafe-fixes": 0,
      "check missing": 2,
      "explain jpa-data-class": 0,
      "explain --trace -": 0,
    };
    const actual = Object.keys(statuses).map((args) => [args, ktlens(folder, args, { input: "Error" }).status]);
    assert.deepEqual(Object.fromEntries(actual), statuses);
  });

  it("JSON keys hold", () => {
    const folder = temporaryFolder({ "A.kt": ENTITY, "B.kt": ADVISED, "pom.xml": "<project>" });
    const report = jsonOf(folder, "check --fix --fail-on info");
    const [finding] = report.findings;
    assertHas(report, "files findings skipped fixed notFixed");
    assertHas(finding, "rule severity file line column endLine endColumn message related fixes");
    assertHas(finding.related[0], "file line column endLine endColumn message");
    assertHas(finding.fixes[0], "title safe");
    assertHas(report.skipped[0], "file reason line");
    assertHas(report.fixed[0], "rule file title");
    const [first] = jsonOf(folder, "members A.kt").classes;
    assertHas(first, "name file kind modifiers annotations omissions members");
    assertHas(first.members[0], "kind name nameKnown descriptor modifiers annotations origin");
    const [sourceSet] = jsonOf(folder, "facts").sourceSets;
    assertHas(sourceSet, "title module files facts");
    assertHas(sourceSet.facts[0], "label value");
  });

  it("editor commands and settings hold", () => {
    const { commands, configuration } = manifest.contributes;
    const own = (names: string[]) => names.map((name) => name.replace("ktlens.", ""));
    const released = "showJvmView checkWorkspace showBuildFacts explainStackTrace explainRule restart showLog";
    assertHas(own(commands.map(({ command }) => command)), released);
    assertHas(own(Object.keys(configuration.properties)), "rules exclude inertAnnotations build trace.server");
  });

  describe("requests", () => {
    const start = serversOfSuite();

    it("are answered with their keys", async () => {
      const { client } = await start(SHOP);
      const params = { textDocument: { uri: client.uri("Book.kt") }, rule: "jpa-data-class", text: "" };
      const answers = {
        jvmView: "text",
        buildFacts: "text sources",
        status: "summary",
        checkWorkspace: "files errors warnings infos skipped message",
        rulePage: "markdown",
        explainTrace: "recognised markdown locations",
      };
      for (const [name, keys] of Object.entries(answers))
        assertHas(await client.request(`ktlens/${name}`, params), keys);
      const rules = await client.request<{ id: string }[]>("ktlens/rules", {});
      assertHas(
        rules.map(({ id }) => id),
        RULE_IDS.join(" "),
      );
    });
  });
});
