import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DiagnosticSeverity, FileChangeType } from "vscode-languageserver/node";
import { COMMANDS, PROJECT_CHANGED, type HiddenCounts } from "../../server/src/lsp/protocol";
import type { LspClient } from "./lsp-client";
import * as fixtures from "./server-fixtures";

const { BOOK, CATALOG, codesOf, CUSTOMER, historyOf, IDLE_MAPPER, MAPPER, none, opened, SHOP, some } = fixtures;
const { Changed, Created, Deleted } = FileChangeType;
const XML = "mapper/BookMapper.xml";
const NOTIFIED = { initializationOptions: { debounceMs: 0, notifyOfChanges: true } };

/** Asks again at each word of a change, as the extension does. */
async function hiddenWhen(client: LspClient, accept: (counts: HiddenCounts) => unknown) {
  for (;;) {
    const told = client.messages(PROJECT_CHANGED).length;
    const counts = await client.request<HiddenCounts>("ktlens/status", {});
    if (accept(counts)) return counts;
    await client.until("word of a change", () => client.messages(PROJECT_CHANGED)[told]);
  }
}

describe("the server's findings in closed files", () => {
  const start = fixtures.serversOfSuite();

  it("come unasked, and follow an unsaved edit of another file and its revert", async () => {
    const { client } = await start(SHOP);
    await client.diagnostics("Book.kt", some);
    await client.open(XML, IDLE_MAPPER);
    await client.diagnostics("Book.kt", none);
    await client.close(XML);
    await client.diagnostics("Book.kt", some);
  });

  it("follow a renamed file, and a change that is undone", async () => {
    const { client, path, touched } = await start(SHOP);
    await client.diagnostics("Book.kt", some);
    renameSync(path("Book.kt"), path("Rows.kt"));
    await touched(Deleted, "Book.kt");
    await touched(Created, "Rows.kt");
    await client.diagnostics("Book.kt", none);
    await client.diagnostics("Rows.kt", some);
    for (const [text, accept] of [
      [IDLE_MAPPER, none],
      [MAPPER, some],
    ] as const) {
      writeFileSync(path(XML), text);
      await touched(Changed, XML);
      await client.diagnostics("Rows.kt", accept);
    }
  });

  it("follow an Android layout", async () => {
    const layout = "src/main/res/layout/home.xml";
    const { client, path, touched } = await start({
      "Gauge.kt":
        "package shop\nclass Gauge(context: android.content.Context, size: Int = 1) : android.view.View(context)\n",
      [layout]: "<shop.Gauge />",
    });
    assert.deepEqual(codesOf(await client.diagnostics("Gauge.kt", some)), ["view-missing-constructor"]);
    writeFileSync(path(layout), "<TextView />");
    await touched(Changed, layout);
    await client.diagnostics("Gauge.kt", none);
  });

  it("stay when a file is closed, at the lines that it has on disk", async () => {
    const { client } = await start(SHOP);
    assert.equal((await opened(client, "Book.kt", `\n\n${BOOK}`))[0].range.start.line, 4);
    await client.close("Book.kt");
    await client.diagnostics("Book.kt", ([first]) => first?.range.start.line === 2);
  });

  it("follow the scope and the minimum severity", async () => {
    const { client } = await start({ ...SHOP, "Catalog.kt": CATALOG });
    const configure = (settings) => {
      client.settings = settings;
      return client.notify("workspace/didChangeConfiguration", { settings: null });
    };
    await client.diagnostics("Catalog.kt", some);
    await client.diagnostics("Book.kt", some);
    await configure({ minSeverity: "warning" });
    await client.diagnostics("Catalog.kt", none);
    assert.equal(historyOf(client, "Book.kt").length, 1);
    await configure({ scope: "openFiles" });
    await client.diagnostics("Book.kt", none);
    await client.request("ktlens/checkWorkspace", {});
    await client.diagnostics("Book.kt", some);
  });

  describe("of a large workspace", () => {
    const LARGE = { initializationOptions: { debounceMs: 0, maxFollowedSources: 1 } };
    const TREE = { ...SHOP, "Catalog.kt": CATALOG };

    it("come from passes, which see the settings and unsaved text, and follow saves", async () => {
      const { client } = await start(TREE, { ...LARGE, settings: { rules: { "mybatis-default-args": "error" } } });
      await client.diagnostics("Book.kt", fixtures.anError);
      await client.open(XML, IDLE_MAPPER);
      await client.notify("textDocument/didSave", { textDocument: { uri: client.uri(XML) } });
      await client.diagnostics("Book.kt", none);
      await client.close(XML);
      await client.diagnostics("Book.kt", some);
    });

    it("are counted by a workspace check as a small one's are", async () => {
      const summaries = [];
      for (const options of [LARGE, {}]) {
        const { client } = await start(TREE, options);
        summaries.push(await client.request("ktlens/checkWorkspace", {}));
        await client.diagnostics("Book.kt", some);
      }
      assert.equal(summaries[0].warnings, 1);
      assert.deepEqual(summaries[0], summaries[1]);
    });
  });

  it("leave out what the baseline lists, and count it", async () => {
    const { client, root, path, touched } = await start({ ...SHOP, "Customer.kt": CUSTOMER }, NOTIFIED);
    await client.diagnostics("Book.kt", some);
    execFileSync(process.execPath, [join(__dirname, "../../dist/ktlens.js"), "baseline"], { cwd: root });
    await touched(Created, ".ktlens-baseline.json");
    await client.diagnostics("Book.kt", none);
    await hiddenWhen(client, ({ inBaseline }) => inBaseline === 2);
    const grown = `\n${CUSTOMER}\n@Entity\ndata class Order(@Id @GeneratedValue var id: Long? = null)\n`;
    const [only, ...others] = await opened(client, "Customer.kt", grown);
    assert.deepEqual([only.range, others], [client.rangeOf("Customer.kt", "Order"), []]);
    assert.deepEqual(await client.codeActions("Customer.kt", client.rangeOf("Customer.kt", "Customer")), []);
    rmSync(path(".ktlens-baseline.json"));
    await touched(Deleted, ".ktlens-baseline.json");
    await client.diagnostics("Book.kt", some);
  });

  describe("that a build holds back", () => {
    const TICKET = "src/main/kotlin/Ticket.kt";
    const UNREAD = {
      "build.gradle.kts": `plugins { kotlin("jvm") version "2.1.21"; id("com.acme.service") }
        dependencies { implementation("org.hibernate.orm:hibernate-core:6.6.0.Final") }`,
      [TICKET]: "import jakarta.persistence.*\n\n@Entity\nopen class Ticket(@Id open var id: Long)\n",
    };
    const release = (client) => client.request("workspace/executeCommand", { command: COMMANDS.releaseHeldBack });

    it("are counted with their cause, and come when the setting is written", async () => {
      const { client, path } = await start(UNREAD, NOTIFIED);
      const { heldBack } = await hiddenWhen(client, (counts) => counts.heldBack);
      assert.equal(heldBack?.count, 1);
      assert.match(heldBack.message, /com\.acme\.service/);
      assert.deepEqual(await release(client), [client.uri(".ktlens.json")]);
      assert.deepEqual(JSON.parse(readFileSync(path(".ktlens.json"), "utf8")), { build: { understood: true } });
      assert.deepEqual(codesOf(await client.diagnostics(TICKET, some)), ["jpa-no-arg-constructor"]);
      await hiddenWhen(client, (counts) => !counts.heldBack);
    });

    it("are released through the editor where the settings file is open", async () => {
      const { client, path } = await start({ ...UNREAD, ".ktlens.json": "{}" }, NOTIFIED);
      await client.open(".ktlens.json", '{ "exclude": ["old"] }');
      await hiddenWhen(client, (counts) => counts.heldBack);
      await release(client);
      assert.deepEqual(JSON.parse(client.text(".ktlens.json")), { exclude: ["old"], build: { understood: true } });
      assert.equal(readFileSync(path(".ktlens.json"), "utf8"), "{}");
    });
  });

  it("include a suppression that names no rule", async () => {
    const { client } = await start({ "A.kt": "// ktlens-ignore jpa-dataclass\nclass A\n" });
    const [{ severity, message }] = await client.diagnostics("A.kt", some);
    assert.equal(severity, DiagnosticSeverity.Warning);
    assert.match(message, /did you mean "jpa-data-class"/);
  });
});
