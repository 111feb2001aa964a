import type { Framework } from "../framework";
import { CONSTRUCTOR_BINDING_ONCE } from "./bind-methods";
import { CONFIGURATION_CLASSES, PROPERTIES_BINDER } from "./configuration-properties";
import { BOOT_NAMING } from "./keys";

export const springBoot: Framework = {
  name: PROPERTIES_BINDER.name,
  mapper: PROPERTIES_BINDER,
  naming: BOOT_NAMING,
  uniqueAnnotations: [CONSTRUCTOR_BINDING_ONCE],
  relays: [CONFIGURATION_CLASSES],
};
