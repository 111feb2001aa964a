/** The names that settings may use. They come from layers after the settings' own. */
import { LIBRARIES } from "../builds/facts";
import type { KnownNames } from "../config/settings/schema";
import { RULES } from "../rules";
import { closestTo } from "../spelling";

export const KNOWN_NAMES: KnownNames = { rules: RULES, libraries: LIBRARIES };

export function suggestRuleId(text: string): string | undefined {
  return closestTo(
    text,
    RULES.map(({ id }) => id),
  );
}
