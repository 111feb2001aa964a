/** Real VS Code with the packaged extension in it: code-server on loopback, seen through headless Chromium. */
import { execFileSync, spawn, type ChildProcess } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { chromium, type Browser, type Locator, type Page } from "playwright-core";
import { temporaryFolder } from "../unit/host/temporary-folder";

export const VSIX = join(__dirname, "../../ktlens.vsix");
const CODE_SERVER = join(__dirname, "node_modules/code-server/out/node/entry.js");
/** docs/images holds copies of some. */
const SCREENSHOTS = join(__dirname, "../../.cache/screenshots");
const MARGIN = 6;

/** No step takes nearly this long, except on a machine that is busy with something else. */
const TIMEOUT_MS = 90_000;

export const WINDOW = { width: 1100, height: 700 };

const USER_SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.activityBar.location": "hidden",
  "workbench.tips.enabled": false,
  "security.workspace.trust.startupPrompt": "never",
  "security.workspace.trust.banner": "never",
  "files.autoSave": "off",
  "files.refactoring.autoSave": false,
  "editor.fontFamily": "DejaVu Sans Mono",
  "editor.fontSize": 13,
  "editor.minimap.enabled": false,
  "editor.stickyScroll.enabled": false,
  "editor.hover.above": false,
  "editor.occurrencesHighlight": "off",
  "editor.quickSuggestions": { other: false },
  "editor.scrollbar.vertical": "hidden",
  "editor.overviewRulerBorder": false,
  "editor.hideCursorInOverviewRuler": true,
  "editor.renderLineHighlight": "none",
  "editor.glyphMargin": false,
  "workbench.sash.hoverDelay": 2000,
  "breadcrumbs.enabled": false,
  "extensions.ignoreRecommendations": true,
  "extensions.autoCheckUpdates": false,
  "json.schemaDownload.enable": false,
  "chat.commandCenter.enabled": false,
  "telemetry.telemetryLevel": "off",
};

export class VsCode {
  private server?: ChildProcess;
  private browser?: Browser;
  page!: Page;

  /** The folder is not trusted, so all that the tests see works in Restricted Mode. */
  async start(folder: string): Promise<void> {
    const home = temporaryFolder({ "data/User/settings.json": JSON.stringify(USER_SETTINGS) });
    const env = { ...process.env, EXTENSIONS_GALLERY: "{}", XDG_CONFIG_HOME: home, XDG_DATA_HOME: home };
    const folders = ["--user-data-dir", join(home, "data"), "--extensions-dir", join(home, "extensions")];
    const common = [CODE_SERVER, ...folders, "--disable-telemetry", "--disable-update-check"];
    execFileSync(process.execPath, [...common, "--install-extension", VSIX], { env, stdio: "pipe" });
    const serving = ["--bind-addr", "127.0.0.1:0", "--auth", "none", "--disable-proxy"];
    // A process group of its own, so that the extension host and the language server end with it.
    const server = spawn(process.execPath, [...common, ...serving], {
      env,
      detached: true,
      stdio: ["ignore", "pipe", "ignore"],
    });
    this.server = server;
    // Ctrl+C does not reach that group.
    process.once("exit", () => this.endServer());
    const address = await addressIn(server.stdout);
    server.stdout.resume();

    const loopbackOnly = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1";
    this.browser = await chromium.launch({
      executablePath: process.env.CHROMIUM,
      args: [loopbackOnly, "--no-proxy-server", "--disable-lcd-text"],
    });
    const permissions = ["clipboard-read", "clipboard-write"];
    this.page = await this.browser.newPage({ viewport: WINDOW, permissions });
    this.page.setDefaultTimeout(TIMEOUT_MS);
    await this.page.goto(`${address}?folder=${encodeURIComponent(folder)}`);
    await this.page.locator(".explorer-folders-view [role=treeitem]").first().waitFor();
  }

  async stop(): Promise<void> {
    await this.browser?.close();
    this.endServer();
  }

  /** The editor that shows the file of this name. */
  editor(name: string): Locator {
    return this.page.locator(`.editor-instance .monaco-editor[data-uri*="/${name}"]`).first();
  }

  squiggle(name: string, severity: "error" | "warning" | "info"): Locator {
    return this.editor(name).locator(`.squiggly-${severity}`).first();
  }

  /** The row of the Problems panel that heads this file's findings. */
  problemsOf(name: string): Locator {
    return this.page.locator(".markers-panel .resource-label-container .label-name").getByText(name, { exact: true });
  }

  /** An inlay hint, whose spaces the editor draws as no-break ones. */
  hint(name: string, label: string): Locator {
    return this.editor(name).locator('.view-line span[class*="dyn-rule"]').getByText(label).first();
  }

  /** Quotes turn fuzzy matching off, under which the list reorders itself as results come in. */
  open(name: string): Promise<void> {
    return retry(async (timeout) => {
      await this.pick(`"${name}"`, name, timeout);
      await this.editor(name).locator(".view-line").first().waitFor({ timeout });
    });
  }

