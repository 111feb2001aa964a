/** The entity and the id type that a repository is declared for. */
import { ancestorsOf, subclassesOf } from "../../resolve/hierarchy";
import { factIndex } from "../../store/fact-index";
import { symbolsIn, type ClassSymbol } from "../../store/symbols";
import { classOf, isNamed, typeArgumentsOf, type Type } from "../../store/types";
import { CRUD_REPOSITORIES, isImplementedRepository, REPOSITORY_WORDS } from "./repositories";

/** For one that has `save` and `findById`. */
export function domainOf(repository: ClassSymbol): { entity: ClassSymbol; id: Type } | undefined {
  const base = ancestorsOf(repository).find((ancestor) => isNamed(ancestor, ...CRUD_REPOSITORIES));
  const [first, id] = base ? typeArgumentsOf(base).map(({ type }) => type) : [];
  const entity = classOf(first);
  return entity && id && { entity, id };
}

/** A repository that saves objects of the class or of a subclass, among those that `wanted` accepts. */
export function findRepositoryOf(
  symbol: ClassSymbol,
  wanted: (entity: ClassSymbol) => boolean,
): { repository: ClassSymbol; entity: ClassSymbol } | undefined {
  for (const entity of [symbol, ...subclassesOf(symbol)].filter(wanted)) {
    const [repository] = repositoriesByEntity(entity.file.project, entity.id);
    if (repository) return { repository, entity };
  }
  return undefined;
}

const repositoriesByEntity = factIndex<ClassSymbol>({
  vocabulary: REPOSITORY_WORDS,
  concerns: (file) => file.mentions("interface"),
  collect: (file) =>
    symbolsIn(file, "class")
      .filter(isImplementedRepository)
      .flatMap((repository) => {
        const entity = domainOf(repository)?.entity;
        return entity ? [[entity.id, repository] as const] : [];
      }),
});
