import { error } from "../common/unique-annotation";
import type { Framework } from "../framework";
import { guiceSites } from "./annotation-sites";
import { GUICE_INJECT } from "./names";
import { guiceWildcards } from "./wildcards";

export const GUICE_FAILS = 'Guice fails with "has more than one constructor annotated with @Inject"';

export const guice: Framework = {
  name: "Guice",
  entryPoints: [GUICE_INJECT, "com.google.inject.Provides", "com.google.inject.assistedinject.AssistedInject"],
  uniqueAnnotations: [{ annotations: [GUICE_INJECT], on: "constructor", judge: () => error(GUICE_FAILS) }],
  annotationSites: guiceSites,
  wildcards: guiceWildcards,
};
