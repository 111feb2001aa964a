import type { Framework } from "../framework";
import { RETROFIT_SERVICES } from "./services";
import { retrofitWildcards } from "./wildcards";

export const retrofit: Framework = {
  name: "Retrofit",
  relays: [RETROFIT_SERVICES],
  clientPackages: ["retrofit2.http"],
  wildcards: retrofitWildcards,
};
