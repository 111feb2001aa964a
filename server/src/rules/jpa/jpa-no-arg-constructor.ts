import { factsOf } from "../../builds";
import { isBefore } from "../../builds/versions";
import { generateConstructor, isSkippedByPlugin } from "../../fixes/jpa/no-arg-plugin";
import { finalAccessorsOf } from "../../frameworks/jpa/final-accessors";
import { declaresClassWith, isEntity, namespaceOf } from "../../frameworks/jpa/mapping";
import { EMBEDDABLE, ENTITY } from "../../frameworks/jpa/names";
import { isManagedByJpa, mayBeRepairedByEnhancer } from "../../frameworks/jpa/provider";
import {
  CUSTOM_INSTANTIATION,
  embeddingsOf,
  lazyReferencesTo,
  mayBeEmbedded,
  type Embedding,
} from "../../frameworks/jpa/references";
import { hasNoArgumentConstructor, isValueClass, jvmClassOf } from "../../jvm";
import { hasAnnotation } from "../../resolve/annotations";
import { membersOf, symbolsIn, type ClassSymbol } from "../../store/symbols";
import { vocabulary } from "../../store/vocabulary";
import { hasModifier } from "../../syntax/records";
import type { RelatedLocation, Rule, RuleFinding } from "../rule";
import { placeOf, related } from "../wording";

const FOR_ENTITY = "No default constructor for entity";
const FOR_EMBEDDABLE = "Unable to locate constructor for embeddable";
const FOR_PROXY = "no public, protected or package-private default constructor was found for entity";

/** Before this version, Hibernate creates embeddables as it does entities, and so knows nothing of records. */
const EMBEDDABLE_INSTANTIATORS = "6.0";

const mappedNames = vocabulary([...ENTITY, ...EMBEDDABLE]);

const CAUSE =
  "A Kotlin class has a no-argument constructor only if every parameter has a default, or a compiler plugin adds one.";

export const jpaNoArgConstructor: Rule = {
  id: "jpa-no-arg-constructor",
  summary: "An entity, embeddable or id class has no no-argument constructor, so JPA cannot create it",
  concerns: (file) => declaresClassWith(mappedNames, file) || (file.language === "kotlin" && mayBeEmbedded(file)),
  check: (file) => (file.language === "kotlin" ? symbolsIn(file, "class").flatMap(checkClass) : []),
  traces: [FOR_ENTITY, FOR_EMBEDDABLE, FOR_PROXY].map((text) => ({
    pattern: new RegExp(`${text}[\\s:']+(?<class>[^\\s:']*[^\\s:'.])`),
    cause: CAUSE,
  })),
};

/** Why Hibernate needs the constructor. */
interface Need {
  /** Completes "Hibernate throws …". */
  failure: string;
  /** The class whose annotations say which JPA package is in use. */
  mapped: ClassSymbol;
  related: RelatedLocation[];
}

function checkClass(symbol: ClassSymbol): RuleFinding[] {
  const { file, declaration } = symbol;
  if (declaration.classKind !== "class" || isValueClass(symbol)) return [];
  if (hasNoArgumentConstructor(symbol) !== "no") return [];
  const need = isEntity(symbol) ? needOfEntity(symbol) : needOfEmbeddable(symbol);
  if (!need || !isManagedByJpa(need.mapped.file) || mayBeRepairedByEnhancer(file)) return [];
  return [
    {
      severity: "error",
      span: declaration.nameSpan,
      message: `Hibernate cannot create \`${symbol.name}\`, which has no no-argument constructor. It throws ${need.failure}. ${wayOut(symbol, need)}`,
      related: need.related,
      fixes: () => [generateConstructor(symbol, namespaceOf(need.mapped)) ?? []].flat(),
    },
  ];
}

function needOfEntity(entity: ClassSymbol): Need | undefined {
  if (!isAbstract(entity)) return { failure: `"${FOR_ENTITY}" when it loads one`, mapped: entity, related: [] };
  // Only a proxy is ever made of an abstract entity.
  const [reference] = lazyReferencesTo(entity);
  if (!reference || finalAccessorsOf(entity).length > 0) return undefined;
  return {
    failure: `"${FOR_PROXY}" when it makes a proxy`,
    mapped: entity,
    related: [placeOf(reference.attribute, "needs a proxy")],
  };
}

function needOfEmbeddable(symbol: ClassSymbol): Need | undefined {
  const embeddings = embeddingsOf(symbol);
  const plain = embeddings.find(({ instantiates }) => !instantiates);
  const mapped = hasAnnotation(symbol, ...EMBEDDABLE) ? symbol : plain?.owner;
  if (!mapped || isAbstract(symbol) || (embeddings.length > 0 && !plain)) return undefined;
  if ([symbol, ...membersOf(symbol, "constructor")].some((each) => hasAnnotation(each, ...CUSTOM_INSTANTIATION)))
    return undefined;

  const { version } = factsOf(mapped.file).libraries.hibernate;
  const isOld = version === undefined ? namespaceOf(mapped) === "javax" : isBefore(version, EMBEDDABLE_INSTANTIATORS);
  if (!isOld && jvmClassOf(symbol).kind === "record") return undefined;
  const failure = `"${isOld ? FOR_ENTITY : FOR_EMBEDDABLE}" when it needs an instance of this ${plain?.role ?? "embeddable"}`;
  return { failure, mapped, related: plain ? [placeOfEmbedding(plain)] : [] };
}

function placeOfEmbedding(embedding: Embedding): RelatedLocation {
  const { attribute, owner } = embedding;
  return attribute ? placeOf(attribute, "embeds it") : related(embedding, `It is the id class of \`${owner.name}\``);
}

function isAbstract({ declaration }: ClassSymbol): boolean {
  return hasModifier(declaration, "abstract") || hasModifier(declaration, "sealed");
}

function wayOut(symbol: ClassSymbol, { mapped }: Need): string {
  if (hasModifier(symbol.declaration, "inner")) return "An inner class cannot have one: remove `inner`.";
  if (jvmClassOf(symbol).kind === "record") return "Remove `@JvmRecord`, or use Hibernate 6.2 or later.";
  if (isSkippedByPlugin(symbol))
    return "Its defaults do not produce one here, and keep the no-arg plugin from adding one: write one.";
  return mapped === symbol
    ? "Apply the JPA compiler plugin (`plugin.jpa`), which generates one."
    : "The JPA compiler plugin (`plugin.jpa`) generates one only for annotated classes: mark it `@Embeddable`, or give every parameter a default.";
}
