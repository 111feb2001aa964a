import { offer, type Offer } from "../fix";
import { openDeclarations, type Openable } from "./declarations";

export function addOpen(
  closed: readonly Openable[],
  mayChange = "proxies and subclasses can then override what was final",
): Offer {
  const draft = openDeclarations(closed);
  const onlyRemoves = "edits" in draft && !draft.edits.some(({ text }) => text.startsWith("open"));
  return offer(onlyRemoves ? "Remove `final`" : "Add `open`", draft, mayChange);
}
