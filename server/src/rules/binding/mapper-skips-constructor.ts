import { addNoArgumentConstructor } from "../../fixes/constructors/no-argument-constructor";
import { registerKotlinModule } from "../../fixes/jackson/register-kotlin-module";
import { emptyValueOf, isSetByConstructor } from "../../frameworks/common/constructor-values";
import type { Handover, Mapper } from "../../frameworks/common/mapper";
import { FIRESTORE } from "../../frameworks/firestore/mapper";
import { GSON } from "../../frameworks/gson";
import { jacksonFailureOn } from "../../frameworks/jackson/instantiation";
import { JACKSON } from "../../frameworks/jackson/mapper";
import { generationOf, isJackson3, isPlain, lacksKotlinModule } from "../../frameworks/jackson/mapper-setup";
import { otherGenerationsModuleOf } from "../../frameworks/jackson/modules";
import { MODEL_MAPPER } from "../../frameworks/modelmapper";
import { generatedAdapterOn, MOSHI } from "../../frameworks/moshi/mapper";
import { lacksKotlinAdapter } from "../../frameworks/moshi/setup";
import { unaidedHandovers } from "../../frameworks/questions/handovers";
import { hasNoArgumentConstructor, isValueClass } from "../../jvm";
import { isJvmRecord } from "../../jvm/declarations/class-kinds";
import { typeOfSymbol } from "../../resolve/typing";
import { MultiMap } from "../../store/multi-map";
import { membersOf, symbolsIn, type ClassSymbol } from "../../store/symbols";
import { hasModifier } from "../../syntax/records";
import type { Rule, RuleFinding, Severity } from "../rule";
import { NULL_ARGUMENT } from "../trace-pattern";
import { relatedToHandovers } from "../wording/bindings";

type Found = Omit<RuleFinding, "span">;

interface Library {
  mapper: Mapper;
  /** Whether the mapper at this place is left to Java's view of the class. */
  isUnaided: (handover: Handover) => boolean;
  check: (symbol: ClassSymbol, handovers: Handover[]) => Found | undefined;
}

const isRead = ({ direction }: Handover) => direction === "read";

const LIBRARIES: readonly Library[] = [
  { mapper: GSON, isUnaided: isRead, check: underGson },
  { mapper: JACKSON, isUnaided: (each) => isRead(each) && lacksKotlinModule(each), check: underJackson },
  { mapper: MOSHI, isUnaided: lacksKotlinAdapter, check: underMoshi },
  { mapper: FIRESTORE, isUnaided: isRead, check: underFirestore },
  { mapper: MODEL_MAPPER, isUnaided: isRead, check: underModelMapper },
];

const handoversInto = unaidedHandovers((root) =>
  LIBRARIES.some(({ mapper, isUnaided }) => mapper === root.mapper && isUnaided(root)),
);

export const mapperSkipsConstructor: Rule = {
  id: "mapper-skips-constructor",
  summary: "A mapping library is handed a class whose constructor it cannot call as Kotlin does",
  concerns: (file) => file.language === "kotlin" && handoversInto(file).length > 0,
  check: (file) => {
    const handovers = new MultiMap<ClassSymbol, Handover>();
    for (const each of file.language === "kotlin" ? handoversInto(file) : []) handovers.add(each.target, each);
    return symbolsIn(file, "class").flatMap((symbol) =>
      LIBRARIES.flatMap(({ mapper, check }) => {
        const own = [...handovers.get(symbol)].filter((each) => each.mapper === mapper);
        const found = own.length > 0 && isOrdinary(symbol) ? check(symbol, own) : undefined;
        return found ? [{ related: relatedToHandovers(own), ...found, span: symbol.declaration.nameSpan }] : [];
      }),
    );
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
      pattern: NULL_ARGUMENT,
      needsFinding: true,
      fits: ({ frames }) => frames.some(({ className }) => className.includes("jackson")),
      cause:
        "This mapper lacks the Kotlin module, so for a key that the JSON lacks it passes null, whatever the default.",
    },
    {
      pattern: /Cannot serialize Kotlin type (?<class>[\w.$]*\w)/,
      cause: "Moshi binds a Kotlin class only with a generated adapter, or with `KotlinJsonAdapterFactory`.",
    },
    ...[
      /Failed to instantiate instance of destination (?<class>[\w.$]+)\. Ensure that/,
      /Could not deserialize object\. Class (?<class>[\w.$]+) does not define a no-argument constructor/,
    ].map((pattern) => ({
      pattern,
      cause:
        "The library needs a constructor without parameters. Kotlin generates one only where every parameter has a default.",
    })),
    {
      pattern: /NullPointerException: Cannot invoke "kotlin\.Lazy\.getValue\(\)"/,
      cause:
        "The object was made without running a constructor, as Gson does with a class that has none without " +
        "parameters, so the delegate of its `by lazy` property was never made.",
    },
  ],
};

function isOrdinary(symbol: ClassSymbol): boolean {
  const { declaration } = symbol;
  if (declaration.classKind !== "class" || isValueClass(symbol) || isJvmRecord(symbol)) return false;
  return !["abstract", "sealed", "inner"].some((keyword) => hasModifier(declaration, keyword));
}

const needsArguments = (symbol: ClassSymbol) => hasNoArgumentConstructor(symbol) === "no";

