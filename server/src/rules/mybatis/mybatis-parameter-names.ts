import { factsOf } from "../../builds";
import { addParams } from "../../fixes/mybatis/param-annotation";
import { mayDeclareMapper } from "../../frameworks/mybatis/mappers/mapper-candidates";
import { declaresResultType } from "../../frameworks/mybatis/mappers/mapper-index";
import { statementsOf } from "../../frameworks/mybatis/mappers/mappers";
import { namesReadBy } from "../../frameworks/mybatis/mappers/statements";
import {
  IMPLICIT_NAMES,
  isWrapped,
  parametersWithoutParam,
  paramNameOf,
  reflectedNames,
  SPECIAL_PARAMETERS,
} from "../../frameworks/mybatis/parameters";
import { constructorChoiceFor, isFillable } from "../../frameworks/mybatis/results/constructor-choice";
import { autoMappingsOf, namedArgumentMapsOf } from "../../frameworks/mybatis/results/result-types";
import { nameMappingAmong } from "../../frameworks/mybatis/settings/configuration";
import { jvmConstructorsOf } from "../../jvm";
import { listedNames } from "../../prose";
import { resolveType } from "../../resolve/names";
import type { SourceFile } from "../../store/files";
import { membersOf, symbolsIn, type ClassSymbol, type FunctionSymbol } from "../../store/symbols";
import { isNamed } from "../../store/types";
import type { Rule, RuleFinding } from "../rule";
import { related } from "../wording";
import { relatedMappings, relatedSetting } from "../wording/mybatis";

const NO_NAMES = "Without `-java-parameters` the class file has no parameter names";
const ADD_PARAM = "Add `@Param`";
const WAY_OUT = "Add `@Param`, or turn on `javaParameters` in the build.";

export const mybatisParameterNames: Rule = {
  id: "mybatis-parameter-names",
  summary: "MyBatis looks for parameter names that the compiler does not write",
  concerns: (file) =>
    file.language === "kotlin" && (declaresResultType(file) || mayDeclareMapper(file)) && lacksParameterNames(file),
  check: (file) =>
    lacksParameterNames(file)
      ? [
          ...symbolsIn(file, "class").flatMap(
            (symbol) => checkAutoMapping(symbol) ?? checkNamedArguments(symbol) ?? [],
          ),
          ...symbolsIn(file, "function").flatMap((method) => checkMethod(method) ?? []),
        ]
      : [],
  traces: [
    {
      pattern: /Parameter '[^']+' not found\. Available parameters are \[[^\]]*\barg\d/,
      cause: `${NO_NAMES}, so MyBatis knows a mapper method's parameters only as \`arg0\`, \`arg1\` and so on.`,
    },
    {
      pattern: /Failed to find a constructor in '(?<class>[^']+)' (?:with|by) arg names/,
      cause: `${NO_NAMES}, so no constructor has the names that the result map gives its arguments.`,
    },
    {
      pattern: /Constructor auto-mapping of '(?:\w+ )?(?<class>[^\s(']+)\([^)]*\)' failed because '\[arg\d/,
      cause: `${NO_NAMES}, so MyBatis looks for columns called \`arg0\`, \`arg1\` and so on.`,
    },
  ],
};

function lacksParameterNames(file: SourceFile): boolean {
  return file.language === "kotlin" && factsOf(file).javaParameters.value === "no";
}

function checkAutoMapping(symbol: ClassSymbol): RuleFinding | undefined {
  const mappings = autoMappingsOf(symbol);
  const choice = mappings.length > 0 ? constructorChoiceFor(symbol) : undefined;
  if (choice?.kind !== "settled" || !isFillable(choice.constructor)) return undefined;
  const constructor = choice.constructor.symbol;
  const byName = nameMappingAmong(mappings);
  if (constructor.kind !== "constructor" || byName.state === "off") return undefined;
  const unnamed = parametersWithoutParam(constructor);
  if (unnamed.length === 0) return undefined;

  const when = byName.state === "on" ? "" : ", wherever `argNameBasedConstructorAutoMapping` is on";
  const [harm, outcome] =
    unnamed.length === constructor.declaration.parameters.length
      ? [`Every row of \`${symbol.name}\` comes back null, with no error${when}.`, "No column matches."]
      : [
          `MyBatis cannot build \`${symbol.name}\` from any row${when}.`,
          `It throws "Constructor auto-mapping of … failed because '[${reflectedNames(constructor, unnamed).join(", ")}]' were not found in the result set".`,
        ];
  return {
    severity: byName.state === "on" ? "error" : "warning",
    span: symbol.declaration.nameSpan,
    message: `${harm} ${NO_NAMES}, and MyBatis matches columns to this constructor by name. ${outcome} ${WAY_OUT}`,
    related: [
      ...relatedMappings(symbol.name, byName.state === "on" ? byName.governed : mappings),
      ...relatedSetting(byName.evidence),
    ],
    fixes: () => [addParams(constructor, unnamed)],
  };
}

