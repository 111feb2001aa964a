import { defaultToUnsaved, dropGenerator } from "../../fixes/jpa/id-default";
import {
  findPersistCall,
  hasNullVersion,
  isPersistable,
  looksSavedWhenNew,
  MERGE_NEEDS_ROW,
  mergeNeedsRow,
} from "../../frameworks/jpa/id-defaults";
import { isEntity, isMapped, mayDeclareMapped } from "../../frameworks/jpa/mapping";
import { GENERATED_ID } from "../../frameworks/jpa/names";
import { mayUseHibernate } from "../../frameworks/jpa/provider";
import { findRepositoryOf } from "../../frameworks/spring-data/entities";
import { isPrimitive, typeOfSymbol } from "../../resolve/typing";
import { membersOf, symbolsIn, type ClassSymbol, type PropertySymbol } from "../../store/symbols";
import { vocabulary } from "../../store/vocabulary";
import type { RelatedLocation, Rule, RuleFinding } from "../rule";
import { related } from "../wording";

const GENERATED_WORDS = vocabulary(GENERATED_ID);

const CAUSE = "The generated id has a default, so Hibernate takes a new entity for one that was saved before.";

export const jpaIdDefault: Rule = {
  id: "jpa-id-default",
  summary: "A generated id's default makes a new entity look saved, so saving it throws",
  concerns: (file) => file.language === "kotlin" && GENERATED_WORDS.occursIn(file) && mayDeclareMapped(file),
  check: (file) =>
    file.language === "kotlin"
      ? symbolsIn(file, "class")
          .filter((symbol) => isMapped(symbol) && mayUseHibernate(file))
          .flatMap((owner) =>
            membersOf(owner, "property")
              .filter(looksSavedWhenNew)
              .flatMap((id) => report(id, owner)),
          )
      : [],
  traces: [
    /StaleObjectStateException: Row was (?:already )?updated or deleted by another transaction[^[]*\[(?<class>[^\s#\]]+)/,
    /[Dd]etached entity passed to persist\s*: (?<class>[\w.$]+)/,
    /has an uninitialized version value 'null'(?: for entity|\s*:) (?<class>[\w.$]+)\.\w+/,
  ].map((pattern) => ({ pattern, cause: CAUSE, needsFinding: true })),
};

interface Failure {
  entity: ClassSymbol;
  /** Follows "…, so". */
  outcome: string;
  evidence: RelatedLocation;
}

function report(id: PropertySymbol, owner: ClassSymbol): RuleFinding[] {
  const failure = failureInRepository(owner) ?? failureInPersist(owner);
  if (!failure) return [];
  return [
    {
      severity: "warning",
      span: id.declaration.nameSpan,
      message:
        `Saving a new \`${failure.entity.name}\` throws, because the generated \`${id.name}\` has a default. ` +
        `It looks like the id of a saved row, so ${failure.outcome}. Default to ${isPrimitive(typeOfSymbol(id)) ? "0" : "null"}.`,
      related: [failure.evidence],
      fixes: () => [defaultToUnsaved(id), dropGenerator(id)],
    },
  ];
}

function failureInRepository(owner: ClassSymbol): Failure | undefined {
  const found = findRepositoryOf(owner, (each) => isEntity(each) && mergeNeedsRow(each) && !isPersistable(each));
  if (!found) return undefined;
  const { entity, repository } = found;
  const outcome = hasNullVersion(entity)
    ? `Hibernate throws "has an uninitialized version value"`
    : `\`save\` merges it, and from ${MERGE_NEEDS_ROW} Hibernate throws "StaleObjectStateException"`;
  const place = { file: repository.file, span: repository.declaration.nameSpan };
  return { entity, outcome, evidence: related(place, `\`${repository.name}\` saves it`) };
}

function failureInPersist(entity: ClassSymbol): Failure | undefined {
  const call = findPersistCall(entity);
  const outcome = `Hibernate takes it for a detached "entity passed to persist"`;
  return call && { entity, outcome, evidence: related(call, "It is persisted here") };
}
