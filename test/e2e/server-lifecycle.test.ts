import assert from "node:assert/strict";
import { fork, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { CancellationTokenSource, ErrorCodes, LSPErrorCodes } from "vscode-languageserver/node";
import { LspClient } from "./lsp-client";
import { BOOK, filler, historyOf, MAPPER, opened, serversOfSuite, SHOP, some } from "./server-fixtures";

describe("the server's life cycle", () => {
  const start = serversOfSuite();

  it("claims no formatting, completion or semantic tokens", async () => {
    const { client } = await start({});
    const claimed = Object.keys(client.initializeResult?.capabilities ?? {}).sort();
    assert.deepEqual(claimed, [
      "codeActionProvider",
      "executeCommandProvider",
      "hoverProvider",
      "inlayHintProvider",
      "textDocumentSync",
      "workspace",
    ]);
    await assert.rejects(client.request("textDocument/formatting", {}), { code: ErrorCodes.MethodNotFound });
  });

  it("indexes after initialize, with progress, and publishes nothing until it is done", async () => {
    const { client } = await start({ ...filler(2000), "Book.kt": BOOK, "z/z/z/Mapper.xml": MAPPER });
    assert.ok(some(await opened(client, "Book.kt")));
    const kinds = () => client.messages<{ value: { kind: string } }>("$/progress").map(({ value }) => value.kind);
    await client.until("end of progress", () => kinds().find((kind) => kind === "end"));
    assert.equal(kinds()[0], "begin");
  });

  it("checks only the last of a burst of edits, and the edited file first", async () => {
    const { client } = await start(SHOP, { initializationOptions: { debounceMs: 2000 } });
    await opened(client, "Book.kt");
    await opened(client, "mapper/BookMapper.xml");
    client.received.length = 0;
    await Promise.all([1, 2, 3].map((lines) => client.change("mapper/BookMapper.xml", "\n".repeat(lines) + MAPPER)));
    await client.until("second publication", () => client.messages("textDocument/publishDiagnostics")[1]);
    const published = client.messages<{ uri: string; version: number }>("textDocument/publishDiagnostics");
    assert.deepEqual(
      published.map(({ uri, version }) => [uri, version]),
      [
        [client.uri("mapper/BookMapper.xml"), 4],
        [client.uri("Book.kt"), 1],
      ],
    );
  });

  it("answers a hover on the latest text before the debounce is over", async () => {
    const { client } = await start(SHOP, { initializationOptions: { debounceMs: 600_000 } });
    await opened(client, "Book.kt");
    await client.change("Book.kt", BOOK.replace("Book", "Novel"));
    assert.match(JSON.stringify(await client.hover("Book.kt", "Novel")), /Novel\(/);
    assert.equal(historyOf(client, "Book.kt").length, 1);
  });

  it("lets a waiting request be cancelled", async () => {
    // The server reads nothing before `initialized`, so only the cancellation can end these requests.
    const { client } = await start(SHOP, { withholdsInitialized: true });
    for (const isTakenUp of [false, true]) {
      const source = new CancellationTokenSource();
      const check = client.request("ktlens/checkWorkspace", {}, source.token);
      if (isTakenUp) await client.request("ktlens/rules", {});
      source.cancel();
      await assert.rejects(check, { code: LSPErrorCodes.RequestCancelled });
    }
    await client.notify("initialized", {});
    assert.ok(some(await opened(client, "Book.kt")));
  });

  it("answers a request that came before the workspace was read from all of it", async () => {
    const { client } = await start({ ...filler(2000), ...SHOP }, { withholdsInitialized: true });
    const actions = client.codeActions("Book.kt", client.rangeOf("Book.kt", "Book"));
    await client.notify("initialized", {});
    assert.match((await actions)[0].title, /secondary constructor/);
  });

  it("refuses a position in a document that changed while the request waited", async () => {
    // The server waits for the settings before it reads anything.
    let release!: () => void;
    const { client } = await start(SHOP, { settings: new Promise<void>((resolve) => (release = resolve)) });
    await client.open("Book.kt");
    const hover = client.hover("Book.kt", "Book");
    await client.change("Book.kt", `\n${BOOK}`);
    release();
    await assert.rejects(hover, { code: LSPErrorCodes.ContentModified });
    assert.equal((await client.diagnostics("Book.kt"))[0].range.start.line, 3);
  });

  it("refuses requests before initialize and after shutdown, and then exits with 0", async () => {
    const client = new LspClient();
    try {
      await assert.rejects(client.request("textDocument/hover", {}), { code: ErrorCodes.ServerNotInitialized });
      await client.initialize();
      await client.request("shutdown", {});
      await assert.rejects(client.request("ktlens/checkWorkspace", {}), { code: ErrorCodes.InvalidRequest });
    } finally {
      assert.equal(await client.stop(), 0);
    }
  });

  it("exits when its input closes", async () => {
    const { client } = await start(SHOP);
    await opened(client, "Book.kt");
    client.process.stdin.end();
    assert.equal(await client.exitCode, 1);
  });

  it("exits when the client's process dies", async () => {
    const editor = spawn(process.execPath, ["-e", "process.stdin.resume()"]);
    const { client } = await start(SHOP, { processId: editor.pid });
    editor.stdin.end();
    assert.equal(await client.exitCode, 1);
  });

  it("speaks over Node's channel too, and exits when that closes", async () => {
    const server = fork(join(__dirname, "../../dist/ktlens.js"), ["--node-ipc"], { execArgv: [] });
    const params = { processId: process.pid, rootUri: null, capabilities: {} };
    server.send({ jsonrpc: "2.0", id: 1, method: "initialize", params });
    const [{ result }] = await once(server, "message");
    server.disconnect();
    assert.equal(result.serverInfo.name, "KtLens");
    assert.deepEqual(await once(server, "exit"), [1, null]);
  });
});
