import { factsOf } from "../../builds";
import { isBefore } from "../../builds/versions";
import { annotationName, annotationsOf, hasAnnotation, withMetaAnnotations } from "../../resolve/annotations";
import { ancestorsOf, filesExtending, overriddenBy, subclassesOf } from "../../resolve/hierarchy";
import type { SourceFile } from "../../store/files";
import type { ClassSymbol, FunctionSymbol, PropertySymbol } from "../../store/symbols";
import { isNamed } from "../../store/types";
import { vocabulary } from "../../store/vocabulary";
import type { TypeOutline } from "../../syntax/outline";
import { hasModifier } from "../../syntax/records";

/** From this release of Spring Data Commons, a derived query's name is read only as far as the `-` of a mangled name. */
export const SPRING_DATA_UNMANGLES = "3.2.0";

const inSpringData = (names: string[]) => names.map((name) => `org.springframework.data.${name}`);

/** Those with `save` and `findById`. Their type arguments are the entity and its id. */
export const CRUD_REPOSITORIES = inSpringData([
  "repository.CrudRepository",
  "repository.ListCrudRepository",
  "repository.reactive.ReactiveCrudRepository",
  "repository.kotlin.CoroutineCrudRepository",
  "jpa.repository.JpaRepository",
  "jpa.repository.support.JpaRepositoryImplementation",
  "mongodb.repository.MongoRepository",
  "mongodb.repository.ReactiveMongoRepository",
  "r2dbc.repository.R2dbcRepository",
  "elasticsearch.repository.ElasticsearchRepository",
  "neo4j.repository.Neo4jRepository",
  "cassandra.repository.CassandraRepository",
  "keyvalue.repository.KeyValueRepository",
]);

const REPOSITORIES = [
  ...CRUD_REPOSITORIES,
  ...inSpringData([
    "repository.Repository",
    "repository.PagingAndSortingRepository",
    "repository.ListPagingAndSortingRepository",
    "repository.reactive.ReactiveSortingRepository",
    "repository.kotlin.CoroutineSortingRepository",
  ]),
];

const REPOSITORY_DEFINITION = "org.springframework.data.repository.RepositoryDefinition";
const SIMPLE_JPA_REPOSITORY = "org.springframework.data.jpa.repository.support.SimpleJpaRepository";
const NO_REPOSITORY_BEAN = "org.springframework.data.repository.NoRepositoryBean";

export const REPOSITORY_WORDS = vocabulary([...REPOSITORIES, REPOSITORY_DEFINITION], { subtypes: true });

/** The names that Spring Data derives a query from, where a property follows the `By`. */
const DERIVED_QUERY = /^(find|read|get|query|search|stream|count|exists|delete|remove)(\p{Lu}.*?)??By\p{Lu}/u;

/** Each store has annotations of its own that take the place of derivation. */
const SUPPLIES_QUERY = /(Query|Procedure|Aggregation)$/;

export function readsMangledNames(file: SourceFile): boolean {
  return isBefore(factsOf(file).libraries["spring-data"].version, SPRING_DATA_UNMANGLES);
}

function isRepository(symbol: ClassSymbol): boolean {
  return (
    symbol.declaration.classKind === "interface" &&
    (ancestorsOf(symbol).some((ancestor) => isNamed(ancestor, ...REPOSITORIES)) ||
      hasAnnotation(symbol, REPOSITORY_DEFINITION))
  );
}

/** Whether Spring Data makes a proxy for this very interface. */
export function isImplementedRepository(symbol: ClassSymbol): boolean {
  return isRepository(symbol) && !hasAnnotation(symbol, NO_REPOSITORY_BEAN);
}

/** For `concerns`: a repository, or an interface that one names as a supertype. */
export function mayDeclareRepositoryPart(file: SourceFile): boolean {
  if (file.language !== "kotlin" || !file.mentions("interface")) return false;
  const isExtended = ({ kind, name }: TypeOutline) =>
    kind === "interface" && filesExtending(file.project, name).some((heir) => REPOSITORY_WORDS.occursIn(heir));
  return REPOSITORY_WORDS.occursIn(file) || file.outline.types.some(isExtended);
}

/** A repository whose proxy is left to answer for the member: no class or subinterface of the application supplies it. */
export function findProxyOffering(member: FunctionSymbol | PropertySymbol): ClassSymbol | undefined {
  const { owner, declaration } = member;
  if (!owner || hasModifier(declaration, "private")) return undefined;
  const heirs = subclassesOf(owner);
  // A fragment's implementation, or a base class for repositories, gets a forwarder to the body.
  const supplies = (each: ClassSymbol) =>
    /Impl$/.test(each.name) || ancestorsOf(each).some((type) => isNamed(type, SIMPLE_JPA_REPOSITORY));
  const implementsFragment = (each: ClassSymbol) => !isRepository(owner) && each.declaration.classKind === "class";
  if (heirs.some((heir) => supplies(heir) || implementsFragment(heir))) return undefined;
  const overrides = (heir: ClassSymbol) => heir !== owner && heir.members.some(({ name }) => name === member.name);
  return [owner, ...heirs].find((each) => isImplementedRepository(each) && !overrides(each));
}

/** What a proxy does for an abstract function: runs a stated query or a built-in method, derives a query, or fails. */
export function servingOf(method: FunctionSymbol): "supplied" | "derived" | "none" {
  const isBuiltIn = hasModifier(method.declaration, "override") && overriddenBy(method).length === 0;
  const isStated = annotationsOf(method)
    .flatMap(withMetaAnnotations)
    .some((use) => SUPPLIES_QUERY.test(annotationName(use)));
  if (isBuiltIn || isStated) return "supplied";
  return DERIVED_QUERY.test(method.name) ? "derived" : "none";
}

export function isDerivedQuery(method: FunctionSymbol, repository: ClassSymbol): boolean {
  return !hasModifier(method.declaration, "override") && servingOf(method) === "derived" && isRepository(repository);
}
