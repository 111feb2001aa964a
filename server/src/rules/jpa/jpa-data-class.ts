import { identityFixes } from "../../fixes/jpa/identity-methods";
import { cycleThrough } from "../../frameworks/jpa/cycles";
import {
  associationsReadBy,
  constructorPropertiesOf,
  generatedMethodsOf,
  unseenSuperclassOf,
} from "../../frameworks/jpa/generated-methods";
import { idsOf, isAssignedOnSave } from "../../frameworks/jpa/ids";
import { isEntity, mayDeclareDataEntity } from "../../frameworks/jpa/mapping";
import { isManagedByJpa } from "../../frameworks/jpa/provider";
import { isFinal } from "../../jvm";
import { symbolsIn, type ClassSymbol } from "../../store/symbols";
import { hasModifier } from "../../syntax/records";
import type { RelatedLocation, Rule, RuleFinding } from "../rule";
import { placeOf } from "../wording";

export const jpaDataClass: Rule = {
  id: "jpa-data-class",
  summary: "A JPA entity is a data class, whose generated equals, hashCode and toString do not suit an entity",
  concerns: mayDeclareDataEntity,
  check: (file) => symbolsIn(file, "class").flatMap(checkClass),
  traces: [
    {
      pattern: thrownInObjectMethod("StackOverflowError"),
      cause:
        "A data class's generated `toString`, `hashCode` and `equals` call those of every constructor property. " +
        "Two entities that hold each other there call each other without end.",
    },
    {
      pattern: thrownInObjectMethod("LazyInitializationException"),
      cause:
        "A data class's generated `toString`, `hashCode` and `equals` read every constructor property. " +
        "A lazy association among them must then be loaded, which needs an open session.",
    },
    {
      pattern:
        /LazyInitializationException(?=[^]{0,4000}?\bat (?:\S*\/)?(?<class>[^\s(/]+)\$HibernateProxy\S*\.(?:hashCode|equals)\()/,
      cause:
        "A data class overrides `equals` and `hashCode`, so a proxy has to load its row to answer them, " +
        "which needs an open session.",
    },
  ],
};

/** Both exceptions have many other causes, so a frame of the application's own must show one of the three methods. */
function thrownInObjectMethod(exception: string): RegExp {
  const ownClass = String.raw`(?!java\.|kotlin\.|org\.hibernate\.|\S*\$HibernateProxy)[^\s(/]+`;
  const frame = String.raw`\bat (?:\S*/)?(?<class>${ownClass})\.(?:toString|hashCode|equals)\(`;
  return new RegExp(`${exception}(?=[^]{0,4000}?${frame})`);
}

/** Of a circle of associations. */
const MAX_STEPS_SHOWN = 4;

interface Fault {
  /** A sentence that names the entity. The first fault's leads the message. */
  harm: string;
  sentence: string;
  related: RelatedLocation[];
  /** It fails whenever the method is called. */
  certain?: boolean;
}

function checkClass(symbol: ClassSymbol): RuleFinding[] {
  if (!hasModifier(symbol.declaration, "data") || !isEntity(symbol) || !isManagedByJpa(symbol.file)) return [];
  const recursion = recursionIn(symbol);
  const faults = [recursion, unstableHashIn(symbol) ?? valueEqualityIn(symbol), lazyLoadIn(symbol)].filter(
    (fault) => fault !== undefined,
  );
  const [worst] = faults;
  if (!worst) return [];
  const unseen = unseenSuperclassOf(symbol);
  const sentences = [
    worst.harm,
    ...faults.map(({ sentence }) => sentence),
    unseen === undefined
      ? "Write these methods by hand, from the id."
      : `Unless \`${unseen}\` makes these methods final, write them by hand, from the id.`,
  ];
  return [
    {
      severity: recursion?.certain ? "error" : "warning",
      span: symbol.declaration.nameSpan,
      message: sentences.join(" "),
      related: faults.flatMap(({ related }) => related),
      fixes: () =>
        unseen === undefined
          ? identityFixes(symbol)
          : [{ title: "Generate `equals`, `hashCode` and `toString`", reason: `\`${unseen}\` may make them final` }],
    },
  ];
}

function recursionIn(entity: ClassSymbol): Fault | undefined {
  const [printed, hashed] = [cycleThrough(entity, "toString"), cycleThrough(entity, "hashCode")];
  const cycle = printed ?? hashed ?? cycleThrough(entity, "equals");
  if (!cycle) return undefined;
  const methods =
    printed && hashed
      ? "`toString` and `hashCode` follow"
      : `\`${printed ? "toString" : hashed ? "hashCode" : "equals"}\` follows`;
  const shown = cycle.steps.slice(0, MAX_STEPS_SHOWN);
  const names = shown.map(({ attribute }) => `\`${attribute.owner?.name}.${attribute.name}\``);
  const path = [...names, ...(cycle.isWhole && shown.length === cycle.steps.length ? [] : ["…"])].join(" → ");
  return {
    harm: `Using the data class entity \`${entity.name}\` can overflow the stack.`,
    sentence: `Its generated ${methods} ${path} in a circle: "StackOverflowError" once the objects refer to each other.`,
    certain: cycle.isCertain,
    related: shown.map(({ attribute, target }) => placeOf(attribute, `leads to \`${target?.name}\``)),
  };
}

function unstableHashIn(entity: ClassSymbol): Fault | undefined {
  if (!generatedMethodsOf(entity).includes("hashCode")) return undefined;
  const properties = constructorPropertiesOf(entity);
  const ids = idsOf(entity);
  const generatedIds = ids.filter((id) => isAssignedOnSave(id, entity));
  const id = properties.find(({ name }) => generatedIds.some((each) => each.name === name));
  const mutable = properties.filter(({ declaration }) => declaration.mutable);
  const culprit = id ?? mutable.find(({ name }) => !ids.some((each) => each.name === name)) ?? mutable[0];
  if (!culprit) return undefined;
  const [what, when] = id
    ? [`the generated id \`${id.name}\``, "it is saved"]
    : [`\`var ${culprit.name}\``, "it changes"];
  return {
    harm: `A \`HashSet\` loses the data class entity \`${entity.name}\` when ${when}.`,
    sentence: `Its generated \`hashCode\` uses ${what}.`,
    related: [placeOf(culprit, id ? "is set when the entity is saved" : "can change")],
  };
}

/** What is left to say where nothing in the hash is known to change. */
function valueEqualityIn(entity: ClassSymbol): Fault | undefined {
  const methods = generatedMethodsOf(entity);
  const harm = `Comparing the data class entity \`${entity.name}\`, or keeping it in a set, can go wrong.`;
  if (methods.includes("equals"))
    return { harm, sentence: `Its generated \`equals\` ${flawOfEquals(entity)}.`, related: [] };
  const sentence =
    "Its generated `hashCode` uses every constructor property, whatever `equals` compares, " +
    "so equal entities can hash differently.";
  return methods.includes("hashCode") ? { harm, sentence, related: [] } : undefined;
}

function flawOfEquals(entity: ClassSymbol): string {
  const ids = idsOf(entity).map(({ name }) => name);
  const compared = constructorPropertiesOf(entity).map(({ name }) => name);
  if (ids.some((id) => !compared.includes(id))) {
    return "leaves out the id, so two rows with the same values count as one in a set";
  }
  const other = compared.find((name) => !ids.includes(name));
  if (other !== undefined) return `compares \`${other}\`, so two objects for one row differ once the row is updated`;
  const condition = isFinal(entity) === "no" ? "" : " once the class is open";
  return `loads a proxy to compare it, which throws "LazyInitializationException" outside a session${condition}`;
}

function lazyLoadIn(entity: ClassSymbol): Fault | undefined {
  const lazy = associationsReadBy(entity, "toString").filter((association) => association.lazy);
  const proxied = lazy.find(({ toOne, target }) => !toOne || !target || isFinal(target) !== "yes");
  const association = proxied ?? lazy[0];
  if (!association) return undefined;
  const condition = proxied ? "" : ` once \`${association.target?.name}\` is open`;
  return {
    harm: `Printing the data class entity \`${entity.name}\` can throw outside a session.`,
    sentence: `Its generated \`toString\` reads the lazy \`${association.attribute.name}\`, which throws "LazyInitializationException" outside a session${condition}.`,
    related: [placeOf(association.attribute, "is loaded lazily")],
  };
}
