import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { KNOWN_NAMES } from "../../../server/src/analysis/known-names";
import {
  editorSettingsProblems,
  isExcluded,
  settingsFor,
  settingsJsonSchema,
  settingsProblemsOf,
} from "../../../server/src/config/settings";
import { setHostSettings } from "../../../server/src/config/settings/host";
import { projectOf, ROOT } from "../../support/project";

const configured = (files: Record<string, object>) =>
  projectOf(Object.entries(files).map(([folder, settings]) => [`${folder}.ktlens.json`, JSON.stringify(settings)]));

/** Each as `«the marked text» message`. */
function problemsIn(settings: object | string) {
  const text = typeof settings === "string" ? settings : JSON.stringify(settings);
  const file = projectOf([[".ktlens.json", text]]).file(`${ROOT}.ktlens.json`);
  assert.ok(file);
  return settingsProblemsOf(file, KNOWN_NAMES).map(
    ({ message, span }) => `«${span ? file.slice(span) : ""}» ${message}`,
  );
}

describe("settings", () => {
  describe("mistakes", () => {
    for (const [typed, meant] of Object.entries({
      "jpa-dataclass": "jpa-data-class",
      mybatisDefaultArgs: "mybatis-default-args",
      "anotated-default-arg": "annotated-default-args",
      "final-proxy": "spring-final-proxy",
    })) {
      it(`suggests ${meant} for ${typed}`, () =>
        assert.deepEqual(problemsIn({ rules: { [typed]: "off" } }), [
          `«"${typed}"» unknown rule "${typed}"; did you mean "${meant}"?`,
        ]));
    }

    it("guesses at no rule for a name that is like none", () =>
      assert.deepEqual(problemsIn({ rules: { "max-line-length": "off" } }), [
        '«"max-line-length"» unknown rule "max-line-length"; "ktlens explain" lists the rules',
      ]));

    it("says where a misplaced or misspelled key belongs", () =>
      assert.deepEqual(
        problemsIn({ kotlinVersion: "2.0.0", excludes: [], build: { libraries: { hybernate: true } } }),
        [
          '«"kotlinVersion"» unknown setting "kotlinVersion"; it belongs under "build"',
          '«"excludes"» unknown setting "excludes"; did you mean "exclude"?',
          '«"hybernate"» unknown library "hybernate"; did you mean "hibernate"?',
        ],
      ));

    it("says what a value must be", () =>
      assert.deepEqual(
        problemsIn({ rules: { "jpa-data-class": "warn" }, exclude: "build", build: { kotlinVersion: 2.1 } }),
        [
          '«"warn"» rules.jpa-data-class must be "error", "warning", "info" or "off", not "warn"',
          '«"build"» exclude must be a list of globs, not "build"',
          '«2.1» build.kotlinVersion must be a version such as "2.1.20", not 2.1',
        ],
      ));

    it("names the fault of a file that is no JSON object", () => {
      assert.deepEqual(problemsIn('{ "rules": {} "exclude": [] }'), ['«"exclude"» malformed JSON: comma expected']);
      assert.deepEqual(problemsIn("[]"), ["«[]» the settings must be an object, not a list"]);
      assert.deepEqual(problemsIn("[".repeat(100_000)), ["«» malformed JSON: it nests more than 200 levels deep"]);
    });

    it("allows comments, trailing commas and an empty file", () =>
      assert.deepEqual([...problemsIn('// Why.\n{ "exclude": ["a",], }'), ...problemsIn("")], []));

    it("does not take what every object has for a setting", () =>
      assert.equal(problemsIn('{ "__proto__": { "rules": 1 }, "rules": { "constructor": "off" } }').length, 2));

    it("keeps the settings around a mistake", () => {
      const mistaken = { "jpa-data-class": "off", typo: "off", "jpa-final-entity": "loud" };
      const project = configured({ "": { rules: mistaken, exclude: ["a", "!b"] } });
      const { rules, exclude } = settingsFor(project, `${ROOT}A.kt`);
      assert.deepEqual([rules["jpa-data-class"], rules["jpa-final-entity"], exclude], ["off", undefined, ["a"]]);
    });

    it("reports the editor's mistakes, but not the client's own settings", () => {
      const project = configured({});
      setHostSettings(project, {
        editor: { trace: { server: "off" }, build: null, rules: { "jpa-dataclass": "off" } },
      });
      assert.deepEqual(editorSettingsProblems(project, KNOWN_NAMES), [
        'unknown rule "jpa-dataclass"; did you mean "jpa-data-class"?',
      ]);
    });
  });

  describe("layers", () => {
    it("replaces rules and facts key by key, and adds lists up, from the editor inward", () => {
      const project = configured({
        "": { rules: { "jpa-data-class": "error" }, inertAnnotations: ["a.*"], build: { libraries: { gson: true } } },
        "app/": { rules: { "jpa-data-class": "off" }, build: { libraries: { guice: false } } },
      });
      setHostSettings(project, {
        editor: { rules: { "jpa-data-class": "info", "jpa-final-entity": "info" }, inertAnnotations: ["b.B"] },
      });
      assert.deepEqual(settingsFor(project, `${ROOT}app/src/A.kt`), {
        rules: { "jpa-data-class": "off", "jpa-final-entity": "info" },
        exclude: [],
        inertAnnotations: ["b.B", "a.*"],
        build: { libraries: { gson: true, guice: false } },
        hovers: "all",
        inlayHints: "relevant",
        scope: "workspace",
      });
      assert.equal(settingsFor(project, `${ROOT}lib/A.kt`).rules["jpa-data-class"], "error");
    });

    it("follows changes to a file and to the editor's settings", () => {
      const project = configured({});
      const severity = () => settingsFor(project, `${ROOT}a/A.kt`).rules["jpa-data-class"];
      assert.equal(severity(), undefined);
      setHostSettings(project, { editor: { rules: { "jpa-data-class": "info" } } });
      assert.equal(severity(), "info");
      project.setFile(`${ROOT}.ktlens.json`, '{ "rules": { "jpa-data-class": "off" } }');
      assert.equal(severity(), "off");
    });
  });

  describe("excludes", () => {
    const PATHS = ["gen/A.kt", "app/gen/A.kt", "app/gen/deep/B.kt", "app/src/ATest.kt", "app/src/A.kt"];

    for (const [glob, expected] of Object.entries({
      gen: ["app/gen/A.kt", "app/gen/deep/B.kt"],
      "/gen/": ["app/gen/A.kt", "app/gen/deep/B.kt"],
      "./src/A.kt": ["app/src/A.kt"],
      "*Test.kt": ["app/src/ATest.kt"],
      "**/deep/**": ["app/gen/deep/B.kt"],
      "app/src": [],
    })) {
      it(`matches ${glob} under the folder of its file`, () => {
        const project = configured({ "app/": { exclude: [glob] } });
        assert.deepEqual(
          PATHS.filter((path) => isExcluded(project, ROOT + path)),
          expected,
        );
      });
    }

    it("matches the editor's under each workspace folder, and never above", () => {
      const project = configured({});
      setHostSettings(project, { editor: { exclude: ["project", "src/A.kt"] }, folders: [`${ROOT}app`, `${ROOT}lib`] });
      assert.deepEqual(
        PATHS.filter((path) => isExcluded(project, ROOT + path)),
        ["app/src/A.kt"],
      );
    });
  });

  describe("docs/configuration.md", () => {
    const page = readFileSync(join(__dirname, "../../../docs/configuration.md"), "utf8");

    it("has examples with no mistake", () => {
      const examples = [...page.matchAll(/```jsonc?\n([^`]+)```/g)].map(([, text]) => problemsIn(text));
      assert.deepEqual(examples, [[], []]);
    });

    it("names every setting", () => {
      const keysOf = (schema: unknown): string[] =>
        Object.entries((schema as { properties?: object }).properties ?? {}).flatMap(([key, inner]) =>
          key === "rules" ? [key] : [key, ...keysOf(inner)],
        );
      assert.deepEqual(
        keysOf(settingsJsonSchema(KNOWN_NAMES)).filter((key) => !page.includes(`\`${key}\``)),
        [],
      );
    });
  });
});
