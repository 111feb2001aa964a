import { unwrapRepositoryId } from "../../fixes/jpa/unwrap-repository-id";
import { idsOf } from "../../frameworks/jpa/ids";
import { isEntity, namespaceOf } from "../../frameworks/jpa/mapping";
import { mayUseHibernate } from "../../frameworks/jpa/provider";
import { domainOf } from "../../frameworks/spring-data/entities";
import { isImplementedRepository, REPOSITORY_WORDS } from "../../frameworks/spring-data/repositories";
import { erase, eraseBoxed, isValueClass } from "../../jvm";
import { mayUseValueClass } from "../../jvm/types/value-class-names";
import { resolveType } from "../../resolve/names";
import { typeOfSymbol } from "../../resolve/typing";
import { symbolsIn, type ClassSymbol } from "../../store/symbols";
import { classOf } from "../../store/types";
import type { Span } from "../../syntax/span";
import type { Rule, RuleFinding } from "../rule";
import { placeOf } from "../wording";

const NOT_CONVERTED = "could not be converted to the identifier type of entity";

export const jpaValueClassId: Rule = {
  id: "jpa-value-class-id",
  summary: "A repository's id type is a value class, which Hibernate knows only as the type that it wraps",
  concerns: (file) =>
    file.language === "kotlin" &&
    file.mentions("interface") &&
    mayUseValueClass(file) &&
    REPOSITORY_WORDS.occursIn(file),
  check: (file) => (file.language === "kotlin" ? symbolsIn(file, "class").flatMap(checkRepository) : []),
  traces: [
    {
      pattern: new RegExp(`Argument '\\w+\\([^']*' ${NOT_CONVERTED}`),
      cause:
        "The entity's id is a value class, whose field has the wrapped type. " +
        "As a repository's type argument it is boxed, and Hibernate does not know the box.",
    },
  ],
};

function checkRepository(repository: ClassSymbol): RuleFinding[] {
  const domain = isImplementedRepository(repository) ? domainOf(repository) : undefined;
  const wrapper = classOf(domain?.id);
  if (!domain || !wrapper || !isValueClass(wrapper) || !isEntity(domain.entity)) return [];
  const { entity } = domain;
  const [id, second] = idsOf(entity);
  const written = writtenIdTypeOf(repository, wrapper);
  if (!id || second || !written || !mayUseHibernate(repository.file)) return [];
  const type = typeOfSymbol(id);
  // A nullable one around a primitive is boxed in the field too, where a converter can take it.
  if (classOf(type) !== wrapper || erase(type).descriptor === eraseBoxed(type).descriptor) return [];
  const thrown = namespaceOf(entity) === "javax" ? "a ClassCastException" : `"${NOT_CONVERTED}"`;
  return [
    {
      severity: "warning",
      span: written,
      message:
        `\`${repository.name}\` cannot find or delete by id, as \`${wrapper.name}\` is a value class. ` +
        `The entity's field has the wrapped type, and \`findById\` passes the box, so Hibernate throws ${thrown}. ` +
        "Declare the repository with the wrapped type.",
      related: [placeOf(id, "is stored as the wrapped type")],
      fixes: () => [unwrapRepositoryId(repository, wrapper, written)],
    },
  ];
}

/** Undefined where it comes from a supertype, which has the finding. */
function writtenIdTypeOf(repository: ClassSymbol, wrapper: ClassSymbol): Span | undefined {
  return repository.declaration.supertypes
    .flatMap(({ type }) => (type.kind === "named" ? type.arguments : []))
    .find(({ type }) => type && classOf(resolveType(type, repository)) === wrapper)?.type?.span;
}
