/** The ways into a project with no package.json that docs/ci.md gives, each with the real tool. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { download } from "../support/download.mjs";
import { temporaryFolder, writeTree } from "../unit/host/temporary-folder";
import {
  CHECKOUT,
  gitUrl,
  PROJECT,
  repositoryOfWorkingTree,
  run,
  USERS_ENVIRONMENT,
  withoutCompilers,
} from "./support";

const PAGE = readFileSync(join(CHECKOUT, "docs/ci.md"), "utf8");
const FLAGGED = { "Customer.kt": PROJECT["Customer.kt"] };
const CLEAN = { "Customer.kt": "class Customer\n" };

function recipeUnder(heading: string) {
  const recipe = new RegExp(`^## ${heading}\\n[^]*?^\`\`\`\\w+\\n([^]*?)^\`\`\``, "m").exec(PAGE)?.[1];
  assert.ok(recipe, `docs/ci.md has no recipe under "${heading}"`);
  return recipe;
}

function outcomeOf(command: string, args: string[], cwd: string, env: NodeJS.ProcessEnv) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  return { status, namesRule: stdout.includes("warning jpa-data-class"), output: stdout + stderr };
}

/** Passes on clean code, which also downloads all that it needs, and then fails on the finding. */
async function assertGuards(command: string, args: string[], project: string, env: NodeJS.ProcessEnv) {
  await download(() => run(command, args, project, env));
  writeTree(project, FLAGGED);
  const { status, namesRule, output } = outcomeOf(command, args, project, env);
  assert.deepEqual([status, namesRule], [1, true], output);
}

describe("with no package.json", () => {
  it("npx runs it from a git URL", () =>
    assertGuards("npx", ["--yes", gitUrl(), "check"], temporaryFolder(CLEAN), withoutCompilers()));

  it("pre-commit builds the hook, and stops a commit", async () => {
    const repository = repositoryOfWorkingTree();
    const revision = run("git", ["rev-parse", "HEAD"], repository).trim();
    const config = recipeUnder("pre-commit")
      .replace(/<URL[^>]*>/, repository)
      .replace(/<a commit[^>]*>/, revision);
    const project = temporaryFolder({ ...CLEAN, ".pre-commit-config.yaml": config });
    run("git", ["init", "--quiet"], project);
    run("git", ["add", "."], project);
    const env = { ...USERS_ENVIRONMENT, PRE_COMMIT_HOME: temporaryFolder() };
    await assertGuards("pre-commit", ["run", "--all-files"], project, env);
  });

  describe("installed globally from a git URL", () => {
    let bin: string;

    before(async () => {
      const [prefix, url] = [temporaryFolder(), gitUrl()];
      await download(() => run("npm", ["install", "--global", "--prefix", prefix, url], prefix, withoutCompilers()));
      bin = join(prefix, "bin");
    });

    it("checks a project", () =>
      assertGuards(join(bin, "ktlens"), ["check"], temporaryFolder(CLEAN), withoutCompilers()));

    it("fails `mvn verify`", () => {
      const pom = `<project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>shop</groupId><artifactId>shop</artifactId><version>1</version><packaging>pom</packaging>
        <build><plugins>${recipeUnder("Maven")}</plugins></build>
      </project>`;
      const env = { ...USERS_ENVIRONMENT, PATH: `${bin}${delimiter}${process.env.PATH}` };
      const project = temporaryFolder({ ...CLEAN, "pom.xml": pom });
      return assertGuards("mvn", ["--batch-mode", "--update-snapshots", "verify"], project, env);
    });
  });
});
