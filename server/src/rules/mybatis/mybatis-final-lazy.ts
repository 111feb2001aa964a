import { loadEagerly } from "../../fixes/mybatis/result-mapping";
import { addOpen } from "../../fixes/opening/add-open";
import { declaresResultType } from "../../frameworks/mybatis/mappers/mapper-index";
import { lazySelectsOf, type LazySelect } from "../../frameworks/mybatis/results/lazy-loading";
import { isFinal } from "../../jvm";
import { membersNamed } from "../../resolve/members";
import { symbolsIn, visibilityOf, type ClassSymbol, type PropertySymbol } from "../../store/symbols";
import type { Rule, RuleFinding } from "../rule";
import { related } from "../wording";
import { MAX_MAPPINGS_SHOWN } from "../wording/mybatis";

const NO_PROXY = "Error creating lazy proxy";

export const mybatisFinalLazy: Rule = {
  id: "mybatis-final-lazy",
  summary: "MyBatis loads a property lazily, and the result class or the property's getter is final",
  concerns: (file) => file.language === "kotlin" && declaresResultType(file),
  check: (file) => (file.language === "kotlin" ? symbolsIn(file, "class").flatMap(checkClass) : []),
  traces: [
    {
      pattern: new RegExp(`${NO_PROXY}\\.\\s+Cause: \\S+ (?<class>\\S+) is final`),
      cause:
        "MyBatis loads lazily through a subclass of the result class, and Kotlin's classes are final unless they are open.",
    },
  ],
};

function checkClass(symbol: ClassSymbol): RuleFinding[] {
  const isClosed = isFinal(symbol) === "yes";
  const selects = lazySelectsOf(symbol).filter((select) => isClosed || finalPropertyOf(select, symbol));
  const [first] = selects;
  if (!first) return [];
  const failure = isClosed
    ? `MyBatis cannot return a \`${symbol.name}\`, which is final and loads \`${first.property}\` lazily. ` +
      `It needs a subclass for that, and throws "${NO_PROXY}". Make the class and the property \`open\``
    : `\`${symbol.name}.${first.property}\` is never loaded, and nothing is thrown. ` +
      "MyBatis loads it lazily by overriding the getter, which is final. Make the property `open`";
  const properties = new Set(selects.flatMap((select) => finalPropertyOf(select, symbol) ?? []));
  return [
    {
      // A call of `toString`, `equals` or `hashCode` loads everything, and so may hide a final getter.
      severity: isClosed ? "error" : "warning",
      span: symbol.declaration.nameSpan,
      message: `${failure}, or load it eagerly.`,
      related: [
        ...selects
          .slice(0, MAX_MAPPINGS_SHOWN)
          .map((select) => related(select, `\`${select.property}\` is loaded lazily`)),
        ...(first.setting ? [related(first.setting, "Lazy loading is turned on here")] : []),
      ],
      fixes: () => [addOpen([symbol, ...properties]), loadEagerly(selects)],
    },
  ];
}

function finalPropertyOf({ property }: LazySelect, owner: ClassSymbol): PropertySymbol | undefined {
  const symbol = membersNamed(owner, property)[0]?.symbol;
  const isKotlins = symbol?.kind === "property" && symbol.file.language === "kotlin";
  return isKotlins && visibilityOf(symbol) !== "private" && isFinal(symbol) === "yes" ? symbol : undefined;
}
