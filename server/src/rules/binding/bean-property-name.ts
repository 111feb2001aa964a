import { nameForFirestore, nameForJackson, respellAlias, respellKey } from "../../fixes/binding/property-names";
import type { Handover, Mapper } from "../../frameworks/common/mapper";
import { mayHaveUnusualGetters, unusualGetterOf, type UnusualGetter } from "../../frameworks/common/property-name";
import { FIRESTORE } from "../../frameworks/firestore/mapper";
import { JACKSON } from "../../frameworks/jackson/mapper";
import { lacksKotlinModule } from "../../frameworks/jackson/mapper-setup";
import { statedNameOf } from "../../frameworks/jackson/property-names";
import { mayHoldBoundClass } from "../../frameworks/questions/handovers";
import { handoversNaming, renamingsOf, type Renaming } from "../../frameworks/questions/property-names";
import { PROPERTIES_BINDER } from "../../frameworks/spring-boot/configuration-properties";
import { misspeltKeyOf } from "../../frameworks/spring-boot/keys";
import { aliasesIn, PROJECTIONS } from "../../frameworks/spring-data/projections";
import { hasBackingField } from "../../jvm";
import { symbolsIn } from "../../store/symbols";
import type { Rule, RuleFinding } from "../rule";
import { related } from "../wording";
import { relatedToBinding, relatedToHandovers } from "../wording/bindings";

