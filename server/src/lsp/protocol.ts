/** What KtLens adds to the protocol. The extension bundles this file too, so it imports only types. */
import type { Location } from "vscode-languageserver";

export interface InitializationOptions {
  /** The `ktlens` settings, for a client that has no other way to send them. */
  settings?: unknown;
  /** How long after an edit the check starts. */
  debounceMs?: number;
  /** With more Kotlin and Java files than this, closed files are checked in a separate process, after saves. */
  maxFollowedSources?: number;
  /** Asks for `PROJECT_CHANGED` notifications. */
  notifyOfChanges?: boolean;
}

export interface DocumentParams {
  textDocument: { uri: string };
}

export interface WorkspaceSummary {
  files: number;
  errors: number;
  warnings: number;
  infos: number;
  skipped: number;
  /** The counts as a sentence. */
  message: string;
}

/** The workspace's findings that are not shown, as far as it has been checked. */
export interface HiddenCounts {
  inBaseline: number;
  /** Absent where none is. The message names the cause, and the setting that releases them. */
  heldBack?: { count: number; message: string };
}

export interface BuildFactsPage {
  text: string;
  /** Where the facts were read. A line of the text that has a source ends in its label. */
  sources: { label: string; location: Location }[];
}

export interface Requests {
  "ktlens/jvmView": { params: DocumentParams; result: { text: string } };
  "ktlens/buildFacts": { params: DocumentParams; result: BuildFactsPage };
  "ktlens/status": { params: Partial<DocumentParams>; result: { summary: string } & HiddenCounts };
  "ktlens/checkWorkspace": { params: { workDoneToken?: string | number }; result: WorkspaceSummary };
  "ktlens/rules": { params: object; result: { id: string; summary: string }[] };
  "ktlens/rulePage": { params: { rule: string }; result: { markdown: string } };
  "ktlens/explainTrace": {
    params: { text: string };
    result: { recognised: boolean; markdown: string; locations: Location[] };
  };
}

/** Sent after each round of checks: what the requests above answer may have changed. */
export const PROJECT_CHANGED = "ktlens/projectChanged";

/** For `workspace/executeCommand`. The names differ from the extension's commands, with which they share a registry. */
export const COMMANDS = {
  applyFix: "ktlens.server.applyFix",
  checkWorkspace: "ktlens.server.checkWorkspace",
  explainRule: "ktlens.server.explainRule",
  explainTrace: "ktlens.server.explainTrace",
  fixRule: "ktlens.server.fixRule",
  releaseHeldBack: "ktlens.server.releaseHeldBack",
  showBuildFacts: "ktlens.server.showBuildFacts",
  showJvmView: "ktlens.server.showJvmView",
} as const;
