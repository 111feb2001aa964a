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

type Verdict = Pick<RuleFinding, "severity" | "message" | "related">;

function report(id: PropertySymbol, owner: ClassSymbol): RuleFinding[] {
  const verdict = failureInRepository(id, owner) ?? failureInPersist(id, owner) ?? mergeInRepository(id, owner);
  if (!verdict) return [];
  return [
    {
      ...verdict,
      span: id.declaration.nameSpan,
      message: `${verdict.message} Default to ${isPrimitive(typeOfSymbol(id)) ? "0" : "null"}.`,
      fixes: () => [defaultToUnsaved(id), dropGenerator(id)],
    },
  ];
}

function failureInRepository(id: PropertySymbol, owner: ClassSymbol): Verdict | undefined {
  const found = findRepositoryOf(owner, (each) => goesById(each) && mergeNeedsRow(each));
  if (!found) return undefined;
  const outcome = hasNullVersion(found.entity)
    ? `Hibernate throws "has an uninitialized version value"`
    : `\`save\` merges it, and Hibernate throws "StaleObjectStateException"`;
  return failure(id, found.entity, outcome, savedBy(found.repository));
}

function failureInPersist(id: PropertySymbol, entity: ClassSymbol): Verdict | undefined {
  const call = findPersistCall(entity);
  const outcome = `Hibernate takes it for a detached "entity passed to persist"`;
  return call && failure(id, entity, outcome, related(call, "It is persisted here"));
}

function failure(id: PropertySymbol, entity: ClassSymbol, outcome: string, evidence: RelatedLocation): Verdict {
  return {
    severity: "warning",
    message:
      `Saving a new \`${entity.name}\` throws, because the generated \`${id.name}\` has a default. ` +
      `It looks like the id of a saved row, so ${outcome}.`,
    related: [evidence],
  };
}

/** On an older Hibernate, or one of an unknown version. */
function mergeInRepository(id: PropertySymbol, owner: ClassSymbol): Verdict | undefined {
  const found = findRepositoryOf(owner, (each) => goesById(each) && !hasNullVersion(each));
  if (!found) return undefined;
  return {
    severity: "info",
    message:
      `Saving a new \`${found.entity.name}\` throws from Hibernate ${MERGE_NEEDS_ROW}, as the generated \`${id.name}\` has a default. ` +
      "It looks like the id of a saved row. Before that version, `save` looks for the row, and then inserts a copy of the entity.",
    related: [savedBy(found.repository)],
  };
}

function goesById(symbol: ClassSymbol): boolean {
  return isEntity(symbol) && !isPersistable(symbol);
}

function savedBy({ file, declaration, name }: ClassSymbol): RelatedLocation {
  return related({ file, span: declaration.nameSpan }, `\`${name}\` saves it`);
}
