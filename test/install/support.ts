import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { temporaryFolder } from "../unit/host/temporary-folder";

export const CHECKOUT = join(__dirname, "../..");
export const { version } = JSON.parse(readFileSync(join(CHECKOUT, "package.json"), "utf8"));

/** All that an install may use. The last three serve the shell scripts within Git and npm. */
const TOOLS = ["node", "npm", "npx", "git", "sh", "env", "sed", "uname", "basename"];

export const PROJECT = {
  "Customer.kt": "import jakarta.persistence.*\n\n@Entity\ndata class Customer(@Id var id: Long? = null)\n",
  "Greeter.kt": 'class Greeter {\n    fun greet(name: String = "you") = name\n}\n',
  "Caller.java": "class Caller {\n    String call(Greeter greeter) { return greeter.greet(); }\n}\n",
};

/** `npm run` passes on settings that would point the inner npm back at the checkout. */
export const USERS_ENVIRONMENT = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|INIT_CWD$)/.test(name))),
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
};

export function run(command: string, args: string[], cwd: string, env = process.env) {
  return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
}

export function withoutCompilers() {
  const bin = temporaryFolder();
  const folders = (process.env.PATH ?? "").split(delimiter);
  for (const tool of TOOLS) {
    const path = folders.map((folder) => join(folder, tool)).find(existsSync);
    assert.ok(path, `${tool} is not on the PATH`);
    symlinkSync(path, join(bin, tool));
  }
  return { ...USERS_ENVIRONMENT, PATH: bin };
}

/** A repository of the working tree as it is, committed or not. */
export function repositoryOfWorkingTree() {
  const repository = temporaryFolder();
  const files = run("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], CHECKOUT).split("\0");
  for (const file of files.filter((each) => each && existsSync(join(CHECKOUT, each)))) {
    cpSync(join(CHECKOUT, file), join(repository, file));
  }
  run("git", ["init", "--quiet"], repository);
  run("git", ["add", "."], repository);
  run("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-qm", "Snapshot"], repository);
  return repository;
}

export function gitUrl() {
  return `git+${pathToFileURL(repositoryOfWorkingTree())}`;
}

export function tarball() {
  const folder = temporaryFolder();
  run("npm", ["pack", "--pack-destination", folder], CHECKOUT);
  return join(folder, readdirSync(folder)[0]);
}
