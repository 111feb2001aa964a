import type { AutoMapping } from "../../frameworks/mybatis/mappers/mapper-facts";
import { counted } from "../../prose";
import type { Place } from "../../store/files";
import type { RelatedLocation } from "../rule";
import { related } from ".";

export const TOO_MANY_MARKED = "@AutomapConstructor should be used in only one constructor";

/** A class may be the result of hundreds of queries; a few make the point. */
export const MAX_MAPPINGS_SHOWN = 5;

export function relatedMappings(className: string, mappings: readonly AutoMapping[]): RelatedLocation[] {
  return mappings.slice(0, MAX_MAPPINGS_SHOWN).map((mapping) => related(mapping, describe(className, mapping)));
}

export function relatedSetting(evidence: Place | undefined): RelatedLocation[] {
  return evidence ? [related(evidence, "Mapping by name is turned on here")] : [];
}

function describe(className: string, { use, columns }: AutoMapping): string {
  if (use?.kind === "injected") return `MyBatis-Plus builds \`${className}\` for this mapper's selects`;
  if (use?.kind !== "select") return `This result map builds \`${className}\``;
  const source = columns ? ` from ${counted(columns.length, "column")}` : "";
  return `\`${use.statement.name}\` builds \`${className}\`${source}`;
}
