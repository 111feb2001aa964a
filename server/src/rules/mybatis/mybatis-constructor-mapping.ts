import { correctJavaTypes, reorderColumns } from "../../fixes/mybatis/result-mapping";
import { spellingOf } from "../../frameworks/mybatis/mappers/java-types";
import type { AutoMapping } from "../../frameworks/mybatis/mappers/mapper-facts";
import { declaresResultType } from "../../frameworks/mybatis/mappers/mapper-index";
import { boxingMismatchesOf } from "../../frameworks/mybatis/results/argument-types";
import { findMisplacement } from "../../frameworks/mybatis/results/column-order";
import { parametersWithoutColumn } from "../../frameworks/mybatis/results/column-supply";
import {
  constructorChoiceFor,
  constructorFor,
  isMarkedTwiceByHand,
  type ConstructorChoice,
} from "../../frameworks/mybatis/results/constructor-choice";
import { autoMappingsOf } from "../../frameworks/mybatis/results/result-types";
import { nameMappingAmong } from "../../frameworks/mybatis/settings/configuration";
import { myBatisHas } from "../../frameworks/mybatis/versions";
import { counted } from "../../prose";
import { symbolsIn, type ClassSymbol } from "../../store/symbols";
import type { Rule, RuleFinding } from "../rule";
import { related } from "../wording";
import { MAX_MAPPINGS_SHOWN, relatedMappings, TOO_MANY_MARKED } from "../wording/mybatis";

const BOXING =
  "Kotlin's `Int` and `Long` are primitives, and `Int?` and `Long?` are wrappers. The result map's `javaType` names the other of the two.";
const BY_POSITION = "The class has no constructor without parameters, so MyBatis hands it the columns by position.";
const NO_DEFAULTS = "MyBatis needs a column for each parameter of the constructor, and never applies a Kotlin default.";

export const mybatisConstructorMapping: Rule = {
  id: "mybatis-constructor-mapping",
  summary: "The constructor that MyBatis will call does not fit the query or the result map",
  concerns: (file) => file.language === "kotlin" && declaresResultType(file),
  check: (file) =>
    file.language === "kotlin"
      ? symbolsIn(file, "class").flatMap((symbol) =>
          [checkArgumentTypes(symbol), checkAutoMapping(symbol)].flatMap((finding) =>
            finding ? [{ ...finding, span: symbol.declaration.nameSpan }] : [],
          ),
        )
      : [],
  traces: [
    { pattern: /Error instantiating class (?<class>\S+) with invalid types .*NoSuchMethodException/, cause: BOXING },
    {
      pattern: /Failed to find a constructor in '(?<class>[^']+)' (?:with|by) arg names/,
      needsFinding: true,
      cause: BOXING,
    },
    {
      pattern: /Error attempting to get column '[^']+' from result set/,
      fits: ({ frames }) => frames.some(({ method }) => /^(createUsingConstructor|applyColumnOrderBased)/.test(method)),
      cause: BY_POSITION,
    },
    {
      pattern: /Constructor auto-mapping of '(?:\w+ )?(?<class>[^\s(']+)\([^)]*\)' failed/,
      needsFinding: true,
      cause: NO_DEFAULTS,
    },
    {
      pattern: new RegExp(TOO_MANY_MARKED),
      cause: "More than one constructor of the class has `@AutomapConstructor`.",
    },
  ],
};

type Verdict = Omit<RuleFinding, "span">;

function checkArgumentTypes(symbol: ClassSymbol): Verdict | undefined {
  const mismatches = boxingMismatchesOf(symbol);
  const [first] = mismatches;
  if (!first) return undefined;
  const { parameter, stated, wanted } = first;
  const kind = (isBoxed: boolean) =>
    isBoxed ? `the wrapper \`${wanted.primitive.wrapper}\`` : `the primitive \`${wanted.primitive.name}\``;
  const thrown = mismatches.some(({ isNamed }) => isNamed)
    ? `"Failed to find a constructor" at start-up`
    : `"NoSuchMethodException"`;
  return {
    severity: "error",
    message:
      `MyBatis cannot build \`${symbol.name}\`: a result map has the wrong type for \`${parameter}\`. ` +
      `The parameter is ${kind(wanted.isBoxed)}, and \`${stated.file.slice(stated.span)}\` means ${kind(stated.isBoxed)}, ` +
      `so it throws ${thrown}. Write \`${spellingOf(wanted, stated)}\`.`,
    related: mismatches
      .slice(0, MAX_MAPPINGS_SHOWN)
      .map((each) => related(each.stated, `\`${each.parameter}\` needs \`${spellingOf(each.wanted, each.stated)}\``)),
    fixes: () => [correctJavaTypes(mismatches)],
  };
}

