import type { Framework } from "../framework";
import { retrofitResponsesIn } from "./responses";

export const retrofit: Framework = {
  name: "Retrofit",
  relay: {
    concerns: (file) => file.mentions("retrofit2") && file.mentions("interface"),
    handoversIn: retrofitResponsesIn,
  },
  clientPackages: ["retrofit2.http"],
};
