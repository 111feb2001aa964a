import { factsOf } from "../../builds";
import { JPA_PLUGIN_OPENS } from "../../builds/presets";
import { isBefore } from "../../builds/versions";
import { configureAllOpen, openEntity } from "../../fixes/jpa/open-entity";
import {
  finalAccessorsOf,
  isLoggedAtStartUp,
  needsProxy,
  ownFinalAccessorsOf,
  type FinalAccessor,
} from "../../frameworks/jpa/final-accessors";
import { isEntity, mayDeclareEntity, type Association } from "../../frameworks/jpa/mapping";
import { mayUseHibernate } from "../../frameworks/jpa/provider";
import { lazyReferencesTo } from "../../frameworks/jpa/references";
import { isFinal } from "../../jvm";
import { symbolsIn, type ClassSymbol } from "../../store/symbols";
import { hasModifier } from "../../syntax/records";
import type { Rule, RuleFinding } from "../rule";
import { placeOf } from "../wording";

/** An entity may be the target of hundreds of associations; a few make the point. */
const MAX_PLACES_SHOWN = 5;

export const jpaFinalEntity: Rule = {
  id: "jpa-final-entity",
  summary: "A final entity, or a final getter, keeps Hibernate from loading the entity lazily",
  concerns: mayDeclareEntity,
  check: (file) => (file.language === "kotlin" ? symbolsIn(file, "class").flatMap(checkClass) : []),
  traces: [
    {
      pattern: /(?:Getter|Setter) methods of lazy classes cannot be final: (?<class>[^\s#]+)#(?<member>\w+)/,
      cause:
        "Kotlin's getters and setters are final unless the property is open. Hibernate builds no proxy for an " +
        "entity that has one, so lazy associations to it load eagerly.",
    },
  ],
};

function checkClass(entity: ClassSymbol): RuleFinding[] {
  if (!isEntity(entity) || !mayUseHibernate(entity.file)) return [];
  const references = lazyReferencesTo(entity);
  if (references.length === 0 && !isLoggedAtStartUp(entity)) return [];
  const isClosed = isFinal(entity) === "yes";
  // What it inherits from another entity is logged for that one too, and reported there.
  const accessors = references.length > 0 ? finalAccessorsOf(entity) : ownFinalAccessorsOf(entity);
  if ((!isClosed && accessors.length === 0) || !needsProxy(entity)) return [];

  const blamed = isClosed ? [] : [...new Set(accessors.map(({ attribute }) => attribute))];
  const provider = references.length > 0 ? undefined : factsOf(entity.file).libraries.hibernate.evidence;
  return [
    {
      severity: "warning",
      span: entity.declaration.nameSpan,
      message: `${harm(entity, references)} ${cause(entity, isClosed ? undefined : accessors[0])} ${wayOut(entity, accessors)}`,
      related: [
        ...references.slice(0, MAX_PLACES_SHOWN).map(({ attribute }) => placeOf(attribute, "is declared lazy")),
        ...blamed.slice(0, MAX_PLACES_SHOWN).map((attribute) => placeOf(attribute, "is final")),
        ...(provider ? [{ ...provider, message: "Hibernate comes from here" }] : []),
      ],
      fixes: () => [configureAllOpen, openEntity].map((fix) => fix(entity, finalAccessorsOf(entity))),
    },
  ];
}

function harm({ file, name }: ClassSymbol, references: readonly Association[]): string {
  const [first] = references.slice(0, 1).map(({ attribute }) => `\`${attribute.owner?.name}.${attribute.name}\``);
  const subject = references.length > 1 ? `${first} and ${references.length - 1} more` : first;
  if (factsOf(file).libraries.quarkus.value === "yes") {
    const laziness = first ? ` Only its bytecode enhancement can keep ${subject} lazy.` : "";
    return `Quarkus warns at each start-up that it can build no proxy for \`${name}\`.${laziness}`;
  }
  if (!first) return `Hibernate logs HHH000305 at each start-up, and can never load \`${name}\` lazily.`;
  return `\`${name}\` will load eagerly, though ${subject} ${references.length > 1 ? "are" : "is"} declared lazy.`;
}

function cause({ name }: ClassSymbol, accessor: FinalAccessor | undefined): string {
  if (!accessor) return `\`${name}\` compiles to a final class, so Hibernate cannot subclass it for a proxy.`;
  const method = `${accessor.attribute.owner?.name}.${accessor.name}`;
  const logged = `"${accessor.kind} methods of lazy classes cannot be final"`;
  return `The class is open, but \`${method}\` compiles to a final method, so Hibernate logs ${logged} and builds no proxy.`;
}

function wayOut(entity: ClassSymbol, accessors: readonly FinalAccessor[]): string {
  const symbols = [entity, ...accessors.map(({ attribute }) => attribute)];
  if (symbols.some(({ declaration }) => hasModifier(declaration, "final"))) return "Make it open instead of `final`.";
  const isOld = isBefore(factsOf(entity.file).kotlinVersion.value, JPA_PLUGIN_OPENS);
  const plugin = isOld
    ? `Configure the all-open plugin for entities (\`plugin.jpa\` does so only from Kotlin ${JPA_PLUGIN_OPENS})`
    : "Configure the all-open plugin for entities";
  return hasModifier(entity.declaration, "data")
    ? `${plugin}.`
    : `${plugin}, or make the class and its properties \`open\`.`;
}
