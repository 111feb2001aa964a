import { markPrimaryConstructor } from "../../fixes/mybatis/mark-primary-constructor";
import { addSecondaryConstructor } from "../../fixes/mybatis/secondary-constructor";
import type { AutoMapping } from "../../frameworks/mybatis/mappers/mapper-facts";
import { declaresResultType } from "../../frameworks/mybatis/mappers/mapper-index";
import { fitsOneColumn, queriesSupply } from "../../frameworks/mybatis/results/column-supply";
import {
  certainConstructorsOf,
  constructorChoiceFor,
  isFillable,
  isMarkedTwiceByHand,
  type ConstructorChoice,
} from "../../frameworks/mybatis/results/constructor-choice";
import { autoMappingsOf } from "../../frameworks/mybatis/results/result-types";
import { nameMappingAmong, type NameMapping } from "../../frameworks/mybatis/settings/configuration";
import { myBatisHas } from "../../frameworks/mybatis/versions";
import type { JvmMember } from "../../jvm";
import { mayUseValueClass } from "../../jvm/types/value-class-names";
import { counted } from "../../prose";
import type { SourceFile } from "../../store/files";
import { primaryConstructorOf, symbolsIn, type ClassSymbol } from "../../store/symbols";
import { vocabulary } from "../../store/vocabulary";
import type { Rule, RuleFinding } from "../rule";
import { relatedMappings, relatedSetting, TOO_MANY_MARKED } from "../wording/mybatis";

const NOT_MARKED = "has multiple constructors, so @AutomapConstructor must be added to one of the constructors";

const SERIALIZABLE_WORDS = vocabulary(["kotlinx.serialization.Serializable"]);

export const mybatisDefaultArgs: Rule = {
  id: "mybatis-default-args",
  summary: "Default arguments give a MyBatis result class constructors that MyBatis cannot choose among",
  concerns: (file) => file.language === "kotlin" && mayGainConstructors(file) && declaresResultType(file),
  check: (file) => (file.language === "kotlin" ? symbolsIn(file, "class").flatMap(checkClass) : []),
  traces: [
    {
      pattern: /the class '?(?<class>[^\s']+)'? has multiple constructors, so @AutomapConstructor must be added/,
      cause:
        "Default arguments, value-class parameters and `@Serializable` make the compiler add a synthetic constructor. " +
        "Mapping by name needs a class with one constructor, and MyBatis counts the synthetic one.",
    },
    {
      pattern: /No constructor found in (?<class>\S+) matching \[/,
      cause:
        "The class has several constructors, so MyBatis looks for one with exactly as many parameters as the query " +
        "has columns. It never applies a Kotlin default.",
    },
    {
      pattern: /@AutomapConstructor should be used in only one constructor/,
      cause: "`@JvmOverloads` copies `@AutomapConstructor` onto each overload that it generates.",
    },
    {
      pattern: /Constructor auto-mapping of '(?:\w+ )?(?<class>[^\s(']+)\([^)]*DefaultConstructorMarker\)' failed/,
      cause:
        "A constructor with a value-class parameter hands its annotations to a synthetic twin. " +
        "`@AutomapConstructor` then points MyBatis at a constructor whose last parameter no column can fill.",
    },
  ],
};

function mayGainConstructors(file: SourceFile): boolean {
  return (
    file.outline.defaulted.some(({ kind }) => kind === "constructor") ||
    mayUseValueClass(file) ||
    SERIALIZABLE_WORDS.occursIn(file)
  );
}

function checkClass(symbol: ClassSymbol): RuleFinding[] {
  const generated = certainConstructorsOf(symbol).filter(isAddedByCompiler);
  const choice = generated.length > 0 ? constructorChoiceFor(symbol) : undefined;
  if (!choice || isMarkedTwiceByHand(choice) || (choice.kind === "settled" && isFillable(choice.constructor)))
    return [];
  const mappings = autoMappingsOf(symbol);
  if (mappings.length === 0) return [];

  const byName = nameMappingAmong(mappings);
  const {
    severity,
    harm = harmOf(symbol, severity),
    failure,
    culprits = mappings,
  } = judge(symbol, choice, mappings, byName);
  const isSettingAtFault = choice.kind === "open" && byName.state !== "off";
  return [
    {
      severity,
      span: symbol.declaration.nameSpan,
      message: `${harm} ${describeGenerated(symbol, generated)} ${failure} ${wayOut(symbol, generated, mappings, byName)}`,
      related: [
        ...relatedMappings(symbol.name, culprits),
        ...relatedSetting(isSettingAtFault ? byName.evidence : undefined),
      ],
      fixes: () =>
        myBatisHas(symbol.file, "automapConstructor")
          ? [addSecondaryConstructor, markPrimaryConstructor].flatMap((fix) => fix(symbol, mappings, byName) ?? [])
          : [],
    },
  ];
}

function isAddedByCompiler({ origin }: JvmMember): boolean {
  return ["default-dispatcher", "jvm-overload", "constructor-accessor", "serialization"].includes(origin);
}

interface Verdict {
  severity: RuleFinding["severity"];
  /** The first sentence, where the severity does not tell it. */
  harm?: string;
  failure: string;
  /** The mappings to show, where they are not all. */
  culprits?: AutoMapping[];
}

