import type { Framework } from "../framework";
import { quarkusWildcards } from "./wildcards";

export const quarkus: Framework = {
  name: "Quarkus",
  entryPointPackages: ["io.quarkus.scheduler"],
  wildcards: quarkusWildcards,
};
