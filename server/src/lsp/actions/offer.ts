import type { Diagnostic } from "vscode-languageserver/node";
import type { TextEdit } from "../../fixes/edits/edit";

/** An action before it is put in the form that the client takes. */
export type Offer = { title: string; kind: string; diagnostics?: Diagnostic[]; isPreferred?: boolean } & (
  | { edits: TextEdit[] }
  | { explains: string }
  | { fixesRule: RuleFix }
  /** The reason why it cannot be taken. */
  | { disabled: string }
);

/** "Fix all of this rule in this file", whose edits take too long to work out at every move of the cursor. */
export interface RuleFix {
  rule: string;
  unsafe: boolean;
}
