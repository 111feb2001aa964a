import Ajv from "ajv";
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fileSchema from "../../../client/ktlens.schema.json";
import { manifestConfiguration, settingsFileSchema } from "../../../client/settings-manifest";
import manifest from "../../../package.json";
import { KNOWN_NAMES } from "../../../server/src/analysis/known-names";
import { editorSettingsProblems } from "../../../server/src/config/settings";
import { setHostSettings } from "../../../server/src/config/settings/host";
import { projectOf } from "../../support/project";

const ROOT = join(__dirname, "../../..");
const { contributes } = manifest;

describe("the extension's manifest", () => {
  it("has the settings of the server's schema (the build writes them)", () => {
    assert.deepEqual(contributes.configuration, manifestConfiguration());
    assert.deepEqual(fileSchema, settingsFileSchema());
  });

  it("has defaults that the server accepts", () => {
    const project = projectOf("class A");
    const defaults = Object.entries(contributes.configuration.properties).map(([key, setting]) => [
      key.replace("ktlens.", ""),
      setting.default,
    ]);
    setHostSettings(project, { editor: Object.fromEntries(defaults) });
    assert.deepEqual(editorSettingsProblems(project, KNOWN_NAMES), []);
  });

  it("validates .ktlens.json", () => {
    const validate = new Ajv({ strict: false }).compile(fileSchema);
    assert.ok(validate({ rules: { "jpa-data-class": "off" }, build: { kotlinVersion: "2.1.20" } }));
    assert.ok(!validate({ rules: { "jpa-dataclass": "off" } }));
  });

  it("contributes exactly the commands that the extension registers", () => {
    const registered = [...readFileSync(join(ROOT, "client/commands.ts"), "utf8").matchAll(/"(ktlens\.\w+)":/g)];
    assert.deepEqual(
      contributes.commands.map(({ command }) => command),
      registered.map(([, id]) => id),
    );
  });

  it("names only files that exist", () => {
    const named = [...JSON.stringify(contributes).matchAll(/"(\.\/[^"]+\.json)"/g)].map(([, path]) => path);
    assert.deepEqual(
      [manifest.icon, ...named].filter((path) => !existsSync(join(ROOT, path))),
      [],
    );
  });
});
