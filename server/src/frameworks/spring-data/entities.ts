/** The entity and the id type that a repository is declared for. */
import { ancestorsOf, subclassesOf } from "../../resolve/hierarchy";
import { symbolsIn, type ClassSymbol } from "../../store/symbols";
import { classOf, isNamed, typeArgumentsOf, type Type } from "../../store/types";
import { aliasesOf } from "../../store/vocabulary";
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
  const { project } = symbol.file;
  const entities = new Set([symbol, ...subclassesOf(symbol)]);
  const names = [...entities].flatMap(({ name }) => [...aliasesOf(project, name)]);
  for (const file of project.sourcesMentioning(...names).filter((each) => each.mentions("interface"))) {
    for (const repository of REPOSITORY_WORDS.occursIn(file) ? symbolsIn(file, "class") : []) {
      const entity = isImplementedRepository(repository) ? domainOf(repository)?.entity : undefined;
      if (entity && entities.has(entity) && wanted(entity)) return { repository, entity };
    }
  }
  return undefined;
}
