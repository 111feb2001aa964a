/** Fits what is said of a declaration into a hover. An editor gives that about a dozen lines before it scrolls. */
import type { JvmClass, OwnedMember } from "../../jvm";
import type { Span } from "../../syntax/span";
import { assumptionsIn } from "../assumptions";
import { classHeader } from "../java-stubs";
import type { Block } from "../markdown";
import { signatureLines } from "./signatures";

export interface HoverContent {
  span: Span;
  blocks: Block[];
}

export interface Parts {
  /** The class whose header comes first. */
  introduced?: JvmClass;
  members: readonly OwnedMember[];
  /** The most surprising first, as only a few are shown. */
  notes: (string | undefined)[];
  javaUse?: string;
  unknowns?: string[];
}

const FULL = { members: 7, notes: 4 };
/** Beneath a finding's message. */
const BRIEF = { members: 4, notes: 1 };

export function layOut({ introduced, members, notes, javaUse, unknowns = [] }: Parts, isBrief: boolean): Block[] {
  const limits = isBrief ? BRIEF : FULL;
  const lines = [
    ...(introduced ? [classHeader(introduced, introduced.name)] : []),
    ...signatureLines(members, limits.members, introduced),
  ];
  const items = notes.filter((note) => note !== undefined).slice(0, limits.notes);
  const assumed = assumptionsIn(
    members.map(({ member }) => member),
    introduced,
  );
  const blocks: (Block | false)[] = [
    lines.length > 0 && { kind: "java", lines },
    items.length > 0 && (lines.length > 0 ? { kind: "list", items } : { kind: "paragraph", prose: items.join(" ") }),
    javaUse !== undefined && !isBrief && { kind: "paragraph", label: "From Java", prose: javaUse },
    unknowns.length > 0 && { kind: "paragraph", label: "Unknown", prose: `${unknowns.join("; ")}.` },
    assumed.length > 0 && { kind: "paragraph", label: "Assumed", prose: `${assumed.join("; ")}.` },
  ];
  return blocks.filter((block) => block !== false);
}
