import { effectiveVisibilityOf } from "../../jvm";
import { setterVisibilityOf } from "../../jvm/declarations/routines";
import type { Site } from "../../resolve/code-walk";
import { enclosingClassesOf } from "../../resolve/members";
import type { SourceFile } from "../../store/files";
import { visibilityOf, type Visibility } from "../../store/symbols";
import { descendantsOf } from "../../syntax/expressions";
import { hasModifier } from "../../syntax/records";
import type { Span } from "../../syntax/span";
import type { KotlinMember } from "./callables";
import { expectsFailure } from "./expected-failures";
import { memberAt, type JavaMember, type Reflected, type Selection } from "./members";
import { CALLS, mayBeOpened, READS, sitesWithMembers, WRITES } from "./openings";
import { accessAt } from "./origins";
import { holderOf, surroundingsOf } from "./sites";

export interface Use {
  span: Span;
  receiver: Site;
  selection: Selection;
  /** The member that it fails on. */
  member: Reflected;
  writes: boolean;
}

/** Uses of one looked-up member, or of one loop's variable, have one cause. */
export function usesByCause(file: SourceFile): [Use, ...Use[]][] {
  const groups = new Map<Site, [Use, ...Use[]]>();
  for (const use of sitesWithMembers(file).flatMap((site) => forbiddenUseAt(site) ?? [])) {
    const cause = use.selection.loop ?? use.selection.source;
    const group = groups.get(cause);
    if (group) group.push(use);
    else groups.set(cause, [use]);
  }
  return [...groups.values()];
}

function forbiddenUseAt(site: Site): Use | undefined {
  const { name = "", nameSpan: span, receiver, arguments: given } = accessAt(site) ?? {};
  if (!span || !receiver || !given || ![READS, WRITES, CALLS].some((pattern) => pattern.test(name))) return undefined;
  const selection = memberAt(receiver);
  if (!selection) return undefined;
  // The compiler writes a reference's `get`, `set` and `invoke` itself, with no reflection in them.
  const isCompiled = selection.source.expression.kind === "reference" && /^(get|set|invoke)$/.test(name);
  if (isCompiled) return undefined;

  const writes = WRITES.test(name) || selection.accessor === "setter";
  const forbidden = selection.members.filter((member) =>
    member.api === "java" ? isForbiddenInJava(member, site) : isForbiddenInKotlin(member, writes),
  );
  const [member] = forbidden;
  const isReached = selection.loop
    ? runsForEach(site, selection.loop)
    : selection.complete && forbidden.length === selection.members.length;
  if (!member || !isReached || mayBeOpened(selection)) return undefined;
  return expectsFailure(site, thrownFor(member)) ? undefined : { span, receiver, selection, member, writes };
}

/** Java's reflection checks its caller, and lambdas and nested classes may count as the class itself. */
function isForbiddenInJava({ owner, member }: JavaMember, site: Site): boolean {
  const holder = holderOf(site);
  if (!member.modifiers.includes("private") || hasModifier(holder.declaration, "inline")) return false;
  const home = owner.symbol && enclosingClassesOf(owner.symbol).at(-1);
  return owner.file !== holder.file || home !== enclosingClassesOf(holder).at(-1);
}

/** Here the caller is kotlin-reflect, so even the class's own code is refused. */
function isForbiddenInKotlin(member: KotlinMember, writes: boolean): boolean {
  const visibility = kotlinVisibilityOf(member, writes);
  // `callBy` may reach a protected function or constructor through its public synthetic twin.
  return visibility === "private" || (visibility === "protected" && member.symbol.kind === "property");
}

export function kotlinVisibilityOf({ symbol, isCopy }: KotlinMember, writes: boolean): Visibility {
  if (symbol.kind === "constructor") return isCopy ? "public" : visibilityOf(symbol);
  return symbol.kind === "property" && writes ? setterVisibilityOf(symbol) : effectiveVisibilityOf(symbol);
}

/** Whether nothing in the loop can keep an element from getting here. */
function runsForEach(site: Site, loop: Site): boolean {
  for (const { outer } of surroundingsOf(site)) {
    if (outer === loop) break;
    const { expression } = outer;
    if (expression.kind === "conditional" || expression.kind === "other") return false;
    if (expression.kind === "binary" && /^(&&|\|\||\?:)$/.test(expression.operator)) return false;
  }
  const taker = loop.expression.kind === "lambda" && loop.parent ? accessAt(loop.parent)?.name : undefined;
  const stopsEarly = /^(find|first|last)/.test(taker ?? "");
  return !stopsEarly && ![...descendantsOf(loop.expression)].some(({ kind }) => kind === "jump");
}

export function thrownFor({ api }: Reflected) {
  return api === "java" ? "IllegalAccessException" : "IllegalCallableAccessException";
}
