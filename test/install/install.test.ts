/** Installs the package as a user would, on a PATH with no compiler, and runs it far from the checkout. */
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
import { download } from "../support/download.mjs";
import { temporaryFolder } from "../unit/host/temporary-folder";
import { gitUrl, PROJECT, run, tarball, version, withoutCompilers } from "./support";

for (const [name, source] of [
  ["npm pack's tarball", tarball],
  ["a git URL", gitUrl],
] as const) {
  describe(`installed from ${name}`, () => {
    let home: string, project: string, env: NodeJS.ProcessEnv;
    const command = () => join(home, "node_modules/.bin/ktlens");
    const ktlens = (...args: string[]) => run(command(), args, project, env);

    before(async () => {
      [home, project, env] = [temporaryFolder({ "package.json": "{}" }), temporaryFolder(PROJECT), withoutCompilers()];
      const install = ["install", source()];
      await download(() => run("npm", install, home, env));
    });

    it("is one package, with no install script and only what it runs", () => {
      const { packages } = JSON.parse(readFileSync(join(home, "package-lock.json"), "utf8"));
      assert.deepEqual(Object.keys(packages), ["", "node_modules/ktlens"]);
      assert.equal(packages["node_modules/ktlens"].hasInstallScript, undefined);
      const installed = join(home, "node_modules/ktlens");
      assert.deepEqual(readdirSync(installed).sort(), ["LICENSE", "README.md", "dist", "package.json"]);
      assert.match(readFileSync(join(installed, "dist/THIRD-PARTY-NOTICES.txt"), "utf8"), /^web-tree-sitter \d/m);
    });

    it("checks Kotlin and Java, and explains a rule", () => {
      assert.equal(ktlens("--version"), `${version}\n`);
      const { findings, skipped } = JSON.parse(ktlens("check", "--format", "json", "--fail-on", "never"));
      assert.deepEqual(skipped, []);
      assert.deepEqual(
        findings.map(({ rule }) => rule),
        ["java-call-omits-default", "jpa-data-class"],
      );
      assert.match(ktlens("explain", "jpa-data-class"), /## Why it fails/);
    });

    it("serves diagnostics", async () => {
      const server = spawn(command(), ["--stdio"], { cwd: project, env });
      const connection = createMessageConnection(
        new StreamMessageReader(server.stdout),
        new StreamMessageWriter(server.stdin),
      );
      try {
        const code = new Promise((resolve, reject) => {
          server.on("exit", (status) => reject(new Error(`the server exited with status ${status}`)));
          connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) => {
            if (uri.endsWith("Customer.kt") && diagnostics.length > 0) resolve(diagnostics[0].code);
          });
        });
        connection.listen();
        const rootUri = pathToFileURL(project).href;
        await connection.sendRequest("initialize", { processId: process.pid, rootUri, capabilities: {} });
        await connection.sendNotification("initialized", {});
        const textDocument = {
          uri: `${rootUri}/Customer.kt`,
          languageId: "kotlin",
          version: 1,
          text: PROJECT["Customer.kt"],
        };
        await connection.sendNotification("textDocument/didOpen", { textDocument });
        assert.equal(await code, "jpa-data-class");
      } finally {
        connection.dispose();
        server.kill();
      }
    });
  });
}