function checkNamedArguments(symbol: ClassSymbol): RuleFinding | undefined {
  for (const map of namedArgumentMapsOf(symbol)) {
    const wanted = map.constructorArguments?.map(({ name }) => name) ?? [];
    const fitting = membersOf(symbol, "constructor").filter(
      ({ declaration: { parameters } }) => parameters.length === wanted.length,
    );
    const [constructor] = fitting;
    if (!constructor || fitting.length > 1) continue;
    const unnamed = parametersWithoutParam(constructor).filter(({ name }) => wanted.includes(name));
    if (unnamed.length === 0) continue;
    // A value-class parameter moves the annotations to a synthetic constructor, where they would not help.
    const keepsAnnotations = jvmConstructorsOf(symbol).every(({ origin }) => origin !== "constructor-accessor");
    return {
      severity: "error",
      span: symbol.declaration.nameSpan,
      message:
        `MyBatis stops at start-up: it cannot find the constructor of \`${symbol.name}\`. ` +
        `${NO_NAMES}, and a result map picks the constructor by the names of its arguments: ` +
        `"Failed to find a constructor in '${symbol.binaryName}' with arg names". ${WAY_OUT}`,
      related: [related(map, "This result map names the constructor's arguments")],
      fixes: () => [
        keepsAnnotations
          ? addParams(constructor, unnamed)
          : {
              title: ADD_PARAM,
              reason: "a value-class parameter would move the annotations to a synthetic constructor",
            },
      ],
    };
  }
  return undefined;
}

function checkMethod(method: FunctionSymbol): RuleFinding | undefined {
  const { declaration, owner } = method;
  if (declaration.body || owner?.declaration.classKind !== "interface") return undefined;
  const named = declaration.parameters.filter(({ type }) => !isNamed(resolveType(type, method), ...SPECIAL_PARAMETERS));
  const candidates = parametersWithoutParam(method).filter((parameter) => named.includes(parameter));
  const [first] = candidates;
  // A lone parameter answers to any name, unless MyBatis has to wrap it in a map.
  const isAlone = named.length === 1;
  if (!first || (isAlone && !isWrapped(first, method))) return undefined;

  const statements = statementsOf(method).map((statement) => ({ statement, names: namesReadBy(statement) }));
  const isRead = (name: string) => statements.some(({ names }) => names.has(name));
  const supplied = new Set(isAlone ? IMPLICIT_NAMES : declaration.parameters.map((each) => paramNameOf(each, method)));
  const missing = candidates.filter(
    ({ name }) => isRead(name) && !supplied.has(name) && !/^(arg|param)\d+$/.test(name),
  );
  if (missing.length === 0) return undefined;

  const names = missing.map(({ name }) => name);
  const readers = statements.filter((each) => names.some((name) => each.names.has(name)));
  const losesName = [...(isAlone ? IMPLICIT_NAMES : []), ...reflectedNames(method, missing)].some(isRead);
  return {
    severity: "error",
    span: declaration.nameSpan,
    message:
      `Calling \`${method.name}\` throws: its statement cannot find ${listedNames(names)}. ${NO_NAMES}: ` +
      `"Parameter '${names[0] ?? ""}' not found. Available parameters are […]". ${WAY_OUT}`,
    related: readers
      .filter(({ statement }) => statement.file !== method.file)
      .map(({ statement }) => related(statement, "The statement is here")),
    fixes: () => [
      losesName
        ? { title: ADD_PARAM, reason: "the statement also reads a parameter by a name that it would lose" }
        : addParams(method, missing),
    ],
  };
}