function checkAutoMapping(symbol: ClassSymbol): Verdict | undefined {
  const mappings = autoMappingsOf(symbol);
  const choice = mappings.length > 0 ? constructorChoiceFor(symbol) : undefined;
  if (!choice) return undefined;
  if (choice.kind === "several-marked") return isMarkedTwiceByHand(choice) ? markedTwice(symbol, mappings) : undefined;
  const byPosition = mappings.filter((mapping) => nameMappingAmong([mapping]).state === "off");
  return (
    checkCount(symbol, choice, byPosition) ??
    checkOrder(symbol, choice, byPosition) ??
    checkNames(symbol, choice, nameMappingAmong(mappings).governed)
  );
}

function markedTwice(symbol: ClassSymbol, mappings: AutoMapping[]): Verdict {
  const throws = myBatisHas(symbol.file, "rejectsSeveralMarked");
  const failure = throws
    ? `MyBatis cannot build \`${symbol.name}\`, which has \`@AutomapConstructor\` twice. It throws "${TOO_MANY_MARKED}".`
    : `MyBatis may build \`${symbol.name}\` with the wrong constructor. Of those with \`@AutomapConstructor\`, it takes whichever reflection lists first.`;
  return {
    severity: throws ? "error" : "warning",
    message: `${failure} Keep one, and give the other queries a result map.`,
    related: relatedMappings(symbol.name, mappings),
  };
}

function checkCount(symbol: ClassSymbol, choice: ConstructorChoice, mappings: AutoMapping[]): Verdict | undefined {
  const constructor = choice.kind === "settled" ? constructorFor(choice) : undefined;
  const needed = constructor?.parameters.length ?? 0;
  const short = mappings.filter(({ columns }) => columns && columns.length < needed);
  const [first] = short;
  if (!first?.columns) return undefined;
  const thrown = myBatisHas(symbol.file, "countsColumns")
    ? "Constructor auto-mapping of … failed"
    : "IndexOutOfBoundsException";
  return {
    severity: "error",
    message:
      `${cannotBuild(symbol, first)} The query lists ${counted(first.columns.length, "column")} and the constructor takes ${needed}, ` +
      `so it throws "${thrown}". Select a column for each parameter, or give every parameter a default.`,
    related: relatedMappings(symbol.name, short),
  };
}

function checkOrder(symbol: ClassSymbol, choice: ConstructorChoice, mappings: AutoMapping[]): Verdict | undefined {
  const faults = mappings.flatMap((mapping) => {
    const constructor = constructorFor(choice, mapping.columns?.length);
    const misplaced = constructor && findMisplacement(symbol, constructor, mapping);
    return constructor && misplaced ? [{ ...misplaced, mapping, constructor }] : [];
  });
  const first = faults.find(({ failsToConvert }) => failsToConvert) ?? faults[0];
  if (!first) return undefined;
  const { parameter, column, failsToConvert, mapping, constructor } = first;
  const [harm, outcome] = failsToConvert
    ? [cannotBuild(symbol, mapping), `, and it throws "Error attempting to get column"`]
    : [`\`${symbol.name}.${parameter}\` gets the value of another column, with no error.`, ""];
  const wayOut =
    mapping.use?.kind === "injected"
      ? "MyBatis-Plus selects the id first: declare it first"
      : "Put the columns in the constructor's order";
  const statements = faults.flatMap((each) =>
    each.constructor === constructor && each.mapping.use?.kind === "select" ? [each.mapping.use.statement] : [],
  );
  return {
    // The driver converts a text that happens to be a number.
    severity: "warning",
    message:
      `${harm} MyBatis fills the constructor by position, so the column \`${column}\` goes to \`${parameter}\`${outcome}. ` +
      `${wayOut}, or give every parameter a default.`,
    related: relatedMappings(
      symbol.name,
      faults.map((each) => each.mapping),
    ),
    fixes: () => (statements.length > 0 ? [reorderColumns(statements, constructor)] : []),
  };
}

function checkNames(symbol: ClassSymbol, choice: ConstructorChoice, mappings: AutoMapping[]): Verdict | undefined {
  const constructor = choice.kind === "settled" ? constructorFor(choice)?.symbol : undefined;
  if (constructor?.kind !== "constructor") return undefined;
  const faults = mappings.flatMap((mapping) =>
    parametersWithoutColumn(constructor, mapping)
      .slice(0, 1)
      .map(({ name }) => ({ name, mapping })),
  );
  const [first] = faults;
  if (!first) return undefined;
  return {
    severity: "error",
    message:
      `${cannotBuild(symbol, first.mapping)} It maps by name, and the query has no column for \`${first.name}\`, ` +
      `so it throws "were not found in the result set". Select that column, or give every parameter a default.`,
    related: relatedMappings(
      symbol.name,
      faults.map(({ mapping }) => mapping),
    ),
  };
}

function cannotBuild({ name }: ClassSymbol, { use }: AutoMapping): string {
  return `MyBatis cannot build \`${name}\` from the rows of ${use?.kind === "select" ? `\`${use.statement.name}\`` : "its selects"}.`;
}
