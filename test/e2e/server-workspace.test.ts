import assert from "node:assert/strict";
import { renameSync, rmSync, writeFileSync } from "node:fs";
import { DiagnosticSeverity, FileChangeType } from "vscode-languageserver/node";
import { temporaryFolder, writeTree } from "../unit/host/temporary-folder";
import * as fixtures from "./server-fixtures";

const { anError, BOOK, CATALOG, codesOf, filler, historyOf, IDLE_MAPPER, MAPPER, none, opened, PLAIN, SHOP, some } =
  fixtures;
const { Changed, Created, Deleted } = FileChangeType;
const XML = "mapper/BookMapper.xml";
const BY_NAME = "mybatis:\n  configuration:\n    arg-name-based-constructor-auto-mapping: true\n";

describe("the server's workspace", () => {
  const start = fixtures.serversOfSuite();

  describe("of several builds", () => {
    const BUILD = { "app/build.gradle.kts": "", "app/Book.kt": BOOK, [`app/${XML}`]: MAPPER };
    /** Whether the file's findings came before the server logged that it had read the folder. */
    async function isCheckedEarly(tree) {
      const { client } = await start(tree);
      assert.deepEqual(codesOf(await opened(client, "app/Book.kt")), ["mybatis-default-args"]);
      await client.request("ktlens/jvmView", { textDocument: { uri: client.uri("app/Book.kt") } });
      assert.equal(historyOf(client, "app/Book.kt").length, 1);
      const order = client.received.map(({ method }) => method);
      return order.indexOf("textDocument/publishDiagnostics") < order.indexOf("window/logMessage");
    }

    it("shows the findings in an open file's build before it has read a large workspace", async () =>
      assert.equal(await isCheckedEarly({ ...BUILD, ...filler(2500) }), true));

    it("reads a small workspace whole first", async () => assert.equal(await isCheckedEarly(BUILD), false));
  });

  describe("changes in other files", () => {
    it("points to the mapper, follows its unsaved edits, and goes back to the disk's text", async () => {
      const { client } = await start(SHOP);
      const [{ relatedInformation }] = await opened(client, "Book.kt");
      assert.equal(relatedInformation?.[0].location.uri, client.uri(XML));
      assert.equal(relatedInformation?.[0].location.range.start.line, 1);
      await client.open(XML);
      await client.change(XML, 'map"', client.rangeOf(XML, 'shop.Book"'));
      await client.diagnostics("Book.kt", none);
      await client.close(XML);
      await client.diagnostics("Book.kt", some);
    });

    it("follows a Spring setting in a buffer that was never saved", async () => {
      const { client } = await start(SHOP);
      assert.equal((await opened(client, "Book.kt"))[0].severity, DiagnosticSeverity.Warning);
      await client.open("application.yml", BY_NAME);
      await client.diagnostics("Book.kt", anError);
    });

    it("takes no notice of an open mapper that is ignored, but does of one that is new", async () => {
      const { client, path } = await start({ "Book.kt": BOOK, ".gitignore": "copies", "copies/Mapper.xml": MAPPER });
      await client.open("copies/Mapper.xml");
      assert.deepEqual(await opened(client, "Book.kt"), []);
      writeFileSync(path("Mapper.xml"), IDLE_MAPPER);
      await client.open("Mapper.xml", MAPPER);
      await client.diagnostics("Book.kt", some);
    });

    it("follows an unsaved build file", async () => {
      const build = 'plugins { kotlin("jvm") version "2.1.0" }\n';
      const { client } = await start({ "build.gradle.kts": build, "src/main/kotlin/Catalog.kt": CATALOG });
      const [before] = await opened(client, "src/main/kotlin/Catalog.kt");
      assert.equal(before.severity, DiagnosticSeverity.Information);
      await client.open("build.gradle.kts", build.replace("2.1.0", "1.3.31"));
      await client.diagnostics(
        "src/main/kotlin/Catalog.kt",
        ([after]) => after.severity === DiagnosticSeverity.Warning,
      );
    });

    it("follows the watcher through a change, a moved folder and a deletion", async () => {
      const { client, path, touched } = await start({ "Book.kt": BOOK, [XML]: IDLE_MAPPER });
      assert.deepEqual(await opened(client, "Book.kt"), []);
      assert.match(JSON.stringify(client.messages("client/registerCapability")), /didChangeWatchedFiles/);
      writeFileSync(path(XML), MAPPER);
      await touched(Changed, XML);
      await client.diagnostics("Book.kt", some);
      renameSync(path("mapper"), path("sql"));
      await touched(Deleted, "mapper");
      await client.diagnostics("Book.kt", none);
      await touched(Created, "sql");
      await client.diagnostics("Book.kt", some);
    });

    it("notices changes itself where the client watches nothing", async () => {
      const { client, path, root } = await start(SHOP, PLAIN);
      await opened(client, "Book.kt");
      rmSync(path(XML));
      await client.diagnostics("Book.kt", none);
      writeTree(root, { "new/deep/Mapper.xml": MAPPER });
      await client.diagnostics("Book.kt", some);
      writeFileSync(path("new/deep/Mapper.xml"), IDLE_MAPPER);
      await client.diagnostics("Book.kt", none);
    });

    it("notices changes that the client's watcher keeps to itself", async () => {
      const { client, path } = await start(SHOP);
      await opened(client, "Book.kt");
      writeFileSync(path(XML), IDLE_MAPPER);
      await client.diagnostics("Book.kt", none);
    });

    it("shows no finding from the middle of a branch switch", async () => {
      const { client, path, root, touched } = await start(SHOP);
      await opened(client, "Book.kt");
      const added = { ...filler(3000), "z/z/z/Moved.xml": `\n${MAPPER}` };
      rmSync(path(XML));
      writeTree(root, added);
      const changes = Object.keys(added).map((file) => ({ uri: client.uri(file), type: Created }));
      await client.notify("workspace/didChangeWatchedFiles", {
        changes: [{ uri: client.uri(XML), type: Deleted }, ...changes],
      });
      await touched(Changed, "Book.kt");
      await client.change("Book.kt", `${BOOK}\n`);
      const [{ relatedInformation }] = await client.diagnostics("Book.kt");
      assert.equal(relatedInformation?.[0].location.uri, client.uri("z/z/z/Moved.xml"));
      assert.ok(historyOf(client, "Book.kt").every(some));
    });
  });

  describe("settings", () => {
    it("asks for the editor's before the first check, and again when they change", async () => {
      const { client } = await start(SHOP, { settings: { rules: { "mybatis-default-args": "error" } } });
      assert.ok(anError(await opened(client, "Book.kt")));
      client.settings = { exclude: ["mapper"] };
      await client.notify("workspace/didChangeConfiguration", { settings: null });
      await client.diagnostics("Book.kt", none);
      client.settings = {};
      await client.notify("workspace/didChangeConfiguration", { settings: null });
      await client.diagnostics("Book.kt", some);
    });

    it("reads excludes from each workspace folder downwards", async () => {
      const root = `${temporaryFolder({ "build/shop/Book.kt": BOOK, [`build/shop/${XML}`]: MAPPER })}/build/shop`;
      const { client } = await start({}, { root, settings: { exclude: ["build", "shop/**"] } });
      assert.ok(some(await opened(client, "Book.kt")));
    });

    it("takes them at initialize, or pushed, and tells of a mistake once", async () => {
      const initializationOptions = { settings: { rules: { "mybatis-default-args": "off" } } };
      const { client } = await start(SHOP, { ...PLAIN, initializationOptions });
      assert.deepEqual(await opened(client, "Book.kt"), []);
      for (const severity of ["info", "error"]) {
        const rules = { "mybatis-default-args": severity, "jpa-dataclass": "off" };
        await client.notify("workspace/didChangeConfiguration", { settings: { ktlens: { rules } } });
        await client.diagnostics("Book.kt", severity === "error" ? anError : some);
      }
      const messages = client.messages<{ message: string }>("window/showMessage");
      assert.equal(messages.length, 1);
      assert.match(messages[0].message, /did you mean "jpa-data-class"/);
    });

    it("takes neither another server's settings nor Lua's empty tables for mistakes", async () => {
      const settings = { rules: { "mybatis-default-args": "error" }, build: [] };
      const { client } = await start(SHOP, { ...PLAIN, initializationOptions: { settings } });
      await client.notify("workspace/didChangeConfiguration", { settings: { java: { home: "/opt/jdk" } } });
      assert.ok(anError(await opened(client, "Book.kt")));
      assert.deepEqual(client.messages("window/showMessage"), []);
    });

    it("goes on without an answer, and applies a late one", async () => {
      let answer!: (settings: unknown) => void;
      const { client } = await start(SHOP, { settings: new Promise((resolve) => (answer = resolve)) });
      assert.ok(some(await opened(client, "Book.kt")));
      answer({ rules: { "mybatis-default-args": "off" } });
      await client.diagnostics("Book.kt", none);
    });

    it("follows .ktlens.json, and marks a mistyped rule in it", async () => {
      const { client, path, touched } = await start(SHOP);
      await opened(client, "Book.kt");
      writeFileSync(path(".ktlens.json"), '{ "rules": { "mybatis-default-args": "error", "jpa-dataclass": "off" } }');
      await touched(Created, ".ktlens.json");
      await client.diagnostics("Book.kt", anError);
      const [{ message, range }] = await client.diagnostics(".ktlens.json");
      assert.match(message, /did you mean "jpa-data-class"/);
      assert.deepEqual(range, client.rangeOf(".ktlens.json", '"jpa-dataclass"'));
    });
  });

  describe("bad files", () => {
    it("reports a malformed one once, until it is mended", async () => {
      const { client, path, touched } = await start({ ...SHOP, "OtherMapper.xml": '<mapper namespace="a"><select>' });
      assert.ok(some(await opened(client, "Book.kt")));
      await client.diagnostics("OtherMapper.xml", some);
      await touched(Changed, "OtherMapper.xml");
      await client.change("Book.kt", `${BOOK}\n`);
      await client.diagnostics("Book.kt");
      writeFileSync(path("OtherMapper.xml"), '<mapper namespace="a"/>');
      await touched(Changed, "OtherMapper.xml");
      await client.diagnostics("OtherMapper.xml", none);
      assert.deepEqual(
        historyOf(client, "OtherMapper.xml").map(({ length }) => length),
        [1, 0],
      );
    });

    it("logs a skipped one once, and says why when it is opened", async () => {
      const { client, touched } = await start({ ...SHOP, "Huge.kt": "// filler\n".repeat(300_000) });
      await touched(Changed, "Huge.kt");
      assert.match((await opened(client, "Huge.kt"))[0].message, /larger than the limit/);
      const logged = client.messages<{ message: string }>("window/logMessage");
      assert.equal(logged.filter(({ message }) => message.includes("Huge.kt")).length, 1);
      assert.ok(some(await opened(client, "Book.kt")));
    });

    it("keeps answering through half-typed code", async () => {
      const { client } = await start(SHOP);
      await opened(client, "Book.kt");
      const typed = 'class A(val b: Book = Book("${1}")) {\n  /* why */ @Foo fun <T> c(d: T? = null) = `e`\n}';
      for (let length = 1; length <= typed.length; length++) {
        await client.change("Book.kt", BOOK + typed.slice(0, length));
        assert.equal(
          codesOf(await client.diagnostics("Book.kt")).filter((code) => code === "mybatis-default-args").length,
          1,
        );
        assert.ok(await client.hover("Book.kt", "Book"));
      }
      await client.change("Book.kt", BOOK);
      assert.deepEqual(codesOf(await client.diagnostics("Book.kt")), ["mybatis-default-args"]);
    });
  });

  describe("roots and documents", () => {
    it("follows folders that are added and removed", async () => {
      const { client } = await start({ "Book.kt": BOOK });
      const other = { uri: client.uri(temporaryFolder({ [XML]: MAPPER })), name: "other" };
      assert.deepEqual(await opened(client, "Book.kt"), []);
      await client.notify("workspace/didChangeWorkspaceFolders", { event: { added: [other], removed: [] } });
      await client.diagnostics("Book.kt", some);
      await client.notify("workspace/didChangeWorkspaceFolders", { event: { added: [], removed: [other] } });
      await client.diagnostics("Book.kt", none);
    });

    it("keeps two checkouts of one project apart", async () => {
      const { client } = await start({ "settings.gradle": "", ...SHOP });
      const other = client.uri(temporaryFolder({ "settings.gradle": "", ...SHOP, [XML]: IDLE_MAPPER }));
      const event = { added: [{ uri: other, name: "other" }], removed: [] };
      await client.notify("workspace/didChangeWorkspaceFolders", { event });
      assert.deepEqual(await opened(client, `${other}/Book.kt`), []);
      assert.ok(some(await opened(client, "Book.kt")));
    });

    it("keeps an open file's unsaved text when its folder comes and goes", async () => {
      const { client } = await start({ [XML]: MAPPER });
      const other = { uri: client.uri(temporaryFolder({ "Book.kt": "" })), name: "other" };
      const book = `${other.uri}/Book.kt`;
      assert.deepEqual(await opened(client, book, BOOK), []);
      await client.notify("workspace/didChangeWorkspaceFolders", { event: { added: [other], removed: [] } });
      await client.diagnostics(book, some);
      await client.notify("workspace/didChangeWorkspaceFolders", { event: { added: [], removed: [other] } });
      await client.diagnostics(book, none);
    });

    for (const [name, roots] of Object.entries({
      "only rootUri": { workspaceFolders: null },
      "no root at all": { workspaceFolders: null, rootUri: null },
    })) {
      it(`reads the project with ${name}`, async () => {
        const { client } = await start(SHOP, { ...PLAIN, ...roots });
        assert.deepEqual(codesOf(await opened(client, "Book.kt")), ["mybatis-default-args"]);
      });
    }

    it("checks a file from elsewhere in its own project, which stays out of the workspace's", async () => {
      const { client } = await start({ "Book.kt": BOOK });
      assert.ok(some(await opened(client, `${temporaryFolder(SHOP)}/Book.kt`)));
      assert.deepEqual(await opened(client, "Book.kt"), []);
    });

    it("checks an untitled buffer, fixes it, and clears it when it closes", async () => {
      const { client } = await start({});
      const [{ range }] = await opened(
        client,
        "untitled:Untitled-1",
        CATALOG + "@Audited fun f(a: Int = 1) {}",
        "kotlin",
      );
      await client.applyEdit((await client.codeActions("untitled:Untitled-1", range))[0].edit);
      assert.equal((await client.diagnostics("untitled:Untitled-1")).length, 1);
      await client.close("untitled:Untitled-1");
      await client.diagnostics("untitled:Untitled-1", none);
    });

    it("gives an old revision a hover, no findings, and no say in the project", async () => {
      const { client, path } = await start(SHOP);
      const revision = `git:${path("Catalog.kt")}?%7B%22ref%22%3A%22HEAD%22%7D`;
      await client.open(revision, CATALOG, "kotlin");
      await client.open(`git:${path(XML)}`, IDLE_MAPPER, "xml");
      assert.ok(some(await opened(client, "Book.kt")));
      assert.match(JSON.stringify(await client.hover(revision, "search")), /search\$default/);
      assert.deepEqual(await client.codeActions(revision, client.rangeOf(revision, "search")), []);
      assert.deepEqual(historyOf(client, revision), []);
    });

    it("answers in the client's spelling of a Windows URI", async () => {
      const { client } = await start({}, { workspaceFolders: null, rootUri: null });
      await client.open("file:///c%3A/My%20Shop/BookMapper.xml", MAPPER);
      const [{ range, relatedInformation }] = await opened(client, "file:///C:/My%20Shop/Book.kt", BOOK);
      assert.equal(relatedInformation?.[0].location.uri, "file:///c%3A/My%20Shop/BookMapper.xml");
      await client.applyEdit((await client.codeActions("file:///C:/My%20Shop/Book.kt", range))[0].edit);
      assert.deepEqual(await client.diagnostics("file:///C:/My%20Shop/Book.kt"), []);
    });

    it("finds the settings on a network share", async function () {
      // Elsewhere, `//tmp/shop` is `/tmp/shop`, so the first folder can play the host.
      if (process.platform === "win32") this.skip();
      const settings = { ".ktlens.json": '{ "rules": { "mybatis-default-args": "error" } }' };
      const root = `file:/${temporaryFolder({ ...SHOP, ...settings })}`;
      const { client } = await start({}, { root });
      const diagnostics = await opened(client, `${root}/Book.kt`, BOOK);
      assert.ok(anError(diagnostics));
      assert.equal(diagnostics[0].relatedInformation?.[0].location.uri, `${root}/${XML}`);
    });

    it("finds the place behind an odd path, a byte-order mark, CRLF and emoji", async () => {
      const file = "Bücher #1/书 100%.kt";
      const text = `\ufeff${BOOK.replace("data class", "/* 📚 */ data class").replaceAll("\n", "\r\n")}`;
      const { client } = await start({ [file]: text, [XML]: MAPPER });
      const [{ range }] = await opened(client, file);
      assert.deepEqual(range, client.rangeOf(file, "Book"));
      await client.applyEdit((await client.codeActions(file, range))[0].edit);
      assert.deepEqual(await client.diagnostics(file), []);
      assert.doesNotMatch(client.text(file), /[^\r]\n/);
    });

    it("for open files only, clears a closed file's findings, and shows them when it is opened again", async () => {
      const { client } = await start(SHOP, { settings: { scope: "openFiles" } });
      await opened(client, "Book.kt");
      await client.close("Book.kt");
      await client.open("Book.kt");
      await client.diagnostics("Book.kt", some);
      await client.close("Book.kt");
      await client.diagnostics("Book.kt", none);
    });
  });
});