function harmOf({ name }: ClassSymbol, severity: Verdict["severity"]): string {
  return {
    error: `MyBatis cannot build \`${name}\` from any row.`,
    warning: `MyBatis can fail to build \`${name}\`, which has more constructors than it shows.`,
    info: `MyBatis will fail to build \`${name}\` once a query gains or loses a column.`,
  }[severity];
}

function judge(symbol: ClassSymbol, choice: ConstructorChoice, mappings: AutoMapping[], byName: NameMapping): Verdict {
  if (choice.kind === "several-marked") {
    const count = `\`@AutomapConstructor\` ends up on ${choice.marked.length} of them`;
    return myBatisHas(symbol.file, "rejectsSeveralMarked")
      ? { severity: "error", failure: `${count}, so MyBatis throws "${TOO_MANY_MARKED}".` }
      : { severity: "warning", failure: `${count}, so this MyBatis takes whichever reflection lists first.` };
  }
  if (choice.kind === "settled") {
    const outcome =
      byName.state === "on" ? "returns null for every row" : 'throws "Constructor auto-mapping of … failed"';
    const failure = `\`@AutomapConstructor\` lands on the synthetic one, which no query can fill, so MyBatis ${outcome}.`;
    return { severity: "error", failure };
  }
  const thrown = `"the class '${symbol.binaryName}' ${NOT_MARKED}"`;
  if (byName.state === "on") {
    return {
      severity: "error",
      failure: `Mapping by name, MyBatis throws ${thrown}.`,
      culprits: byName.governed,
    };
  }
  const verdict = judgeByPosition(symbol, choice.constructors, mappings);
  if (byName.state === "off") return verdict;
  const failure = `Wherever \`argNameBasedConstructorAutoMapping\` is on, as it is in some of this project's configurations, MyBatis throws ${thrown}.`;
  return { severity: "warning", failure };
}

function judgeByPosition(symbol: ClassSymbol, constructors: JvmMember[], mappings: AutoMapping[]): Verdict {
  const counts = [...new Set(constructors.filter(isFillable).map(({ parameters }) => parameters.length))];
  counts.sort((a, b) => a - b);
  const needed = [...counts.slice(0, -1), counted(counts.at(-1) ?? 0, "column")].join(" or ");
  const condition = `MyBatis can then build it only from a query with exactly ${needed}`;
  const thrown = `"No constructor found in ${symbol.binaryName} matching […]"`;
  const nested = counts.length === 1 ? nestedParameterOf(symbol, mappings) : undefined;
  if (nested) {
    const failure = `MyBatis then looks for one whose parameters match the columns. No column can fill \`${nested}\`, so it throws ${thrown}.`;
    return { severity: "warning", failure };
  }
  const misfits = mappings.filter(({ columns }) => columns && !counts.includes(columns.length));
  const unlisted = mappings.filter(({ columns }) => !columns);
  const [misfit] = misfits;
  if (misfit?.columns && misfit.use?.kind === "select") {
    const failure = `${condition}. \`${misfit.use.statement.name}\` lists ${misfit.columns.length}, and throws ${thrown}.`;
    const harm = `MyBatis cannot build \`${symbol.name}\` from the rows of \`${misfit.use.statement.name}\`.`;
    return { severity: "warning", harm, failure, culprits: [...misfits, ...unlisted] };
  }
  return unlisted.length > 0
    ? { severity: "warning", failure: `${condition}; with fewer or more it throws ${thrown}.`, culprits: unlisted }
    : {
        severity: "info",
        failure: `${condition}. Every query lists that many now; any other number throws ${thrown}.`,
      };
}

/** A parameter that a result map fills with other objects. */
function nestedParameterOf(symbol: ClassSymbol, mappings: readonly AutoMapping[]): string | undefined {
  const primary = primaryConstructorOf(symbol);
  const isMapped = (name: string) => mappings.some(({ joins, properties }) => joins && properties.includes(name));
  return primary?.declaration.parameters.find((each) => isMapped(each.name) && !fitsOneColumn(each, primary))?.name;
}

function describeGenerated({ name }: ClassSymbol, generated: readonly JvmMember[]): string {
  const has = (origin: JvmMember["origin"]) => generated.find((each) => each.origin === origin);
  if (has("jvm-overload")) return `\`@JvmOverloads\` and the default arguments give \`${name}\` several constructors.`;
  const other = has("default-dispatcher") ? "Default arguments give" : "`@Serializable` gives";
  const cause = has("constructor-accessor") ? "A value-class parameter gives" : other;
  return `${cause} \`${name}\` an extra, synthetic constructor.`;
}

function wayOut(
  symbol: ClassSymbol,
  generated: readonly JvmMember[],
  mappings: readonly AutoMapping[],
  byName: NameMapping,
): string {
  const primary = primaryConstructorOf(symbol);
  const required = primary?.declaration.parameters.filter((each) => !each.defaultValue) ?? [];
  if (primary && !queriesSupply(required, primary, mappings, byName)) {
    return "Map the constructor explicitly, or give the class one with no arguments.";
  }
  if (generated.some(({ origin }) => origin === "constructor-accessor")) {
    return "Mark a constructor without value classes `@AutomapConstructor`, or map the constructor explicitly.";
  }
  if (generated.some(({ origin }) => origin === "jvm-overload"))
    return "Write the overloads out and mark one `@AutomapConstructor`.";
  // When mapping by name, the quoted exception names the annotation.
  return byName.state === "off"
    ? "Mark the constructor that MyBatis should use `@AutomapConstructor`."
    : "Mark the one to use.";
}
