import { writeConstructorsOut } from "../../fixes/constructors/view-constructors";
import { replace } from "../../fixes/edits/edit";
import type { Fix } from "../../fixes/fix";
import { layoutUsesOf } from "../../frameworks/android/layouts";
import { ATTRIBUTE_SET, delegationOf, lostStyleOf, type LostStyle } from "../../frameworks/android/lost-style";
import { jvmConstructorsOf } from "../../jvm";
import { JVM_OVERLOADS } from "../../jvm/declarations/short-forms";
import { directSubclassesOf } from "../../resolve/hierarchy";
import { membersOf, symbolsIn, type ClassSymbol, type ConstructorSymbol } from "../../store/symbols";
import { vocabulary } from "../../store/vocabulary";
import type { Argument } from "../../syntax/expressions";
import { hasModifier, type Parameter } from "../../syntax/records";
import type { Rule, RuleFinding } from "../rule";

const OVERLOADS = vocabulary([JVM_OVERLOADS]);
const ATTRIBUTES = vocabulary([ATTRIBUTE_SET]);

export const overloadsViewStyle: Rule = {
  id: "overloads-view-style",
  summary: "A `@JvmOverloads` view whose `defStyleAttr = 0` replaces the style of its base class",
  concerns: (file) => file.language === "kotlin" && OVERLOADS.occursIn(file) && ATTRIBUTES.occursIn(file),
  *check(file) {
    if (file.language !== "kotlin") return;
    for (const constructor of symbolsIn(file, "constructor")) {
      const lost = lostStyleOf(constructor);
      if (lost && generatesInflationConstructor(constructor) && !isStyledByLayouts(constructor.owner))
        yield report(constructor, lost);
    }
  },
};

function generatesInflationConstructor(constructor: ConstructorSymbol): boolean {
  return jvmConstructorsOf(constructor.owner).some(
    ({ symbol, origin, parameters }) => symbol === constructor && origin === "jvm-overload" && parameters.length === 2,
  );
}

/** A layout's own style is what its author chose in place of the theme's. */
function isStyledByLayouts(view: ClassSymbol): boolean {
  const uses = layoutUsesOf(view);
  return uses.length > 0 && uses.every(({ hasStyle }) => hasStyle) && directSubclassesOf(view).length === 0;
}

function report(constructor: ConstructorSymbol, lost: LostStyle): RuleFinding {
  const { owner, file } = constructor;
  const { parameter, zero, style, isAmbiguous } = lost;
  const [base, attribute] = [style.view, style.attribute].map((name) => name.slice(name.lastIndexOf(".") + 1));
  const isAbstract = ["abstract", "sealed"].some((keyword) => hasModifier(owner.declaration, keyword));
  const isIdle = isAbstract && allSubclassesPass(constructor, parameter);
  const harm = style.hasFallback
    ? `\`${owner.name}\` ignores any \`${attribute}\` that a theme sets.`
    : `${isIdle ? `A subclass of \`${owner.name}\` could lose` : `\`${owner.name}\` loses`} the style that the theme gives every \`${base}\`.`;
  const useAttribute: Fix = {
    title: `Use \`${attribute}\` as the default`,
    safe: false,
    mayChange: "the view's look changes",
    edits: [replace(file, zero, style.attribute)],
  };
  return {
    severity: style.hasFallback || isIdle ? "info" : "warning",
    span: { start: parameter.nameSpan.start, end: zero.end },
    message:
      `${harm} \`@JvmOverloads\` generates the \`(Context, AttributeSet)\` constructor that layouts call, and it passes 0 ` +
      `where \`${base}\`'s own passes \`${attribute}\`. ` +
      `Default to ${isAmbiguous ? "that attribute" : `\`${style.attribute}\``}, or write the constructors out.`,
    fixes: () => [isAmbiguous ? undefined : useAttribute, writeConstructorsOut(constructor)],
  };
}

/** Whether the class has subclasses, and none of their constructors leaves the parameter to its default. */
function allSubclassesPass(constructor: ConstructorSymbol, parameter: Parameter): boolean {
  const position = constructor.declaration.parameters.indexOf(parameter);
  const calls = directSubclassesOf(constructor.owner)
    .flatMap((subclass) => membersOf(subclass, "constructor").map(delegationOf))
    .filter((call) => call?.target !== "this");
  const passes = ({ name }: Argument, i: number) => (name === undefined ? i === position : name === parameter.name);
  return calls.length > 0 && calls.every((call) => call?.arguments.some(passes));
}
