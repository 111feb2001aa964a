/** The standard annotations that Spring, Guice and other containers all read. */
import { factsOf } from "../../builds";
import { inBoth } from "../common/enterprise-names";
import { error, type Case, type Verdict } from "../common/unique-annotation";
import type { Framework } from "../framework";
import { GUICE_FAILS } from "../guice";
import { isComponent } from "../spring/beans";
import { SPRING_FAILS } from "../spring/unique-annotations";
import { LIFECYCLE_CALLBACKS, STANDARD_INJECT } from "./names";

export const injection: Framework = {
  name: "Jakarta Inject",
  entryPoints: [...LIFECYCLE_CALLBACKS, ...STANDARD_INJECT, ...inBoth("annotation.Resource")],
  // In a pasted snippet, `@Inject` is taken for the standard one.
  uniqueAnnotations: [{ annotations: STANDARD_INJECT, on: "constructor", judge: judgeStandardInject }],
};

const BUILD_TIME_CONTAINERS = /^(io\.micronaut|io\.quarkus|me\.tatarka\.inject|dev\.zacsweers\.metro|io\.insert-koin)/;

function judgeStandardInject({ symbol: { owner, file }, libraries }: Case): Verdict | undefined {
  if (owner && isComponent(owner)) return error(SPRING_FAILS);
  if (libraries.guice.value === "yes") return error(GUICE_FAILS);
  // Dagger and its kin read the source at build time, and report for themselves what they cannot take.
  if (libraries.dagger.value === "yes" || libraries.android.value === "yes") return undefined;
  if (factsOf(file).dependencies.some(({ group }) => BUILD_TIME_CONTAINERS.test(group))) return undefined;
  return { certain: false, failure: `${GUICE_FAILS}, and ${SPRING_FAILS}` };
}
