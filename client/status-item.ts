import { Disposable, languages, LanguageStatusSeverity, StatusBarAlignment, window } from "vscode";
import type { HiddenCounts } from "../server/src/lsp/protocol";
import { counted } from "../server/src/prose";
import type { Server } from "./server";

/**
 * Says, for the Kotlin file in the active editor, which compiler and frameworks KtLens takes it to be built with. Findings
 * that the Problems panel lacks are counted in the status bar itself, where they are seen with no file open.
 */
export class StatusItem implements Disposable {
  private readonly item = languages.createLanguageStatusItem("ktlens.status", { language: "kotlin" });
  private readonly hidden = window.createStatusBarItem("ktlens.hidden", StatusBarAlignment.Left);
  private readonly subscriptions: Disposable;
  private latestUpdate = 0;

  constructor(private readonly server: Server) {
    this.item.name = "KtLens";
    this.item.text = "KtLens";
    this.hidden.name = "KtLens: Hidden Findings";
    const update = () => void this.update();
    this.subscriptions = Disposable.from(
      this.item,
      this.hidden,
      server.onDidChange(update),
      window.onDidChangeActiveTextEditor(update),
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private async update(): Promise<void> {
    const { item, server } = this;
    const update = ++this.latestUpdate;
    const { status } = server;
    item.busy = status === "starting";
    item.severity = status === "stopped" ? LanguageStatusSeverity.Error : LanguageStatusSeverity.Information;
    if (status !== "running") {
      this.hidden.hide();
      item.detail = status;
      item.command = { title: "Show Log", command: "ktlens.showLog" };
      return;
    }
    const document = window.activeTextEditor?.document;
    const about = document?.languageId === "kotlin" ? server.about(document.uri) : {};
    const answer = await server.request("ktlens/status", about).catch(() => undefined);
    if (update !== this.latestUpdate) return;
    item.detail = answer?.summary;
    item.command = { title: "Details", command: "ktlens.showBuildFacts" };
    if (answer) this.showHidden(answer);
  }

  private showHidden({ heldBack, inBaseline }: HiddenCounts): void {
    const { hidden } = this;
    const counts = [heldBack && `${heldBack.count} held back`, inBaseline > 0 && `${inBaseline} in baseline`];
    const baseline = inBaseline > 0 && `.ktlens-baseline.json hides ${counted(inBaseline, "finding")}.`;
    hidden.text = `$(eye-closed) KtLens: ${counts.filter(Boolean).join(", ")}`;
    hidden.tooltip = [heldBack?.message, baseline].filter(Boolean).join("\n\n");
    hidden.command = heldBack && "ktlens.showHeldBack";
    if (counts.some(Boolean)) hidden.show();
    else hidden.hide();
  }
}
