import { addNoArgumentConstructor } from "../../fixes/constructors/no-argument-constructor";
import { registerKotlinModule } from "../../fixes/jackson/register-kotlin-module";
import type { Handover, Mapper } from "../../frameworks/common/mapper";
import { GSON } from "../../frameworks/gson";
import { hasCreator, isWrittenAsValue } from "../../frameworks/jackson/creators";
import { JACKSON } from "../../frameworks/jackson/mapper";
import { isJackson3, lacksKotlinModule } from "../../frameworks/jackson/mapper-setup";
import { MODEL_MAPPER } from "../../frameworks/modelmapper";
import { unaidedReads } from "../../frameworks/questions/handovers";
import { hasNoArgumentConstructor, isValueClass } from "../../jvm";
import { isJvmRecord } from "../../jvm/declarations/class-kinds";
import { isZeroValue } from "../../resolve/plain-values";
import { isPrimitive, typeOfSymbol } from "../../resolve/typing";
import { membersOf, symbolsIn, type ClassSymbol, type PropertySymbol } from "../../store/symbols";
import { descendantsOf } from "../../syntax/expressions";
import { hasModifier } from "../../syntax/records";
import type { RelatedLocation, Rule, RuleFinding } from "../rule";

/** Enough to show the pattern. */
const MAX_RELATED = 5;

const handoversInto = unaidedReads((root) => root.mapper !== JACKSON || lacksKotlinModule(root));

export const mapperSkipsConstructor: Rule = {
  id: "mapper-skips-constructor",
  summary: "Gson, Jackson or ModelMapper is handed a class with no constructor that it can use",
  concerns: (file) => file.language === "kotlin" && file.outline.types.length > 0 && handoversInto(file).length > 0,
  check: (file) => {
    const handovers = file.language === "kotlin" ? handoversInto(file) : [];
    return symbolsIn(file, "class").flatMap((symbol) => {
      const own = handovers.filter(({ target }) => target === symbol);
      if (own.length === 0 || !needsArguments(symbol)) return [];
      const by = (library: Mapper) => own.filter(({ mapper }) => mapper === library);
      return [
        underGson(symbol, by(GSON)),
        underJackson(symbol, by(JACKSON)),
        underModelMapper(symbol, by(MODEL_MAPPER)),
      ].filter((finding) => finding !== undefined);
    });
  },
  traces: [
    {
      pattern:
        /Cannot construct instance of `(?<class>[^`]+)` \((?:no Creators, like default construct|although at least one Creator exists\): cannot deserialize from Object)/,
      cause:
        "The class has no constructor without parameters, and this mapper lacks the Kotlin module, " +
        "which is what lets Jackson call a primary constructor.",
    },
    {
      pattern: /Failed to instantiate instance of destination (?<class>[\w.$]+)\. Ensure that/,
      cause:
        "ModelMapper needs a constructor without parameters. Kotlin generates one only where every parameter has a default.",
    },
    {
      pattern: /NullPointerException: Cannot invoke "kotlin\.Lazy\.getValue\(\)"/,
      cause:
        "The object was made without running a constructor, as Gson does with a class that has none without " +
        "parameters, so the delegate of its `by lazy` property was never made.",
    },
  ],
};

function needsArguments(symbol: ClassSymbol): boolean {
  const { declaration } = symbol;
  if (declaration.classKind !== "class" || isValueClass(symbol) || isJvmRecord(symbol)) return false;
  if (["abstract", "sealed", "inner"].some((keyword) => hasModifier(declaration, keyword))) return false;
  return hasNoArgumentConstructor(symbol) === "no";
}

function underGson(symbol: ClassSymbol, handovers: Handover[]): RuleFinding | undefined {
  const lost = handovers.length > 0 ? membersOf(symbol, "property").filter(isSetByConstructor) : [];
  const delegated = lost.find(({ declaration }) => declaration.delegate);
  const [first] = lost.filter(({ declaration }) => !declaration.delegate);
  const effects = [
    first &&
      `where the JSON lacks \`${first.name}\`, it is ${emptyValueOf(first)} instead of its ${first.parameter ? "default" : "initial value"}`,
    delegated && `reading the delegated \`${delegated.name}\` throws a NullPointerException`,
  ].filter(Boolean);
  if (effects.length === 0) return undefined;
  return {
    severity: "warning",
    span: symbol.declaration.nameSpan,
    message: `${noConstructor(symbol)}, so Gson makes the object without running any: ${effects.join(", and ")}. ${WAY_OUT}`,
    related: relatedTo(handovers),
    fixes: () => [addNoArgumentConstructor(symbol, false)].filter((fix) => fix !== undefined),
  };
}