export const beanPropertyName: Rule = {
  id: "bean-property-name",
  summary: "A framework derives another name from a property's accessors than the one in the source",
  concerns: (file) => mayHaveUnusualGetters(file) && mayHoldBoundClass(file),
  check: (file) =>
    (mayHaveUnusualGetters(file) ? symbolsIn(file, "property") : [])
      .flatMap((property) => unusualGetterOf(property) ?? [])
      .flatMap((getter) => {
        const renamings = renamingsOf(getter);
        const by = (mapper: Mapper) => renamings.filter(({ handover }) => handover.mapper === mapper);
        return [
          underJackson(getter, by(JACKSON)),
          underFirestore(getter, by(FIRESTORE)),
          underProjection(getter, by(PROJECTIONS)),
          underBoot(getter),
        ].flatMap((found) => (found ? [{ ...found, span: getter.property.declaration.nameSpan }] : []));
      }),
  traces: [
    {
      pattern: /Return value is null but must not be null[^]*?\$Proxy\d+\.(?<member>is[A-Z]\w*)\(/,
      needsFinding: true,
      cause: "Spring Data looks for a projection's `isActive` under the alias `active`, which the query may not give.",
    },
    {
      pattern:
        /Unrecognized (?:field|property) "(?<member>is[A-Z]\w*|[a-z][A-Z]\w*|\w+[$-][\w$-]+)" \(class (?<class>[\w.$]+)\)/,
      needsFinding: true,
      cause: "Jackson derives a key from the property's accessors, and that is not the name in the source.",
    },
    {
      pattern: /Invoked method .* (?<class>[\w.$]+)\.(?<member>is\w+)\(\) is no accessor method/,
      cause: "A Kotlin property named `is…` keeps that name as its getter, which JavaBeans allow for `boolean` alone.",
    },
  ],
};

type Found = Omit<RuleFinding, "span">;

function causeOf({ member, cause }: UnusualGetter): string {
  const why = {
    internal: "Being `internal`, it has the getter",
    "value-class": "Its type is a value class, so it has the getter",
  };
  return `${cause === "internal" || cause === "value-class" ? why[cause] : "It has the getter"} \`${member.name}()\``;
}

const placesOf = (renamings: readonly Renaming[]) => renamings.map(({ handover }) => handover);

function underJackson(getter: UnusualGetter, renamings: Renaming[]): Found | undefined {
  const first = renamings.find(({ handover }) => handover.direction === "written") ?? renamings[0];
  if (!first) return undefined;
  const { property, cause } = getter;
  const { name, handover } = first;
  const harm =
    name === undefined
      ? `Jackson leaves \`${property.name}\` out of the JSON.`
      : handover.direction === "written"
        ? `Jackson writes \`${property.name}\` under the key "${name}".`
        : `Jackson reads \`${property.name}\` from the key "${name}". Its own name is ignored, or an "Unrecognized field".`;
  const needsModule = (cause === "is-prefix" || cause === "value-class") && lacksKotlinModule(handover);
  const how = statedNameOf(property)
    ? "which Jackson does not link to the `@JsonProperty`"
    : `and ${needsModule ? "without its Kotlin module " : ""}Jackson goes by that`;
  // With no module, a mangled setter stays apart from the named getter.
  const isCured = cause !== "value-class" || renamings.every((each) => each.handover.direction === "written");
  const wayOut = isCured ? "Name it with `@get:JsonProperty`." : "Register the Kotlin module.";
  return {
    severity: "warning",
    message: `${harm} ${causeOf(getter)}, ${how}. ${wayOut}`,
    related: relatedToHandovers(placesOf(renamings)),
    fixes: () => [isCured ? nameForJackson(getter) : undefined],
  };
}

function underFirestore(getter: UnusualGetter, renamings: Renaming[]): Found | undefined {
  const { property } = getter;
  const [first] = renamings;
  const goes = (direction: Handover["direction"]) => renamings.some(({ handover }) => handover.direction === direction);
  const isStored = hasBackingField(property);
  if (!first || (!isStored && !goes("written"))) return undefined;
  const isLost = isStored && !property.declaration.mutable;
  // A `var` comes back as it went, so the name matters only to whatever else uses the documents.
  const isRoundTrip = !isLost && goes("read") && goes("written");
  const isQueried = placesOf(renamings).some(({ file }) => file.text.includes(`"${property.name}"`));
  const then = isLost ? ", and never reads it back" : `, and ignores a field "${property.name}"`;
  return {
    severity: isRoundTrip && !isQueried ? "info" : "warning",
    message:
      `Firestore stores \`${property.name}\` as "${first.name ?? ""}"${then}. ` +
      `${causeOf(getter)}, and Firestore goes by that. Name it with \`@get:PropertyName\`.`,
    related: relatedToHandovers(placesOf(renamings)),
    fixes: () => [nameForFirestore(getter, first.handover.file)],
  };
}

function underProjection(getter: UnusualGetter, renamings: Renaming[]): Found | undefined {
  const { property, member, stem } = getter;
  const name = renamings[0]?.name;
  if (renamings.length === 0 || member.type.descriptor === null) return undefined;
  if (name === undefined) {
    return {
      severity: "error",
      message:
        `Reading \`${property.name}\` of this projection throws "is no accessor method". ${causeOf(getter)}, which ` +
        `counts as one only for a \`Boolean\` that cannot be null. Declare \`fun getIs${stem}()\` instead.`,
      related: relatedToHandovers(placesOf(renamings)),
    };
  }
  const [alias] = placesOf(renamings)
    .filter((handover) => aliasesIn(handover, name).length === 0)
    .flatMap((handover) => aliasesIn(handover, property.name).map((span) => ({ file: handover.file, span })));
  if (!alias) return undefined;
  return {
    severity: "error",
    message:
      `\`${property.name}\` gets no value from the column that is aliased for it. ${causeOf(getter)}, so Spring Data ` +
      `looks for \`${name}\`, and throws "Return value is null but must not be null". Change the alias to \`${name}\`.`,
    related: [related(alias, "The query gives this alias.")],
    fixes: () => [respellAlias(alias, name)],
  };
}

function underBoot(getter: UnusualGetter): Found | undefined {
  const { property } = getter;
  for (const handover of handoversNaming(getter)) {
    const key = handover.mapper === PROPERTIES_BINDER ? misspeltKeyOf(getter, handover) : undefined;
    if (!key) continue;
    const cause =
      key.method === "setters"
        ? `${causeOf(getter)}, and this class is bound through its accessors.`
        : "This class is bound through its constructor, whose parameters keep their `is`.";
    const wayOut = key.wanted ? `Spell the key \`${key.wanted}\`.` : "Make it a public property of a plain type.";
    return {
      severity: "warning",
      message: `Spring Boot does not set \`${property.name}\` from the key \`${key.given}\`. ${cause} ${wayOut}`,
      related: [related(key, "This key is ignored."), relatedToBinding(handover)],
      fixes: () => [respellKey(key)],
    };
  }
  return undefined;
}
