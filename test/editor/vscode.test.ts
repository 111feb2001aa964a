import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder, writeTree } from "../unit/host/temporary-folder";
import { VsCode, WINDOW } from "./vscode";

const ROOT = join(__dirname, "../..");

const CATALOG = "src/main/kotlin/bookshop/catalog";
const MAPPER = "src/main/resources/mapper/BookMapper.xml";
const PRICES = `${CATALOG}/Prices.kt`;
const REFUNDS = `${CATALOG}/Refunds.kt`;
const SIGNUP = "src/main/kotlin/bookshop/customers/Signup.kt";

const FURTHER_FILES = {
  [SIGNUP]: `package bookshop.customers

import jakarta.persistence.*
import jakarta.validation.constraints.NotBlank

@Entity
class Signup(
    @NotBlank var email: String,
    @Column(length = 2) var country: String = "DE",
    @Id @GeneratedValue var id: Long? = null,
) {
    @JvmOverloads
    fun greeting(formal: Boolean = true) = "Hello"
}
`,
  ".ktlens.json": "",
  ".vscode/settings.json": "{}",
  [PRICES]: "package bookshop.catalog\n\nclass Prices {\n    fun gross(net: Int, tax: Int = 7): Int = net + tax\n}\n",
  [REFUNDS]:
    'package bookshop.catalog\n\nimport org.springframework.transaction.annotation.Transactional\n\n@Transactional\nfun refund(reason: String = "") {}\n',
  "src/main/java/bookshop/catalog/Till.java":
    "package bookshop.catalog;\n\nclass Till {\n  int total(Prices prices) { return prices.gross(10); }\n}\n",
};

