import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import type { Command, MarkupContent, TextDocumentEdit } from "vscode-languageserver/node";
import { BOOK, CATALOG, codesOf, CUSTOMER, none, opened, PLAIN, serversOfSuite, SHOP, some } from "./server-fixtures";

const CALLER = 'package shop;\n\nclass Caller {\n  String run(Shelf shelf) { return shelf.find("a"); }\n}\n';
const SHELF = "package shop\n\nclass Shelf {\n    fun find(text: String, limit: Int = 20): String = text\n}\n";

describe("the server's hovers and code actions", () => {
  const start = serversOfSuite();

  const CORE_RULES = [
    {
      rule: "annotated-default-args",
      file: "Catalog.kt",
      name: "search",
      shows: "search$default",
      fix: /@JvmOverloads/,
    },
    { rule: "jpa-data-class", file: "Customer.kt", name: "Customer", shows: "hashCode", fix: /proxy-safe/ },
    {
      rule: "mybatis-default-args",
      file: "Book.kt",
      name: "Book",
      shows: "DefaultConstructorMarker",
      fix: /secondary/,
    },
  ];
  for (const { rule, file, name, shows, fix } of CORE_RULES) {
    it(`goes from a diagnostic through a hover and a fix to none: ${rule}`, async () => {
      const { client } = await start({ ...SHOP, "Catalog.kt": CATALOG, "Customer.kt": CUSTOMER });
      const diagnostics = await opened(client, file);
      assert.deepEqual(codesOf(diagnostics), [rule]);
      assert.equal(diagnostics[0].source, "ktlens");
      assert.deepEqual(diagnostics[0].range, client.rangeOf(file, name));

      const hover = (await client.hover(file, name))?.contents as MarkupContent;
      assert.equal(hover.kind, "markdown");
      assert.ok(hover.value.includes(shows), hover.value);

      const actions = await client.codeActions(file, diagnostics[0].range);
      const action = actions.find(({ title }) => fix.test(title));
      assert.deepEqual(action?.diagnostics, diagnostics);
      await client.applyEdit(action?.edit);
      assert.deepEqual(await client.diagnostics(file), []);
    });
  }

  for (const title of ["Suppress mybatis-default-args here", "Suppress mybatis-default-args in this file"]) {
    it(`offers "${title}"`, async () => {
      const { client } = await start(SHOP);
      const [{ range }] = await opened(client, "Book.kt");
      await client.applyEdit((await client.codeActions("Book.kt", range)).find((each) => each.title === title)?.edit);
      assert.deepEqual(await client.diagnostics("Book.kt"), []);
    });
  }

  it("offers nothing away from a finding", async () => {
    const { client } = await start(SHOP);
    await opened(client, "Book.kt");
    assert.deepEqual(await client.codeActions("Book.kt", client.rangeOf("Book.kt", "package")), []);
  });

  it("stamps an edit with the version that it was made for", async () => {
    const { client } = await start(SHOP);
    await client.open("Book.kt");
    await client.change("Book.kt", `// 📚\n${BOOK}`);
    const [{ edit }] = await client.codeActions("Book.kt", client.rangeOf("Book.kt", "Book"));
    const [{ textDocument }] = edit?.documentChanges as TextDocumentEdit[];
    assert.deepEqual(textDocument, { uri: client.uri("Book.kt"), version: 2 });
  });

  describe("many fixes at once", () => {
    const advised = (name: string) =>
      `  @org.springframework.transaction.annotation.Transactional\n  open fun ${name}(id: Int = 1) {}\n`;
    const ALL = { "All.kt": `${CUSTOMER}\nopen class Orders {\n${advised("place")}\n${advised("cancel")}}\n` };
    const fixAll = (client) => client.codeActions("All.kt", client.rangeOf("All.kt", "package"), ["source.fixAll"]);

    it("fixes all that is safe, and leaves the rest", async () => {
      const { client } = await start(ALL, { settings: { rules: { "annotated-default-args": "warning" } } });
      assert.equal((await opened(client, "All.kt")).length, 3);
      const actions = await fixAll(client);
      assert.deepEqual(
        actions.map(({ kind }) => kind),
        ["source.fixAll.ktlens"],
      );
      await client.applyEdit(actions[0].edit);
      assert.deepEqual(codesOf(await client.diagnostics("All.kt")), ["jpa-data-class"]);
      assert.deepEqual(await fixAll(client), []);
    });

    it("leaves infos alone, and says so", async () => {
      const { client } = await start(ALL);
      await opened(client, "All.kt");
      const [{ edit, disabled }] = await fixAll(client);
      assert.equal(edit, undefined);
      assert.match(disabled.reason, /leaves 2 infos alone/);
    });

    it("fixes all of one rule, infos too", async () => {
      const { client } = await start(ALL);
      await opened(client, "All.kt");
      const titled = async (needle) =>
        (await client.codeActions("All.kt", client.rangeOf("All.kt", needle))).find(({ title }) =>
          /^Fix all/.test(title),
        );
      assert.equal(await titled("Customer"), undefined);
      const action = await titled("cancel");
      assert.equal(action?.title, "Fix all annotated-default-args in this file");
      await client.request("workspace/executeCommand", action.command);
      assert.deepEqual(codesOf(await client.diagnostics("All.kt")), ["jpa-data-class"]);
      await assert.rejects(client.request("workspace/executeCommand", action.command), /no annotated-default-args/);
    });
  });

  it("marks an unsafe fix, and never prefers it", async () => {
    const { client } = await start({ "Customer.kt": CUSTOMER });
    const [{ range }] = await opened(client, "Customer.kt");
    const action = (await client.codeActions("Customer.kt", range)).find(({ title }) => /proxy-safe/.test(title));
    assert.match(action.title, /\(unsafe: .+\)$/);
    assert.equal(action.isPreferred, false);
  });

  it("prefers the first safe fix", async () => {
    const { client } = await start(SHOP);
    const [{ range }] = await opened(client, "Book.kt");
    const preferred = (await client.codeActions("Book.kt", range)).filter(({ isPreferred }) => isPreferred);
    assert.deepEqual(
      preferred.map(({ title }) => title),
      ["Mark the primary constructor `@AutomapConstructor`"],
    );
  });

  it("gives a withheld fix as a disabled action, to a client that knows of those", async () => {
    const tree = { ...SHOP, "Book.kt": BOOK.replace("Book(", "Book @JvmOverloads constructor(") };
    const marking = async (options) => {
      const { client } = await start(tree, options);
      const [{ range }] = await opened(client, "Book.kt");
      return (await client.codeActions("Book.kt", range)).find(({ title }) => /^Mark the primary/.test(title));
    };
    const action = await marking({});
    assert.match(action.disabled.reason, /@JvmOverloads/);
    assert.equal(action.edit, undefined);
    assert.equal(await marking(PLAIN), undefined);
  });

  describe("in a Groovy file", () => {
    const TREE = { "Spec.groovy": 'package shop\n\nnew Shelf().find("a")\n', "Shelf.kt": SHELF };

    for (const title of [/@JvmOverloads/, /^Suppress .* here/, /^Suppress .* in this file/]) {
      it(`flags a call, open or closed, and offers ${title.source}`, async () => {
        const { client } = await start(TREE);
        await client.diagnostics("Spec.groovy", some);
        const [{ range, code }] = await opened(client, "Spec.groovy");
        assert.equal(code, "groovy-call-omits-default");
        await client.applyEdit(
          (await client.codeActions("Spec.groovy", range)).find((each) => title.test(each.title))?.edit,
        );
        await client.diagnostics("Spec.groovy", none);
      });
    }
  });

  describe("in a Java file", () => {
    it("fixes the Kotlin file, has no hover, and edits no other file on save", async () => {
      const { client } = await start({ "Caller.java": CALLER, "Shelf.kt": SHELF });
      const [{ range, code }] = await opened(client, "Caller.java");
      assert.equal(code, "java-call-omits-default");
      assert.equal(await client.hover("Caller.java", "Caller"), null);
      assert.deepEqual(await client.codeActions("Caller.java", range, ["source.fixAll.ktlens"]), []);

      const [{ edit }] = await client.codeActions("Caller.java", range);
      const [{ textDocument }] = edit?.documentChanges as TextDocumentEdit[];
      assert.deepEqual(textDocument, { uri: client.uri("Shelf.kt"), version: null });
      await client.applyEdit(edit);
      await client.diagnostics("Caller.java", none);
    });

    it("works a fix out on what is on disk now, though no watcher has told of it", async () => {
      const { client, path } = await start({ "Caller.java": CALLER, "Shelf.kt": SHELF });
      const [{ range }] = await opened(client, "Caller.java");
      writeFileSync(path("Shelf.kt"), `// One\n// Two\n${SHELF}`);
      await client.applyEdit((await client.codeActions("Caller.java", range))[0].edit);
      assert.match(client.text("Shelf.kt"), /@JvmOverloads\s+fun find/);
    });
  });

  describe("for a client that declares little", () => {
    it("sends a plain-text hover, and related locations in the message", async () => {
      const { client } = await start(SHOP, PLAIN);
      const [diagnostic] = await opened(client, "Book.kt");
      assert.equal(diagnostic.relatedInformation, undefined);
      assert.match(diagnostic.message, /\nBookMapper\.xml:2: /);
      const hover = (await client.hover("Book.kt", "Book"))?.contents as MarkupContent;
      assert.equal(hover.kind, "plaintext");
      assert.match(hover.value, /DefaultConstructorMarker/);
      assert.doesNotMatch(hover.value, /```/);
      const methods = new Set(client.received.map(({ method }) => method));
      assert.deepEqual(methods, new Set(["window/logMessage", "textDocument/publishDiagnostics"]));
    });

    it("sends unversioned edits where versions are not understood", async () => {
      const codeAction = { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } };
      const { client } = await start(SHOP, { capabilities: { textDocument: { codeAction } } });
      const [{ range }] = await opened(client, "Book.kt");
      const [{ edit }] = await client.codeActions("Book.kt", range);
      assert.deepEqual(Object.keys(edit ?? {}), ["changes"]);
      await client.applyEdit(edit);
      assert.deepEqual(await client.diagnostics("Book.kt"), []);
    });

    it("offers fixes as commands, which refuse to run on a changed document", async () => {
      const { client } = await start(SHOP, { capabilities: { workspace: { applyEdit: true } } });
      const [{ range }] = await opened(client, "Book.kt");
      const [command] = await client.codeActions<Command>("Book.kt", range);
      await client.request("workspace/executeCommand", command);
      assert.deepEqual(await client.diagnostics("Book.kt"), []);
      await assert.rejects(client.request("workspace/executeCommand", command), /changed since/);
    });
  });
});
