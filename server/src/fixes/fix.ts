import type { TextEdit } from "./edits/edit";

export interface Fix {
  title: string;
  /** Behaviour is otherwise unchanged. Only safe fixes run unattended. */
  safe: boolean;
  edits: TextEdit[];
}