/** The data may never hold a value for a property. */
const severityOf = (handovers: readonly Handover[]): Severity =>
  handovers.some(({ within }) => !within) ? "error" : "warning";

const NO_CONSTRUCTOR = "It has no constructor without parameters";
const WAY_OUT = "Give every parameter a default, or add such a constructor.";

function underGson(symbol: ClassSymbol): Found | undefined {
  const lost = needsArguments(symbol) ? membersOf(symbol, "property").filter(isSetByConstructor) : [];
  const delegated = lost.find(({ declaration }) => declaration.delegate);
  const first = lost.find(({ declaration }) => !declaration.delegate);
  const harms = [
    first &&
      `Where the JSON lacks it, Gson leaves \`${symbol.name}.${first.name}\` ${emptyValueOf(typeOfSymbol(first))} ` +
        `instead of its ${first.parameter ? "default" : "initial value"}.`,
    delegated &&
      `In a \`${symbol.name}\` from Gson, the delegated \`${delegated.name}\` throws a NullPointerException.`,
  ].filter(Boolean);
  if (harms.length === 0) return undefined;
  return {
    severity: "warning",
    message: `${harms.join(" ")} The class has no constructor without parameters, so Gson runs none. ${WAY_OUT}`,
    fixes: () => [addNoArgumentConstructor(symbol, false)],
  };
}

function underJackson(symbol: ClassSymbol, all: Handover[]): Found | undefined {
  const failures = all.flatMap((handover) => jacksonFailureOn(handover) ?? []);
  const [failure] = failures;
  if (!failure) return undefined;
  const handovers = failures.filter(({ kind }) => kind === failure.kind).map(({ handover }) => handover);
  const generation = generationOf(failure.handover);
  const other = isPlain(failure.handover) ? undefined : otherGenerationsModuleOf(failure.handover.file, generation);
  const cause = other
    ? `This mapper is Jackson ${generation}, and the build's Kotlin module is for the other generation`
    : "This mapper lacks the Kotlin module";
  const wayOut = `Register ${other ? "its own " : ""}jackson-module-kotlin.`;
  const found = {
    severity: "warning" as const,
    related: [...relatedToHandovers(handovers), ...(other ? [{ ...other, message: "The other module is here." }] : [])],
    fixes: () => [registerKotlinModule(handovers)],
  };
  if (failure.kind === "no-creator") {
    return {
      ...found,
      severity: failure.takesScalar ? "warning" : severityOf(handovers),
      message:
        `Jackson cannot read a \`${symbol.name}\` from a JSON object. ${cause}, and the class has no constructor ` +
        `without parameters, so it throws "Cannot construct instance of \`${symbol.binaryName}\`". ${wayOut}`,
      // Jackson 3 no longer sets final fields.
      fixes: () => [...found.fixes(), addNoArgumentConstructor(symbol, handovers.some(isJackson3))],
    };
  }
  const name = `\`${symbol.name}.${failure.property.name}\``;
  if (failure.kind === "final-field") {
    const how = "so it calls the constructor without parameters, and Jackson 3 sets no `val` afterwards";
    return {
      ...found,
      message: `Jackson ignores the JSON for ${name}, which keeps its default. ${cause}, ${how}. ${wayOut}`,
    };
  }
  const type = typeOfSymbol(failure.property);
  const empty = emptyValueOf(type);
  const then = empty === "null" && !type.nullable ? ', which throws "Parameter specified as non-null is null"' : "";
  return {
    ...found,
    message: `Where the JSON lacks ${name}, Jackson ignores its default. ${cause}, so it passes ${empty}${then}. ${wayOut}`,
  };
}

function underMoshi(symbol: ClassSymbol, handovers: Handover[]): Found | undefined {
  if (generatedAdapterOn(symbol)) return undefined;
  return {
    severity: severityOf(handovers),
    message:
      `Moshi cannot read or write \`${symbol.name}\`. This Moshi has no adapter for Kotlin classes, and throws ` +
      `"Cannot serialize Kotlin type ${symbol.binaryName}". Add \`KotlinJsonAdapterFactory\`, or generate an adapter ` +
      "with `@JsonClass(generateAdapter = true)`.",
  };
}

function underFirestore(symbol: ClassSymbol, handovers: Handover[]): Found | undefined {
  if (!needsArguments(symbol)) return undefined;
  return {
    severity: severityOf(handovers),
    message:
      `Firestore cannot read a document into \`${symbol.name}\`. ${NO_CONSTRUCTOR}, so Firestore throws ` +
      `"does not define a no-argument constructor". ${WAY_OUT}`,
    fixes: () => [addNoArgumentConstructor(symbol, false)],
  };
}

function underModelMapper(symbol: ClassSymbol): Found | undefined {
  if (!needsArguments(symbol)) return undefined;
  return {
    // A provider or a converter that is registered out of sight may build it.
    severity: "warning",
    message:
      `ModelMapper cannot make a \`${symbol.name}\`, unless it has a provider or a converter. ${NO_CONSTRUCTOR}, so ` +
      `ModelMapper throws "Failed to instantiate instance of destination ${symbol.binaryName}". ${WAY_OUT}`,
    fixes: () => [addNoArgumentConstructor(symbol, true)],
  };
}
