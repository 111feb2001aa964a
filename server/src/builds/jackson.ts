/** Jackson 2 and 3 are different libraries, each with its own Kotlin module. `jackson` and `jackson-kotlin` stand for either. */
import type { BuildFacts, Library, LibraryFact } from "./facts";
import { isBefore } from "./versions";

type Libraries = BuildFacts["libraries"];

/** The newer comes first: where a build has both, it is the one that Spring Boot uses. */
const GENERATIONS = new Map<Library, readonly [newer: Library, older: Library]>([
  ["jackson", ["jackson3", "jackson2"]],
  ["jackson-kotlin", ["jackson3-kotlin", "jackson2-kotlin"]],
]);

/** The libraries that a name may stand for, given Jackson's version where that is known. */
export function generationsOf(library: Library, version?: string): readonly Library[] {
  const both = GENERATIONS.get(library);
  if (!both || version === undefined) return both ?? [library];
  return [both[isBefore(version, "3") ? 1 : 0]];
}

/** Gives `jackson` and `jackson-kotlin` the strongest of what is known of them and of each generation. */
export function withEitherJackson(libraries: Libraries): Libraries {
  const result = { ...libraries };
  for (const [either, generations] of GENERATIONS) {
    const facts = [...generations, either].map((each) => libraries[each]);
    const first = (value: LibraryFact["value"]) => facts.find((fact) => fact.value === value);
    result[either] = first("yes") ?? first("unknown") ?? libraries[either];
  }
  return result;
}

/** What settings state of either generation holds for each as far as it can, unless they speak of that one too. */
export function withStatedJackson(read: Libraries, stated: Partial<Libraries>): Libraries {
  const libraries = { ...read, ...stated };
  for (const [either, generations] of GENERATIONS) {
    const fact = stated[either];
    const open = generations.filter((each) => !stated[each]);
    if (
      !fact &&
      open.length < generations.length &&
      generations.some((each) => read[each].value === read[either].value)
    )
      libraries[either] = { value: "no" };
    if (!fact) continue;
    // A Kotlin module with no version is that of the Jackson which is there.
    const inUse = generationsOf("jackson").flatMap(
      (core, i) => (libraries[core].value === "yes" && generations[i]) || [],
    );
    const meant = fact.version === undefined && inUse.length > 0 ? inUse : generationsOf(either, fact.version);
    for (const each of open) {
      if (fact.value === "no" || (meant.length === 1 && meant.includes(each))) libraries[each] = fact;
      else if (meant.includes(each) && read[each].value === "no") libraries[each] = { value: "unknown" };
      else if (fact.version !== undefined && fact.version !== read[either].version)
        libraries[each] = { ...fact, value: "no", version: undefined };
    }
  }
  return withEitherJackson(libraries);
}

/** Whether listing the library would only repeat what one of its generations says. */
export function isSaidByGeneration(library: Library, libraries: Libraries): boolean {
  return GENERATIONS.get(library)?.some((each) => libraries[each].value === libraries[library].value) ?? false;
}
