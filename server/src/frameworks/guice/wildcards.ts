/** Guice matches a binding by its whole generic type. A provider's result has no wildcard, and a parameter may. */
import { factsOf } from "../../builds";
import { genericTypeOf, javaGenericName, jvmMembersOf, type GenericType } from "../../jvm";
import { signatureText } from "../../jvm/generics/generic-types";
import { escaped } from "../../prose";
import {
  annotationConstant,
  annotationName,
  annotationsOf,
  hasAnnotation,
  type AnnotationUse,
} from "../../resolve/annotations";
import { factIndex } from "../../store/fact-index";
import type { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import type { Project } from "../../store/project";
import { symbolsIn, withNested, type DeclarationSymbol, type FunctionSymbol } from "../../store/symbols";
import { isNamed } from "../../store/types";
import { aliasesOf, vocabulary } from "../../store/vocabulary";
import {
  fieldOf,
  parameterSlotsOf,
  type Demands,
  type Evidence,
  type Slot,
  type WildcardDemand,
} from "../common/member-demands";
import { guiceInjectOn, isQualifier } from "./injection-points";
import { GUICE_INJECT, NAMED, PROVIDERS, PROVIDES } from "./names";

const MARKERS = vocabulary([GUICE_INJECT, PROVIDES]);

export const guiceWildcards: Demands<WildcardDemand> = {
  concerns: (file) =>
    MARKERS.occursIn(file) &&
    (file.text.includes("com.google.inject") || factsOf(file).libraries.guice.value === "yes") &&
    [...providedNames(file.project)].some((name) => file.mentions(name)),
  madeIn: (file) =>
    withNested(file.symbols)
      .flatMap(injectedSlotsOf)
      .map((slot) => ({
        ...slot,
        framework: "Guice",
        fails: "cannot inject",
        thrown: "No implementation for",
        confirm: () => mismatchedProviderOf(slot, file),
      })),
};

function injectedSlotsOf(symbol: DeclarationSymbol): Slot[] {
  if (symbol.kind === "function" || symbol.kind === "constructor")
    return guiceInjectOn(symbol) || hasAnnotation(symbol, PROVIDES) ? parameterSlotsOf(symbol) : [];
  const inject = symbol.kind === "property" && guiceInjectOn(symbol);
  if (!inject) return [];
  const isOnSetter = inject.syntax.target === "set";
  const member = isOnSetter
    ? jvmMembersOf(symbol).find((each) => each.member.origin === "setter")?.member
    : fieldOf(symbol);
  return member ? [{ member, parameter: member.parameters[0] }] : [];
}

interface Provider {
  symbol: FunctionSymbol;
  type: GenericType;
}

/** The key under which every provider is listed too. */
const ANY = "";

/** By their qualifier and their type less its wildcards. */
const genericProviders = factIndex<Provider>({
  vocabulary: vocabulary([PROVIDES]),
  concerns: ({ text }) => text.includes("com.google.inject"),
  collect: (file) =>
    symbolsIn(file, "function").flatMap((symbol) => {
      const method = hasAnnotation(symbol, PROVIDES) ? jvmMembersOf(symbol)[0]?.member : undefined;
      const type = method && genericTypeOf(method);
      const key = type?.kind === "class" && type.arguments.length > 0 && keyOf(type, annotationsOf(symbol));
      return type && key ? [key, ANY].map((each) => [each, { symbol, type }] as const) : [];
    }),
});

/** The last name in each provider's type, and its aliases. A file without one cannot ask for that type. */
const providedNames = memoize((project: Project) => {
  const names = genericProviders(project, ANY).map(({ symbol: { file, declaration }, type }) => {
    const written = declaration.returnType ? file.slice(declaration.returnType.span) : javaGenericName(type);
    return written.match(/\w+/g)?.at(-1) ?? "";
  });
  return new Set([...new Set(names)].flatMap((name) => [...aliasesOf(project, name)]));
});

function keyOf(type: GenericType, annotations: readonly AnnotationUse[]): string | undefined {
  const qualifiers = annotations
    .filter(isQualifier)
    .map(
      (use) => `${isNamed(use.type, ...NAMED) ? "" : annotationName(use)}(${annotationConstant(use, "value") ?? ""})`,
    );
  const signature = signatureText(type);
  return signature === null ? undefined : `${qualifiers.join()} ${signature.replace(/[+-]/g, "")}`;
}

/** A provider that differs in wildcards alone, where no other binding may be the one that is asked for. */
function mismatchedProviderOf({ member, parameter }: Slot, { project }: SourceFile): Evidence | undefined {
  const asked = providedBy(genericTypeOf(member, parameter));
  const { annotations } = parameter ?? member;
  if (annotations.some(({ syntax }) => syntax.name.at(-1) === "Assisted")) return undefined;
  const key = keyOf(asked, annotations);
  const providers = key === undefined ? [] : genericProviders(project, key);
  const [first] = providers;
  if (!first || providers.some(({ type }) => signatureText(type) === signatureText(asked))) return undefined;
  // Kotlin gives the type argument of a `TypeLiteral`, or of a reified function, its wildcards.
  const words = javaGenericName(first.type).match(/\w+/g) ?? [];
  const literal = new RegExp(`(Literal|\\bbind\\w*|\\bkey)<${words.map(escaped).join("\\W+(?:out |extends )?")}\\W`);
  if (project.sourcesMentioning(words.at(-1) ?? "").some(({ text }) => literal.test(text))) return undefined;
  const { file, declaration } = first.symbol;
  return { file, span: declaration.nameSpan, says: `This binds \`${javaGenericName(first.type)}\`` };
}

/** What a `Provider<T>` asks for. */
function providedBy(type: GenericType): GenericType {
  return (type.kind === "class" && PROVIDERS.includes(type.binaryName) && type.arguments[0]?.type) || type;
}
