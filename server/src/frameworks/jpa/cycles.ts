/** The circles of associations that a data class's generated method follows without end. */
import { memoize } from "../../store/memo";
import { MultiMap } from "../../store/multi-map";
import type { Project } from "../../store/project";
import { symbolsIn, type ClassSymbol } from "../../store/symbols";
import { associationsReadBy, unseenSuperclassOf, type ObjectMethod } from "./generated-methods";
import { mayDeclareDataEntity, type Association } from "./mapping";

export interface Cycle {
  /** From the entity onwards. */
  steps: Association[];
  /** False where the circle is too long to trace, and `steps` is only its start. */
  isWhole: boolean;
  /** False where a library's superclass on the way could make the method final. */
  isCertain: boolean;
}

/**
 * Nearly every search ends among an entity's neighbours, and so reads few files. One that passes this many entities
 * asks about the whole workspace instead, which is worked out once for all of them.
 */
const NEIGHBOURHOOD = 32;

/** The shortest chain of associations along which the generated method comes back to the entity. */
export function cycleThrough(entity: ClassSymbol, method: ObjectMethod): Cycle | undefined {
  const paths = new Map<ClassSymbol, Association[]>([[entity, []]]);
  for (const [current, path] of paths) {
    for (const association of associationsReadBy(current, method)) {
      const { target } = association;
      if (target === entity && current !== entity) return whole([...path, association]);
      if (target && !paths.has(target)) paths.set(target, [...path, association]);
    }
    if (path.length > 1 && paths.size > NEIGHBOURHOOD)
      return longCycle(entity, method) ?? bothSidesWithin(entity, method);
  }
  return bothSidesWithin(entity, method);
}

function whole(steps: Association[]): Cycle {
  return { steps, isWhole: true, isCertain: steps.every(({ target }) => target && isInSight(target)) };
}

function isInSight(entity: ClassSymbol): boolean {
  return unseenSuperclassOf(entity) === undefined;
}

/** A lone `parent` ends at the root of its tree. It takes `children` as well to come back to the same object. */
function bothSidesWithin(entity: ClassSymbol, method: ObjectMethod): Cycle | undefined {
  const own = associationsReadBy(entity, method).filter(({ target }) => target === entity);
  for (const inverse of own) {
    const owning = own.find(({ attribute }) => attribute.name === inverse.mappedBy);
    if (owning) return whole([inverse, owning]);
  }
  return undefined;
}

function longCycle(entity: ClassSymbol, method: ObjectMethod): Cycle | undefined {
  const knots = KNOTS[method](entity.file.project);
  const knot = knots.get(entity);
  const step = associationsReadBy(entity, method).find(
    ({ target }) => target && target !== entity && knots.get(target) === knot,
  );
  return knot && step && { steps: [step], isWhole: false, isCertain: knot.isCertain };
}

/** Entities that all lead to each other share one. */
type Knot = Pick<Cycle, "isCertain">;

const KNOTS = { equals: knotsOf("equals"), hashCode: knotsOf("hashCode"), toString: knotsOf("toString") };

/** The strongly connected components, by Kosaraju's two passes. */
function knotsOf(method: ObjectMethod): (project: Project) => ReadonlyMap<ClassSymbol, Knot> {
  const targetsOf = (entity: ClassSymbol) => associationsReadBy(entity, method).flatMap(({ target }) => target ?? []);
  return memoize((project: Project) => {
    const files = project.sourcesMentioning("data").filter(mayDeclareDataEntity);
    const entities = inPostorder(
      files.flatMap((file) => symbolsIn(file, "class")),
      targetsOf,
    );
    const holders = new MultiMap<ClassSymbol, ClassSymbol>();
    for (const entity of entities) for (const target of targetsOf(entity)) holders.add(target, entity);

    const knots = new Map<ClassSymbol, Knot>();
    for (const root of entities.reverse()) {
      if (knots.has(root)) continue;
      const members = new Set([root]);
      for (const member of members)
        for (const holder of holders.get(member)) if (!knots.has(holder)) members.add(holder);
      const knot = { isCertain: [...members].every(isInSight) };
      for (const member of members) knots.set(member, knot);
    }
    return knots;
  });
}

/** With a stack of its own, as a chain may be longer than the call stack is deep. */
function inPostorder<Node>(roots: readonly Node[], next: (node: Node) => Node[]): Node[] {
  const order: Node[] = [];
  const seen = new Set<Node>();
  const stack: { node?: Node; pending: Node[] }[] = [{ pending: [...roots] }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const node = top.pending.pop();
    if (node === undefined) {
      stack.pop();
      if (top.node !== undefined) order.push(top.node);
    } else if (!seen.has(node)) {
      seen.add(node);
      stack.push({ node, pending: next(node) });
    }
  }
  return order;
}
