import assert from "node:assert/strict";
import { Range, type InlayHint } from "vscode-languageserver/node";
import { BOOK, CATALOG, filler, IDLE_MAPPER, opened, serversOfSuite, SHOP } from "./server-fixtures";

describe("the server's hints and hovers", () => {
  const start = serversOfSuite();

  it("gives inlay hints, and asks for a refresh when another file changes them", async () => {
    const { client } = await start(SHOP);
    const params = { textDocument: { uri: client.uri("Book.kt") }, range: Range.create(0, 0, 99, 0) };
    const hints = () => client.request<InlayHint[]>("textDocument/inlayHint", params);
    const refreshes = () => client.messages("workspace/inlayHint/refresh").length;
    await opened(client, "Book.kt");
    await hints();
    await client.change("Book.kt", `\n${BOOK}`);
    await client.diagnostics("Book.kt");
    const [{ label, position }] = await hints();
    assert.deepEqual([label, position], ["+ synthetic constructor, copy", client.rangeOf("Book.kt", "0)").end]);
    assert.equal(refreshes(), 0);
    await client.open("mapper/BookMapper.xml", IDLE_MAPPER);
    await client.until("refresh", () => refreshes() || undefined);
    assert.deepEqual(await hints(), []);
  });

  for (const [hovers, expected] of Object.entries({
    all: [true, true],
    relevant: [false, true],
    off: [false, false],
  })) {
    it(`with hovers set to ${hovers}`, async () => {
      const { client } = await start({ "Catalog.kt": CATALOG }, { settings: { hovers } });
      await opened(client, "Catalog.kt");
      const shown = await Promise.all(["Catalog", "search"].map((name) => client.hover("Catalog.kt", name)));
      assert.deepEqual(shown.map(Boolean), expected);
    });
  }

  it("answers a hover from the build and the imports while a large workspace is being read", async () => {
    const file = "src/main/kotlin/shop/till/Till.kt";
    const { client } = await start(
      {
        ...filler(2500),
        "build.gradle.kts": 'plugins { kotlin("jvm") version "2.1.21"; kotlin("plugin.spring") version "2.1.21" }',
        "src/main/kotlin/shop/money/Money.kt": "package shop.money\n@JvmInline value class Cents(val n: Long)\n",
        [file]: `package shop.till
          import shop.money.Cents
          @org.springframework.stereotype.Service class Till { fun pay(sum: Cents) {} }`,
      },
      { withholdsInitialized: true },
    );
    await client.open(file);
    const early = JSON.stringify(await client.hover(file, "pay"));
    assert.match(early, /public void pay-[\w-]+\(long sum\).*still reading the workspace/);
    await client.diagnostics(file);
    assert.doesNotMatch(JSON.stringify(await client.hover(file, "pay")), /still reading/);
  });
});
