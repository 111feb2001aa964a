/** The code block at the top of a hover. It is cut to what can be read at a glance; the JVM view has the rest. */
import { groupBy } from "../../group-by";
import type { JvmClass, JvmMember, MemberOrigin, OwnedMember } from "../../jvm";
import { counted } from "../../prose";
import { annotationStub, memberHead, parameterStubs, throwsClause } from "../java-stubs";

const MAX_ROWS = 7;
/** Of a longer list of written parameters, only the first few are shown. Those that the compiler adds always are. */
const MAX_VALUE_PARAMETERS = 6;
const MAX_PARAMETERS_WIDTH = 100;
const SHOWN_VALUE_PARAMETERS = 3;
const MAX_ANNOTATIONS = 3;

/** These come by the dozen, and a few stand for the rest. */
const SAMPLES: Partial<Record<MemberOrigin, number>> = {
  "interface-delegation": 3,
  "default-impls": 3,
  "collection-support": 2,
  serialization: 1,
};

/** Members that share a line. */
type Row = [OwnedMember, ...OwnedMember[]];

/** Each class's follow a comment that names it, except those of `introduced`. */
export function signatureLines(members: readonly OwnedMember[], introduced?: JvmClass): string[] {
  const rows = rowsOf(sampled(members));
  const isWhole = rows.length <= MAX_ROWS && rows.flat().length === members.length;
  const shown = isWhole ? rows : rows.slice(0, MAX_ROWS - 1);
  const byOwner = groupBy(shown, ([{ owner }]) => owner.name);
  const lines = [...new Set([introduced?.name ?? [], ...byOwner.keys()].flat())].flatMap((name) => [
    ...(name === introduced?.name ? [] : [`// in ${name}`]),
    ...(byOwner.get(name) ?? []).map(lineOf),
  ]);
  const hidden = members.length - shown.flat().length;
  return hidden > 0 ? [...lines, `// … and ${counted(hidden, "more member")}: see the JVM view`] : lines;
}

function sampled(members: readonly OwnedMember[]): OwnedMember[] {
  const groups = groupBy(members, ({ member }) => member.origin);
  const surplus = new Set(
    [...groups].flatMap(([origin, group]) => group.toSorted(byInterest).slice(SAMPLES[origin] ?? group.length)),
  );
  return members.filter((each) => !surplus.has(each));
}

/** Of a plugin's members, its constructor is the one that frameworks stumble on. */
function byInterest(a: OwnedMember, b: OwnedMember): number {
  return Number(b.member.kind === "constructor") - Number(a.member.kind === "constructor");
}

/** A data class's `componentN` share a line, and so do `toString`, `hashCode` and `equals`, and `box-impl` and `unbox-impl`. */
function rowsOf(members: readonly OwnedMember[]): Row[] {
  const keyOf = (owned: OwnedMember) => {
    const { origin, name, symbol } = owned.member;
    if (origin === "value-class") return /box-impl|-impl|<init>/.exec(name)?.[0] ?? "";
    return origin === "data-class" && !name.startsWith("copy") ? symbol.kind : owned;
  };
  return [...groupBy(members, keyOf).values()].filter((row): row is Row => row.length > 0);
}

function lineOf(row: Row): string {
  const [first, ...rest] = row;
  const last = rest.at(-1);
  const isElided = last && rest.length > (first.member.symbol.kind === "property" ? 1 : 2);
  return isElided ? `${signatureOf(first)} /* … */ ${signatureOf(last)}` : row.map(signatureOf).join(" ");
}

export function signatureOf({ member, owner }: OwnedMember): string {
  const annotations = member.annotations.slice(0, MAX_ANNOTATIONS).map(annotationStub);
  if (member.annotations.length > MAX_ANNOTATIONS) annotations.push("/* … */");
  const list = member.kind === "field" ? "" : `(${shortened(member, parameterStubs(member)).join(", ")})`;
  return `${[...annotations, memberHead(member, owner)].join(" ")}${list}${throwsClause(member)};`;
}

/** `texts` has one entry for each of the member's parameters. */
export function shortened({ parameters }: JvmMember, texts: readonly string[]): string[] {
  const count = parameters.filter(({ role }) => role === "value").length;
  const width = texts.filter((_, i) => parameters[i]?.role === "value").join(", ").length;
  const isShort = count <= MAX_VALUE_PARAMETERS && width <= MAX_PARAMETERS_WIDTH;
  if (isShort || count <= SHOWN_VALUE_PARAMETERS + 1) return [...texts];
  const start = parameters.findIndex(({ role }) => role === "value") + SHOWN_VALUE_PARAMETERS;
  const hidden = count - SHOWN_VALUE_PARAMETERS;
  return texts.toSpliced(start, hidden, `/* ${hidden} more */`);
}
