import type { Fix } from "../fix";
import { openDeclarations, type Openable } from "./declarations";

/** Undefined where one of them cannot be opened. */
export function addOpen(closed: readonly Openable[]): Fix | undefined {
  const edits = openDeclarations(closed);
  if (!edits) return undefined;
  return {
    title: edits.some(({ text }) => text.startsWith("open")) ? "Add `open`" : "Remove `final`",
    safe: false,
    edits,
  };
}
