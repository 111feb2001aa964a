import { factsOf } from "../../builds";
import { isBefore } from "../../builds/versions";
import { annotationName, annotationsOf, withMetaAnnotations } from "../../resolve/annotations";
import { ancestorsOf } from "../../resolve/hierarchy";
import type { SourceFile } from "../../store/files";
import type { ClassSymbol, FunctionSymbol } from "../../store/symbols";
import { isNamed } from "../../store/types";
import { vocabulary } from "../../store/vocabulary";
import { hasModifier } from "../../syntax/records";

/** From this release of Spring Data Commons, a derived query's name is read only as far as the `-` of a mangled name. */
export const SPRING_DATA_UNMANGLES = "3.2.0";

const REPOSITORIES = [
  ...[
    "Repository",
    "CrudRepository",
    "ListCrudRepository",
    "PagingAndSortingRepository",
    "ListPagingAndSortingRepository",
  ],
  ...["reactive.ReactiveCrudRepository", "kotlin.CoroutineCrudRepository"],
]
  .map((name) => `org.springframework.data.repository.${name}`)
  .concat(
    "org.springframework.data.jpa.repository.JpaRepository",
    "org.springframework.data.mongodb.repository.MongoRepository",
  );

export const REPOSITORY_WORDS = vocabulary(REPOSITORIES, { subtypes: true });

/** The names that Spring Data derives a query from, where a property follows the `By`. */
const DERIVED_QUERY = /^(find|read|get|query|search|stream|count|exists|delete|remove)(\p{Lu}.*?)??By\p{Lu}/u;

/** Each store has annotations of its own that take the place of derivation. */
const SUPPLIES_QUERY = /(Query|Procedure|Aggregation)$/;

export function readsMangledNames(file: SourceFile): boolean {
  return isBefore(factsOf(file).libraries["spring-data"].version, SPRING_DATA_UNMANGLES);
}

export function isDerivedQuery(method: FunctionSymbol, repository: ClassSymbol): boolean {
  if (!DERIVED_QUERY.test(method.name) || hasModifier(method.declaration, "override")) return false;
  if (!ancestorsOf(repository).some((ancestor) => isNamed(ancestor, ...REPOSITORIES))) return false;
  return !annotationsOf(method)
    .flatMap(withMetaAnnotations)
    .some((use) => SUPPLIES_QUERY.test(annotationName(use)));
}
