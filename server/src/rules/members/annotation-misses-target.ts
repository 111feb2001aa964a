import { moveAnnotation, SITES } from "../../fixes/annotations/use-site-target";
import type { Offer } from "../../fixes/fix";
import { addJvmField } from "../../fixes/members/static-members";
import { fieldOf, type Evidence, type ReadSite, type SiteDemand } from "../../frameworks/common/member-demands";
import { handoversOfClass } from "../../frameworks/questions/handovers";
import { SITE_DEMANDS } from "../../frameworks/questions/member-demands";
import { annotationLandsOn, annotationsAt } from "../../jvm";
import type { AnnotationSite } from "../../jvm/annotations/annotation-sites";
import { annotationsOf, written } from "../../resolve/annotations";
import type { Rule, RuleFinding } from "../rule";
import { related, shownName } from "../wording";

const CAUSE =
  "A Kotlin property is a parameter, a field and accessors at once. The annotation landed on one that the framework " +
  "does not accept, and needs a use-site target such as `@get:`.";

export const annotationMissesTarget: Rule = {
  id: "annotation-misses-target",
  summary: "A property's annotation lands where its framework does not look",
  concerns: (file) => SITE_DEMANDS.concerns(file),
  check: (file) =>
    SITE_DEMANDS.madeIn(file).flatMap((demand) => {
      const site = wrongSiteOf(demand);
      const evidence = site && demand.confirm?.(handoversOfClass);
      return site && (evidence || !demand.confirm) ? [finding(demand, site, evidence)] : [];
    }),
  traces: [
    /The @(?:Class)?Rule '(?<member>[^']+)' must be public/,
    /@TempDir field \[[^\]]* (?<class>[\w.$]+)\.(?<member>\w+)\] must not be declared as final/,
  ].map((pattern) => ({ pattern, cause: CAUSE })),
};

const LANDINGS = ["field", "parameter", "getter", "setter", "setter-parameter", "property"] as const;

/** Where the annotation surely lands, if neither it nor a copy of it may land where it is read. */
function wrongSiteOf({ property, use, reads, rejects }: SiteDemand): AnnotationSite | undefined {
  const lands = (site: AnnotationSite) => annotationLandsOn(use, property, site);
  if (rejects) return lands(rejects) === "yes" ? rejects : undefined;
  const isCopy = ({ syntax }: typeof use) => syntax.name.join() === use.syntax.name.join();
  const copies = annotationsOf(property)
    .filter(isCopy)
    .map(({ syntax }) => ({ ...use, syntax }));
  const isRead = (read: ReadSite) => {
    if (read === "public-field" && !fieldOf(property)?.modifiers.includes("public")) return false;
    const site = read === "public-field" ? "field" : read;
    return (
      copies.some((each) => annotationLandsOn(each, property, site) !== "no") ||
      annotationsAt(property, site).some(isCopy)
    );
  };
  return reads.some(isRead) ? undefined : LANDINGS.find((site) => lands(site) === "yes");
}

function finding(demand: SiteDemand, site: AnnotationSite, evidence: Evidence | undefined): RuleFinding {
  const { framework, property, use, reads, rejects, thrown, instead, mayChange } = demand;
  const wanted = demand.wanted ?? reads.filter((read) => read !== "public-field").slice(0, 1);
  const takesPublicField = reads.includes("public-field");
  const landing = site === "field" && !rejects && takesPublicField ? "private field" : SITES[site].name;
  const harm = `${framework} ${thrown ? "rejects" : "ignores"} ${written(use)} on ${shownName(property)}, as it lands on the ${landing}.`;
  const looks = reads
    .map((read) => (read === "public-field" ? "a public field" : `the ${SITES[read].name}`))
    .join(" or ");
  const outcome = thrown ? `and fails with "${thrown}"` : `and ${instead ?? "passes over it"}, with no error`;
  const forms = wanted.map((each) => `\`@${SITES[each].target}:${use.syntax.name.at(-1)}\``);
  const fixes = (): Offer[] => [
    wanted.length > 0 ? moveAnnotation(use, wanted, property, mayChange) : undefined,
    takesPublicField && thrown && site === "field" ? addJvmField(property) : undefined,
  ];
  return {
    severity: thrown ? "error" : "warning",
    span: use.syntax.span,
    message: `${harm} ${framework} wants it on ${looks}${rejects ? " alone" : ""}, ${outcome}. ${forms.length > 0 ? `Write ${forms.join(" and ")}` : "Add `@JvmField`"}.`,
    related: evidence && [related(evidence, evidence.says)],
    fixes,
  };
}
