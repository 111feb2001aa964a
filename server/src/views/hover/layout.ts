/** Fits what is said of a declaration into a hover. An editor gives that about a dozen lines before it scrolls. */
import type { JvmClass, MemberOrigin, OwnedMember } from "../../jvm";
import type { Span } from "../../syntax/span";
import { assumptionsIn } from "../assumptions";
import { classHeader } from "../java-stubs";
import type { Block } from "../markdown";
import { signatureLines, signatureOf } from "./signatures";
import { unknownsAmong } from "./unknowns";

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

const MAX_NOTES = 4;
const MAX_BRIEF_MEMBERS = 2;

/** The members that frameworks stumble on, and that a finding is most often about. */
const SURPRISING: MemberOrigin[] = [
  "default-dispatcher",
  "jvm-overload",
  "all-defaults-constructor",
  "no-arg-plugin",
  "constructor-accessor",
  "annotations-holder",
  "delegate-field",
];

export function layOut({ introduced, members, notes, javaUse, unknowns = [] }: Parts): Block[] {
  const header = introduced ? [classHeader(introduced, introduced.name)] : [];
  return [
    ...body([...header, ...signatureLines(members, introduced)], notes, MAX_NOTES),
    ...(javaUse === undefined ? [] : [{ kind: "paragraph", label: "From Java", prose: javaUse } as const]),
    ...cautions(unknowns, members, introduced),
  ];
}

/** For beneath a finding's message, which leaves room for about three lines. */
export function layOutBriefly({ members, notes }: Parts): Block[] {
  const surprising = members.filter(
    ({ member }) =>
      SURPRISING.includes(member.origin) || (member.kind === "constructor" && member.origin === "serialization"),
  );
  // It is long, and no framework calls it.
  const telling = surprising.filter(({ member }) => member.name !== "copy$default");
  const shown = telling.length > 0 ? telling.slice(0, MAX_BRIEF_MEMBERS) : members.slice(0, 1);
  return [...body(shown.map(signatureOf), notes, 1), ...cautions(unknownsAmong(shown), shown)];
}

function body(lines: string[], notes: Parts["notes"], limit: number): Block[] {
  const items = notes.filter((note) => note !== undefined).slice(0, limit);
  if (lines.length === 0) return items.map((prose) => ({ kind: "paragraph", prose }));
  return [{ kind: "java", lines }, ...(items.length > 0 ? [{ kind: "list", items } as const] : [])];
}

function cautions(unknowns: string[], members: readonly OwnedMember[], introduced?: JvmClass): Block[] {
  const assumed = assumptionsIn(
    members.map(({ member }) => member),
    introduced,
  );
  return Object.entries({ Unknown: unknowns, Assumed: assumed })
    .filter(([, phrases]) => phrases.length > 0)
    .map(([label, phrases]) => ({ kind: "paragraph", label, prose: `${phrases.join("; ")}.` }));
}