/** Whether the constructor gives it a value that differs from an untouched field's. */
function isSetByConstructor(property: PropertySymbol): boolean {
  const { file, parameter, declaration } = property;
  const value = parameter?.defaultValue ?? declaration.initializer;
  if (!value) return declaration.delegate !== undefined;
  // `val tags = tags.toMutableList()` is as required as a constructor property, and has no default to lose.
  const isGiven = (name: string) => name === property.name && !parameter;
  if ([...descendantsOf(file.code(value))].some((each) => each.kind === "name" && isGiven(each.name))) return false;
  return !isZeroValue(file.slice(value), typeOfSymbol(property));
}

function emptyValueOf(property: PropertySymbol): string {
  const type = typeOfSymbol(property);
  if (!isPrimitive(type)) return "null";
  return type.kind === "class" && type.qualifiedName === "kotlin.Boolean" ? "false" : "zero";
}

function underJackson(symbol: ClassSymbol, all: Handover[]): RuleFinding | undefined {
  if (all.length === 0 || hasCreator(symbol) || isWrittenAsValue(symbol)) return undefined;
  // A constructor with one parameter takes a JSON string or number, which is how a nested wrapper is usually written.
  const takesScalar = membersOf(symbol, "constructor").some(({ declaration }) => declaration.parameters.length === 1);
  const handovers = all.filter((each) => !(takesScalar && each.within) && lacksKotlinModule(each));
  if (handovers.length === 0) return undefined;
  const isCertain = !takesScalar && handovers.some((each) => !each.within);
  return {
    severity: isCertain ? "error" : "warning",
    span: symbol.declaration.nameSpan,
    message:
      `${noConstructor(symbol)}, and is read by a Jackson mapper that lacks the Kotlin module. For a JSON object, Jackson ` +
      `throws "Cannot construct instance of \`${symbol.binaryName}\`". Register jackson-module-kotlin with the mapper.`,
    related: relatedTo(handovers),
    // Jackson 3 no longer sets final fields.
    fixes: () =>
      [registerKotlinModule(handovers), addNoArgumentConstructor(symbol, handovers.some(isJackson3))].filter(
        (fix) => fix !== undefined,
      ),
  };
}

function underModelMapper(symbol: ClassSymbol, handovers: Handover[]): RuleFinding | undefined {
  if (handovers.length === 0) return undefined;
  return {
    // A provider or a converter that is registered out of sight may build it.
    severity: "warning",
    span: symbol.declaration.nameSpan,
    message:
      `${noConstructor(symbol)}, so ModelMapper, unless it is given a provider or a converter, throws ` +
      `"Failed to instantiate instance of destination ${symbol.binaryName}". ${WAY_OUT}`,
    related: relatedTo(handovers),
    fixes: () => [addNoArgumentConstructor(symbol, true)].filter((fix) => fix !== undefined),
  };
}

const WAY_OUT = "Give every parameter a default, or add such a constructor.";

function noConstructor({ name }: ClassSymbol): string {
  return `The compiler gives \`${name}\` no constructor without parameters`;
}

function relatedTo(handovers: readonly Handover[]): RelatedLocation[] {
  return handovers.slice(0, MAX_RELATED).map(({ file, span, mapper, target, within }) => ({
    path: file.path,
    span,
    message: `${mapper.name} builds \`${target.name}\` here${within ? `, within \`${within.name}\`` : ""}.`,
  }));
}
