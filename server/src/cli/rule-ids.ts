import { suggestRuleId } from "../analysis/known-names";
import { RULES } from "../rules";
import type { Rule } from "../rules/rule";
import { UsageError } from "./terminal";

export function ruleNamed(id: string): Rule {
  const rule = RULES.find((each) => each.id === id);
  if (rule) return rule;
  const family = id === "" ? [] : RULES.map((each) => each.id).filter((each) => each.startsWith(id));
  const suggestions = family.length > 0 ? family : [suggestRuleId(id) ?? []].flat();
  const quoted = suggestions.map((each) => `'${each}'`).join(" or ");
  const hint = quoted ? `did you mean ${quoted}?` : "'ktlens explain' lists the rules";
  throw new UsageError(`unknown rule '${id}'; ${hint}`);
}
