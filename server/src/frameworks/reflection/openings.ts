/** Whether code makes a reflected member accessible. */
import { annotationName, annotationsOf } from "../../resolve/annotations";
import type { Site } from "../../resolve/code-walk";
import type { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import type { DeclarationSymbol } from "../../store/symbols";
import { LOOKUP_NAMES } from "./lookups";
import { mayReflectOnReference, MEMBER_LIST_NAMES, membersAt, PICKS, REARRANGEMENTS, type Selection } from "./members";
import { accessAt, isReassigned, ITERATIONS, NULL_CHECKS } from "./origins";
import { anyOf, declarationsWith, fileAt, holderOf, nameOf, sitesWithin } from "./sites";

const PRIMITIVE_SUFFIX = "(Boolean|Char|Byte|Short|Int|Long|Float|Double)?";

/** The calls that reach the member itself, and so check access. */
export const READS = new RegExp(`^get${PRIMITIVE_SUFFIX}$`);
export const WRITES = new RegExp(`^set${PRIMITIVE_SUFFIX}$`);
export const CALLS = /^(invoke|newInstance|call(Suspend)?(By)?)$/;

const DESCRIBES = /^(name|type|returnType|parameters|annotations|getter|setter|javaField|size|toString)$/;
const PASSES_ON = /^(apply|also|let|run|with|filter|filterIsInstance|getValue)$/;

const OPENERS = /^(isAccessible|setAccessible|trySetAccessible)$/;

const MEMBER_SOURCES = [...LOOKUP_NAMES, ...MEMBER_LIST_NAMES];

const MAKES_MEMBER = new RegExp(`${anyOf(MEMBER_SOURCES).source}|Accessible\\b`);
const REFERENCE = /::(?!class\b)/;

/** The code that may handle a reflected member: it makes one, or names a property that holds one. */
export const sitesWithMembers = memoize((file: SourceFile): Site[] => {
  const holders = new Set<string>();
  const sources = mayReflectOnReference(file) ? [MAKES_MEMBER, REFERENCE] : [MAKES_MEMBER];
  for (;;) {
    const found = declarationsWith(
      file,
      (code) => sources.some((source) => source.test(code)) || [...holders].some((name) => code.includes(name)),
    );
    const known = holders.size;
    for (const { kind, name } of found) if (kind === "property") holders.add(name);
    if (holders.size === known) return found.flatMap(sitesWithin);
  }
});

/** Whether anything in the file makes the member accessible, asks about its access, or hands it to code that might. */
export function mayBeOpened({ root, members }: Selection): boolean {
  const isKotlin = members.some(({ api }) => api === "kotlin");
  const overlaps = (other: Selection) =>
    members.length === 0 || other.members.some(({ symbol }) => members.some((each) => each.symbol === symbol));
  return openingsIn(fileAt(root)).some(({ site, opened }) => {
    if (opened?.root === root) return overlaps(opened);
    // Each Java lookup returns a fresh copy, but a `KClass` hands out the same objects every time.
    return isKotlin && (!opened || overlaps(opened)) && mayRunBefore(holderOf(site), holderOf(root));
  });
}

interface Opening {
  site: Site;
  /** Absent where it cannot be told what is made accessible. */
  opened?: Selection;
}

const openingsIn = memoize((file: SourceFile) => sitesWithMembers(file).flatMap((site) => openingAt(site) ?? []));

function openingAt(site: Site): Opening | undefined {
  const escaped = escapes(site) ? membersAt(site) : undefined;
  if (escaped) return { site, opened: escaped };
  const { name = "", property, receiver, arguments: given } = accessAt(site) ?? {};
  if (OPENERS.test(name)) return { site, opened: receiver && membersAt(receiver) };
  // In `apply`, a bare name need not be the subject's.
  const isBareName = !given && site.expression.kind === "name";
  const opened = receiver && !isBareName && !isFollowed(name, property) ? membersAt(receiver) : undefined;
  return opened && { site, opened };
}

/** Initialisers do, as do a test's set-up and a function that the other names. */
function mayRunBefore(first: DeclarationSymbol, second: DeclarationSymbol): boolean {
  if (first === second || first.kind !== "function") return true;
  const isSetUp = annotationsOf(first).some((use) => /^(Before|PostConstruct)/.test(annotationName(use)));
  return isSetUp || second.file.slice(second.declaration.span).includes(first.name);
}

function isFollowed(name: string, property = ""): boolean {
  return (
    [READS, WRITES, CALLS, PASSES_ON].some((pattern) => pattern.test(name)) ||
    DESCRIBES.test(property) ||
    [PICKS, REARRANGEMENTS, ITERATIONS].some((names) => names.has(name)) ||
    name === "println"
  );
}

/** Whether the value goes where `membersAt` does not follow it. */
function escapes(site: Site): boolean {
  const { expression, parent } = site;
  switch (parent?.expression.kind) {
    case "call": {
      const name = nameOf(parent.expression) ?? "";
      return parent.expression.callee !== expression && !NULL_CHECKS.has(name) && !/^(with|println)$/.test(name);
    }
    case "variables":
      return parent.expression.variables.some(({ name, destructured }) => destructured ?? isReassigned(name, site));
    case "new":
    case "array":
    case "jump":
    case "assignment":
    case "conditional":
      return true;
    default:
      return false;
  }
}