  /** Runs a command by its title in the palette. */
  command(title: string): Promise<void> {
    return retry((timeout) => this.pick(`>${title}`, title, timeout));
  }

  async hover(target: Locator, text: string): Promise<Locator> {
    const hover = this.page.locator(".monaco-hover:not(.hidden)", { hasText: text });
    await retry(async (timeout) => {
      await this.page.mouse.move(0, 0);
      await target.hover({ force: true });
      await hover.waitFor({ timeout });
    });
    return hover;
  }

  /** Opens the quick-fix menu at the target, and gives its row of this title. */
  async offer(target: Locator, title: string): Promise<Locator> {
    const row = this.page.locator(".action-widget .monaco-list-row", { hasText: title }).first();
    await retry(async (timeout) => {
      await this.page.keyboard.press("Escape");
      await target.click({ force: true });
      await this.page.keyboard.press("Control+.");
      await row.waitFor({ timeout });
    });
    return row;
  }

  /** Asks for completions at the cursor, and waits until this one is listed. */
  suggestion(label: string): Promise<void> {
    const row = this.page.locator(".suggest-widget .monaco-list-row", { hasText: label }).first();
    return retry(async (timeout) => {
      await this.page.keyboard.press("Escape");
      await this.page.keyboard.press("Control+Space");
      await row.waitFor({ timeout });
    });
  }

  async choose(row: Locator): Promise<void> {
    while (!(await row.getAttribute("class"))?.includes("focused")) await this.page.keyboard.press("ArrowDown");
    await this.page.keyboard.press("Enter");
  }

  /** Types over a word, as a double-click selects it. */
  async replaceWord(name: string, word: string, text: string): Promise<void> {
    await this.word(name, word).dblclick({ force: true });
    await this.page.keyboard.insertText(text);
  }

  /** A token of its own, which takes highlighting. */
  word(name: string, word: string): Locator {
    return this.editor(name).locator(".view-line span span").getByText(word, { exact: true }).first();
  }

  /** Waits until the editor holds unsaved changes, saves, and waits until it holds none. */
  async save(): Promise<void> {
    const unsaved = this.page.locator(".tab.active.dirty").first();
    await unsaved.waitFor();
    await this.page.keyboard.press("Control+s");
    await unsaved.waitFor({ state: "detached" });
  }

  /** Drags the line between two editors that share the window evenly. */
  async moveSplitTo(x: number): Promise<void> {
    const { mouse } = this.page;
    const { width, height } = this.page.viewportSize() ?? WINDOW;
    await mouse.move(width / 2, height / 2);
    await mouse.down();
    await mouse.move(x, height / 2);
    await mouse.up();
    await mouse.move(0, 0);
  }

  /** Saves a picture of the editors, down to the lowest of these parts, or else of the whole window. */
  async screenshot(name: string, ...parts: Locator[]): Promise<void> {
    const path = join(SCREENSHOTS, `${name}.png`);
    const boxes = await Promise.all([this.page.locator(".part.editor"), ...parts].map((part) => part.boundingBox()));
    const [editors, ...shown] = boxes.filter((box) => box !== null);
    const bottom = Math.max(...shown.map(({ y, height }) => y + height)) + MARGIN;
    await this.page.screenshot({
      path,
      animations: "disabled",
      clip: shown.length > 0 ? { ...editors, height: bottom - editors.y } : undefined,
    });
  }

  /** The body of the Markdown preview or of an extension's page, which lies two frames deep. */
  preview(): Locator {
    return this.page.frameLocator("iframe.webview").frameLocator("#active-frame").locator("body");
  }

  private endServer(): void {
    if (this.server?.pid && this.server.exitCode === null) process.kill(-this.server.pid, "SIGKILL");
    this.server = undefined;
  }

  private async pick(query: string, label: string, timeout: number): Promise<void> {
    const row = this.page
      .locator(".quick-input-list .monaco-list-row")
      .filter({ has: this.page.locator(".label-name", { hasText: new RegExp(`^${label.replaceAll(".", "\\.")}$`) }) });
    await this.page.keyboard.press("Escape");
    await this.page.keyboard.press("F1");
    await this.page.locator(".quick-input-box input").fill(query, { timeout });
    await row.first().click({ timeout });
  }
}

/** The workbench drops a key or a mouse move that comes while it is busy, so a gesture is repeated until it takes. */
async function retry(attempt: (timeoutMs: number) => Promise<void>): Promise<void> {
  const deadline = Date.now() + TIMEOUT_MS;
  for (let timeoutMs = 4000; ; timeoutMs *= 2) {
    try {
      return await attempt(timeoutMs);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

async function addressIn(output: NodeJS.ReadableStream): Promise<string> {
  const lines: string[] = [];
  for await (const line of createInterface(output)) {
    const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(line)?.[0];
    if (address) return address;
    lines.push(line);
  }
  throw new Error(`code-server ended before it listened:\n${lines.join("\n")}`);
}
