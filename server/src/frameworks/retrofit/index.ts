import type { Framework } from "../framework";
import { RETROFIT_SERVICES } from "./services";

export const retrofit: Framework = {
  name: "Retrofit",
  relays: [RETROFIT_SERVICES],
  clientPackages: ["retrofit2.http"],
};
