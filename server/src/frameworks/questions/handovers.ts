/** Finds the places where a workspace class is handed to a mapping library, by code or by a framework. */
import { FRAMEWORKS } from "..";
import { withAncestors } from "../../resolve/families";
import { isSubclass } from "../../resolve/hierarchy";
import { factIndex } from "../../store/fact-index";
import type { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import { parseAll } from "../../store/parse-all";
import { byPath, type Project } from "../../store/project";
import type { ClassSymbol } from "../../store/symbols";
import { BOTH_WAYS, type Handover, type Relay } from "../common/mapper";
import { classesBoundFor, MAPPERS } from "./bound-classes";
import { directHandoversIn, mappersIn, wrappedHandoversIn, wrappers } from "./direct-handovers";
import { leadsTo } from "./leads";

const RELAYS = FRAMEWORKS.flatMap(({ relays = [] }) => relays);

/** Of the classes that the places name. */
const handoversIn = memoize((file: SourceFile): Handover[] => [
  ...BOTH_WAYS.flatMap((direction) => directHandoversIn(file, direction)),
  ...wrappedHandoversIn(file),
  ...RELAYS.filter(({ vocabulary }) => vocabulary.occursIn(file)).flatMap((relay) => relay.handoversIn(file)),
]);

/**
 * All that bind the members of a class, those that bind a subclass included. It reads the files around the class, so
 * ask only about one that has a suspect shape.
 */
export const handoversOfClass = memoize((symbol: ClassSymbol): Handover[] => {
  const { project } = symbol.file;
  const leads = leadsTo(symbol, (count) => count <= FEW_FILES || count <= filesHandingOver(project).length);
  const mayLead = ({ name }: ClassSymbol) => leads?.classes.has(name) ?? true;
  const isBoundFor = (root: Handover) => {
    const bound = classesBoundFor(root);
    return bound.has(symbol) || [...bound].some((each) => mayLead(each) && isSubclass(each, symbol));
  };
  return (leads?.files ?? parseAll(filesHandingOver(project)))
    .flatMap(handoversIn)
    .filter((root) => mayLead(root.target) && isBoundFor(root))
    .map((root) => handoverFor(symbol, root));
});

/** So few are read without asking whether a search from the other end would be shorter. */
const FEW_FILES = 50;

/** All that may have handovers. */
const filesHandingOver = memoize((project: Project): SourceFile[] => {
  const clues = MAPPERS.flatMap(({ calls }) => calls?.clues ?? []);
  const calling = project
    .sourcesMentioning(...clues)
    .filter((file) => BOTH_WAYS.some((way) => mappersIn(file, way).length > 0));
  const others = project.sourcesMentioning(
    ...RELAYS.flatMap(({ vocabulary }) => [...vocabulary.namesIn(project)]),
    ...wrappers(project, "").map((wrapper) => wrapper.function.name),
  );
  return [...new Set([...calling, ...others])].sort(byPath);
});

/**
 * For `concerns`, where a suspect shape is common in code that nothing binds, as in a library. It can say no only
 * where few files hand classes over, since it reads them all.
 */
export function mayHoldBoundClass(file: SourceFile): boolean {
  return filesOfBoundClasses(file.project)?.has(file) ?? true;
}

const SHARE_WORTH_READING = 0.1;

const filesOfBoundClasses = memoize((project: Project): ReadonlySet<SourceFile> | undefined => {
  const files = filesHandingOver(project);
  if (files.length > project.words.fileCount * SHARE_WORTH_READING) return undefined;
  const roots = parseAll(files).flatMap(handoversIn);
  const bound = new Set(roots.flatMap((root) => [...classesBoundFor(root)]));
  return new Set([...bound].flatMap((each) => withAncestors(each)).map(({ file }) => file));
});

/** As `handoversOfClass`, as far as these relays bind it. It starts at them, which is cheaper where they are few. */
export function relayedHandovers(relays: readonly Relay[]): (symbol: ClassSymbol) => Handover[] {
  const indexes = relays.map((relay) =>
    factIndex<Handover>({
      vocabulary: relay.vocabulary,
      collect: (file) =>
        relay.handoversIn(file).flatMap((root) => {
          const bound = new Set([...classesBoundFor(root)].flatMap((each) => withAncestors(each)));
          return [...bound].map((each) => [each.id, handoverFor(each, root)] as const);
        }),
    }),
  );
  return (symbol) =>
    indexes.flatMap((index) => index(symbol.file.project, symbol.id)).filter(({ target }) => target === symbol);
}

function handoverFor(target: ClassSymbol, root: Handover): Handover {
  return target === root.target ? root : { ...root, target, within: root.target };
}

/**
 * For a trap that any class may fall into, so that the search must start at the mappers: an index of the objects that
 * mappers build without the help of Kotlin's reflection. `isUnaided` picks those mappers. The calls that write are
 * too many to search, but for those in the files that `mayWrite` picks. It gives the handovers of the classes in a file.
 */
export function unaidedHandovers(
  isUnaided: (root: Handover) => boolean,
  mayWrite: (file: SourceFile) => boolean = () => false,
): (file: SourceFile) => Handover[] {
  const directionsIn = (file: SourceFile) =>
    BOTH_WAYS.filter((direction) => mappersIn(file, direction).length > 0 && (direction === "read" || mayWrite(file)));
  const keyed = (roots: readonly Handover[]) =>
    roots
      .filter(isUnaided)
      .flatMap((root) => [...classesBoundFor(root)].map((each) => [each.file.path, handoverFor(each, root)] as const));
  const direct = factIndex<Handover>({
    concerns: (file) => directionsIn(file).length > 0,
    collect: (file) => keyed(directionsIn(file).flatMap((direction) => directHandoversIn(file, direction))),
  });
  const wrapped = factIndex<Handover>({
    outlineOnly: true,
    concerns: (file) => file.language === "kotlin",
    collect: (file) => keyed(wrappedHandoversIn(file)),
  });
  const relayed = RELAYS.flatMap((relay) =>
    relay.maySkipConstructors
      ? factIndex<Handover>({
          outlineOnly: true,
          vocabulary: relay.vocabulary,
          collect: (file) => (relay.maySkipConstructors?.(file) ? keyed(relay.handoversIn(file)) : []),
        })
      : [],
  );
  return ({ project, path }) =>
    [direct, ...(wrappers(project, "").length > 0 ? [wrapped] : []), ...relayed].flatMap((index) =>
      index(project, path),
    );
}
