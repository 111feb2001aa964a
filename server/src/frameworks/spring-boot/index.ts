import type { Framework } from "../framework";
import { CONFIGURATION_CLASSES, PROPERTIES_BINDER } from "./configuration-properties";

export const springBoot: Framework = {
  name: PROPERTIES_BINDER.name,
  mapper: PROPERTIES_BINDER,
  relays: [CONFIGURATION_CLASSES],
};