describe("in VS Code", () => {
  const vscode = new VsCode();
  const folder = join(temporaryFolder(), "bookshop");
  const onDisk = (path: string) => readFileSync(join(folder, path), "utf8");
  const writeSettings = (settings: object) => writeTree(folder, { ".vscode/settings.json": JSON.stringify(settings) });

  before(async () => {
    cpSync(join(ROOT, "examples/bookshop"), folder, { recursive: true });
    writeTree(folder, FURTHER_FILES);
    await vscode.start(folder);
    await vscode.command("View: Toggle Primary Side Bar Visibility");
  });

  afterEach(async function () {
    if (this.currentTest?.state === "failed")
      await vscode.screenshot(`failed ${this.currentTest.title.replace(/\W+/g, " ")}`);
    writeSettings({});
    await vscode.page.setViewportSize(WINDOW);
    await vscode.command("View: Close All Editor Groups");
  });

  after(() => vscode.stop());

  it("lists the findings of closed files, and follows a rename", async () => {
    const customer = join(folder, "src/main/kotlin/bookshop/customers/Customer.kt");
    const renamed = customer.replace("Customer.kt", "Client.kt");
    await vscode.page.locator('[id="status.problems"]').click();
    await vscode.command("View: Toggle Maximized Panel");
    await vscode.problemsOf("Customer.kt").waitFor();
    await vscode.screenshot("problems");
    // Its one finding is a hint.
    assert.equal(await vscode.problemsOf("Refunds.kt").count(), 0);
    renameSync(customer, renamed);
    await vscode.problemsOf("Client.kt").waitFor();
    await vscode.problemsOf("Customer.kt").waitFor({ state: "detached" });
    renameSync(renamed, customer);
    await vscode.problemsOf("Customer.kt").waitFor();
    await vscode.command("View: Toggle Maximized Panel");
    await vscode.command("View: Toggle Panel Visibility");
  });

  it("hides what the baseline lists, and counts it", async () => {
    const squiggle = vscode.squiggle("Book.kt", "error");
    await vscode.open("Book.kt");
    await squiggle.waitFor();
    execFileSync(process.execPath, [join(ROOT, "dist/ktlens.js"), "baseline"], { cwd: folder });
    try {
      await squiggle.waitFor({ state: "detached" });
      await vscode.page
        .locator(".statusbar")
        .getByText(/KtLens: \d+ in baseline/)
        .waitFor();
      await vscode.screenshot("baseline");
    } finally {
      rmSync(join(folder, ".ktlens-baseline.json"));
    }
    await squiggle.waitFor();
  });

  it("counts held-back findings, and writes the setting that releases them", async () => {
    const item = vscode.page.locator(".statusbar").getByText("KtLens: 1 held back");
    writeTree(folder, {
      "tickets/build.gradle.kts": `plugins { kotlin("jvm") version "2.1.21"; id("com.acme.service") }
        dependencies { implementation("org.hibernate.orm:hibernate-core:6.6.0.Final") }`,
      "tickets/.ktlens.json": "{}",
      "tickets/src/main/kotlin/Ticket.kt":
        "import jakarta.persistence.*\n@Entity\nopen class Ticket(@Id open var id: Long)",
    });
    try {
      await item.click();
      const toast = vscode.page.locator(".notification-toast", { hasText: "com.acme.service" });
      await toast.waitFor();
      await vscode.screenshot("held-back");
      await toast.getByText("Write the Setting").click();
      await item.waitFor({ state: "hidden" });
      assert.match(onDisk("tickets/.ktlens.json"), /"understood": true/);
    } finally {
      rmSync(join(folder, "tickets"), { recursive: true });
    }
  });

  it("shows inlay hints, until a setting turns them off", async () => {
    await vscode.page.setViewportSize({ ...WINDOW, width: 910 });
    await vscode.open("Signup.kt");
    await vscode.hint("Signup.kt", "param+field:").waitFor();
    await vscode.hint("Signup.kt", "greeting$default").waitFor();
    await vscode.screenshot("inlay-hints", vscode.editor("Signup.kt").locator(".line-numbers").getByText("14"));
    writeSettings({ "ktlens.inlayHints": "off" });
    await vscode.hint("Signup.kt", "param+field:").waitFor({ state: "detached" });
  });

  it("has a page whose pictures show", async () => {
    await vscode.command("View: Show Extensions");
    await vscode.page.locator(".extension-list-item", { hasText: "KtLens" }).first().click();
    await vscode.command("View: Toggle Primary Side Bar Visibility");
    const pictures = vscode.preview().locator("img");
    await pictures.last().waitFor();
    await vscode.screenshot("extension-page");
    const widths = await pictures.evaluateAll((images) => images.map((image) => image.naturalWidth > 0));
    assert.deepEqual(widths, [true, true, true, true]);
  });

  it("has a walkthrough, whose sample has a finding", async () => {
    await vscode.command("Welcome: Open Walkthrough...");
    await vscode.page.locator(".quick-input-list").getByText("Get Started with KtLens").click();
    await vscode.page.locator('.getting-started-media img[alt^="A finding"]').waitFor();
    await vscode.screenshot("walkthrough");
    await vscode.page.locator(".getting-started-step").getByText("Open a Sample").click();
    await vscode.page.locator('.monaco-editor[data-uri^="untitled"] .squiggly-warning').first().waitFor();
    await vscode.command("View: Revert and Close Editor");
  });

  it("shows a squiggle and a hover, in a folder that is not trusted", async () => {
    await vscode.page.setViewportSize({ width: 1440, height: 900 });
    await vscode.open("Book.kt");
    const hover = await vscode.hover(vscode.squiggle("Book.kt", "error"), "DefaultConstructorMarker");
    await hover.getByText("mybatis-default-args").waitFor();
    await hover.locator(".monaco-tokenized-source span").getByText("DefaultConstructorMarker").first().waitFor();
    await vscode.page.locator(".statusbar").getByText("Restricted Mode").waitFor();
    await vscode.screenshot("hover", hover);
    const content = hover.locator(".monaco-hover-content");
    const overflow = await content.evaluate(({ scrollHeight, clientHeight }) => scrollHeight - clientHeight);
    assert.ok(overflow <= 0, `${overflow} pixels of the hover are out of sight`);
  });

  it("shows the real call in a hover", async () => {
    await vscode.open("CatalogController.kt");
    const hover = await vscode.hover(vscode.word("CatalogController.kt", "search"), "search$default(");
    await vscode.screenshot("call-hover", hover);
  });

  it("changes a finding after an unsaved edit of the mapper", async () => {
    const squiggle = vscode.squiggle("Book.kt", "error");
    await vscode.open("Book.kt");
    await squiggle.waitFor();
    await vscode.command("View: New Editor Group to the Right");
    await vscode.open("BookMapper.xml");
    await vscode.page.keyboard.press("Control+a");
    await vscode.page.keyboard.insertText('<mapper namespace="bookshop.catalog.BookMapper"/>');
    await squiggle.waitFor({ state: "detached" });
    await vscode.command("File: Revert File");
    await squiggle.waitFor();
  });

  it("changes a finding after the mapper changes on disk", async () => {
    const squiggle = vscode.squiggle("Book.kt", "error");
    const original = onDisk(MAPPER);
    await vscode.open("Book.kt");
    await squiggle.waitFor();
    writeFileSync(join(folder, MAPPER), original.replaceAll('resultType="Book"', 'resultType="map"'));
    await squiggle.waitFor({ state: "detached" });
    writeFileSync(join(folder, MAPPER), original);
    await squiggle.waitFor();
  });

  it("shows the JVM view beside the source, and follows unsaved edits and the active editor", async () => {
    await vscode.page.setViewportSize({ width: 1440, height: 900 });
    await vscode.open("Book.kt");
    await vscode.command("KtLens: Show JVM View");
    await vscode.word("Book.kt.jvm", "getStock").waitFor();
    await vscode.moveSplitTo(330);
    await vscode.screenshot("jvm-view", vscode.word("Book.kt.jvm", "}"));
    await vscode.replaceWord("Book.kt", "stock", "copies");
    await vscode.word("Book.kt.jvm", "getCopies").waitFor();
    await vscode.command("File: Revert File");
    await vscode.open("Prices.kt");
    await vscode.word("Prices.kt.jvm", "gross$default").waitFor();
    await vscode.page.locator(".tab", { hasText: "Book.kt.jvm" }).waitFor({ state: "detached" });
  });

  it("names the Kotlin version and the frameworks, and shows where they were read", async () => {
    await vscode.open("Book.kt");
    await vscode.squiggle("Book.kt", "error").waitFor();
    await vscode.page.locator('[id="status.languageStatus"]').click();
    const item = vscode.page.locator(".hover-language-status", { hasText: /KtLens.*Kotlin \d.*MyBatis/i });
    await item.waitFor();
    await vscode.screenshot("status");
    await item.getByText("Details").click();
    const link = vscode.editor("Build").locator(".view-line", { hasText: "mybatis" }).locator(".detected-link").first();
    await link.waitFor();
    await vscode.screenshot("build-facts");
    const line = (await link.innerText()).replace("pom.xml:", "");
    await link.click({ force: true, modifiers: ["Control"] });
    await vscode.editor("pom.xml").locator(".active-line-number", { hasText: line }).waitFor();
  });

  it("opens a rule's page from a finding", async () => {
    await vscode.open("Book.kt");
    await vscode.choose(await vscode.offer(vscode.squiggle("Book.kt", "error"), "Explain mybatis-default-args"));
    await vscode.preview().getByRole("heading", { name: "mybatis-default-args" }).waitFor();
    await vscode.screenshot("rule-page");
  });

  it("opens a rule's page from its id in a hover", async () => {
    await vscode.open("Book.kt");
    const hover = await vscode.hover(vscode.squiggle("Book.kt", "error"), "mybatis-default-args");
    await hover.locator("a.code-link").click();
    await vscode.page.locator(".tab", { hasText: "Preview mybatis-default-args" }).waitFor();
  });

  it("opens a rule's page from the list, and follows its link to another", async () => {
    await vscode.command("KtLens: Explain Rule");
    await vscode.page.locator(".quick-input-list").getByText("jpa-final-entity", { exact: true }).click();
    await vscode.preview().locator('a[data-href="jpa-data-class.md"]').first().click();
    await vscode.page.locator(".tab", { hasText: "Preview jpa-data-class" }).waitFor();
  });

  it("applies a setting without a restart", async () => {
    await vscode.open("Book.kt");
    await vscode.squiggle("Book.kt", "error").waitFor();
    writeSettings({ "ktlens.rules": { "mybatis-default-args": "info" } });
    await vscode.squiggle("Book.kt", "info").waitFor();
    writeSettings({});
    await vscode.squiggle("Book.kt", "error").waitFor();
  });

  it("completes .ktlens.json, and suggests the rule that was meant", async () => {
    await vscode.open(".ktlens.json");
    await vscode.page.keyboard.insertText('{ "rules": { "jpa-dataclass": "off", ');
    await vscode.hover(vscode.word(".ktlens.json", '"jpa-dataclass"'), 'did you mean "jpa-data-class"');
    await vscode.suggestion("annotated-default-args");
    await vscode.screenshot("settings-file");
    await vscode.command("File: Revert File");
  });

  it("flags a call in a Java file, and fixes it in the Kotlin file", async () => {
    const squiggle = vscode.squiggle("Till.java", "error");
    await vscode.open("Till.java");
    await vscode.choose(await vscode.offer(squiggle, "@JvmOverloads"));
    await squiggle.waitFor({ state: "detached" });
    await vscode.page.locator(".tab.dirty", { hasText: "Prices.kt" }).click();
    await vscode.save();
    assert.match(onDisk(PRICES), /@JvmOverloads\s+fun gross/);
  });

  it("applies the safe fixes on save", async () => {
    // The new severity shows when the settings have been read.
    const rules = { "annotated-default-args": "warning" };
    writeSettings({ "editor.codeActionsOnSave": { "source.fixAll.ktlens": "explicit" }, "ktlens.rules": rules });
    await vscode.open("Refunds.kt");
    await vscode.squiggle("Refunds.kt", "warning").waitFor();
    await vscode.replaceWord("Refunds.kt", "reason", "cause");
    await vscode.save();
    assert.match(onDisk(REFUNDS), /@JvmOverloads\s+(@Transactional\s+)?fun refund\(cause/);
  });

  it("leads from a pasted stack trace to the declaration", async () => {
    await vscode.command("File: New Untitled Text File");
    await vscode.page.locator('.monaco-editor.focused[data-uri^="untitled"]').waitFor();
    await vscode.page.keyboard.insertText(
      "ExecutorException: No constructor found in bookshop.catalog.Book matching []",
    );
    await vscode.command("KtLens: Explain Stack Trace");
    await vscode.preview().getByText("@AutomapConstructor").first().waitFor();
    await vscode.editor("Book.kt").waitFor();
    await vscode.screenshot("stack-trace");
    await vscode.page.locator(".tab.dirty").click();
    await vscode.command("View: Revert and Close Editor");
  });

  it("checks the workspace, after a restart too", async () => {
    await vscode.command("KtLens: Restart");
    await vscode.command("KtLens: Check Workspace");
    await vscode.page.locator(".notification-toast", { hasText: /KtLens checked \d+ files: \d+ error/ }).waitFor();
    await vscode.page.locator(".markers-panel .monaco-list-row").first().waitFor();
    await vscode.screenshot("workspace");
    await vscode.command("Notifications: Clear All Notifications");
    await vscode.command("View: Toggle Panel Visibility");
  });

  it("brings the @JvmOverloads fix to the disk", async () => {
    const squiggle = vscode.squiggle("Catalog.kt", "info");
    await vscode.open("Catalog.kt");
    await vscode.choose(await vscode.offer(squiggle, "@JvmOverloads"));
    await vscode.save();
    assert.match(onDisk(`${CATALOG}/Catalog.kt`), /@JvmOverloads\s+(@Audited\s+)?fun search/);
    await squiggle.waitFor({ state: "detached" });
  });

  it("brings the secondary-constructor fix to the disk", async () => {
    const squiggle = vscode.squiggle("Book.kt", "error");
    await vscode.page.setViewportSize({ ...WINDOW, width: 1440 });
    await vscode.open("Book.kt");
    const row = await vscode.offer(squiggle, "secondary constructor");
    await vscode.screenshot("quick-fix", vscode.page.locator(".action-widget"));
    await vscode.choose(row);
    await vscode.save();
    assert.match(onDisk(`${CATALOG}/Book.kt`), /@AutomapConstructor\s+constructor\(/);
    await squiggle.waitFor({ state: "detached" });
  });
});
