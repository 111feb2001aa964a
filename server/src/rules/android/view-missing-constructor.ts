import { addInflationConstructor } from "../../fixes/constructors/inflation-constructor";
import { layoutUsesOf, mayBeInflatable, mayDeclareInflatedView } from "../../frameworks/android/layouts";
import { membersOf, symbolsIn, type ClassSymbol } from "../../store/symbols";
import { hasModifier } from "../../syntax/records";
import type { Rule, RuleFinding } from "../rule";
import { related } from "../wording";

const MAX_LAYOUTS_SHOWN = 5;

export const viewMissingConstructor: Rule = {
  id: "view-missing-constructor",
  summary: "A layout names a view whose default arguments leave it no `(Context, AttributeSet)` constructor",
  concerns: (file) =>
    file.language === "kotlin" &&
    file.mentions("Context") &&
    file.outline.defaulted.some(({ kind }) => kind === "constructor") &&
    mayDeclareInflatedView(file),
  check: (file) =>
    file.language === "kotlin" ? symbolsIn(file, "class").flatMap((view) => checkView(view) ?? []) : [],
  traces: [
    {
      pattern:
        /NoSuchMethodException: (?<class>[\w.$]+)\.<init> ?[[(](?:class )?android\.content\.Context, ?(?:interface )?android\.util\.AttributeSet[\])]/,
      cause:
        "A layout is inflated through the `(Context, AttributeSet)` constructor. Default arguments generate no such " +
        "overload by themselves.",
    },
  ],
};

function checkView(view: ClassSymbol): RuleFinding | undefined {
  const constructors = membersOf(view, "constructor");
  const defaulted = constructors.filter(({ declaration }) =>
    declaration.parameters.some(({ defaultValue }) => defaultValue),
  );
  const uses = defaulted.length > 0 && view.file.mentions("Context") ? layoutUsesOf(view) : [];
  if (uses.length === 0 || hasModifier(view.declaration, "inner") || mayBeInflatable(view)) return undefined;
  return {
    severity: "error",
    span: view.declaration.nameSpan,
    message:
      `Inflating \`${view.name}\` from a layout crashes with "NoSuchMethodException". The inflater needs a public ` +
      "`(Context, AttributeSet)` constructor, and default arguments generate none. Add that constructor.",
    related: uses.slice(0, MAX_LAYOUTS_SHOWN).map((use) => related(use, "This layout names it")),
    fixes: () => [defaulted.map(addInflationConstructor).find(Boolean)],
  };
}
