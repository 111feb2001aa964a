import { factsOf } from "../../builds";
import { computeInGetter } from "../../fixes/properties/computed-property";
import {
  isInitializedOnLoad,
  isRestoredAfterLoad,
  mayBeReadAfterLoad,
  restsOnInitializer,
} from "../../frameworks/jpa/instantiation";
import { isMapped, mayDeclareMapped } from "../../frameworks/jpa/mapping";
import { MAPPED } from "../../frameworks/jpa/names";
import { isManagedByJpa } from "../../frameworks/jpa/provider";
import { isPrimitive, typeOfSymbol } from "../../resolve/typing";
import type { SourceFile } from "../../store/files";
import { membersOf, symbolsIn, type PropertySymbol } from "../../store/symbols";
import { isNamed } from "../../store/types";
import { vocabulary } from "../../store/vocabulary";
import type { Rule, RuleFinding } from "../rule";

const TRANSIENT_WORDS = vocabulary(["Transient"]);

export const jpaSkippedInitializer: Rule = {
  id: "jpa-skipped-initializer",
  summary: "An entity's unmapped property is null or 0 after loading, because no initialiser runs",
  concerns: (file) => file.language === "kotlin" && mayDeclareMapped(file) && mayHaveUnmappedState(file),
  check: (file) =>
    file.language === "kotlin"
      ? symbolsIn(file, "class")
          .filter((symbol) => isMapped(symbol) && isManagedByJpa(file))
          .flatMap((symbol) => membersOf(symbol, "property").flatMap(checkProperty))
      : [],
  traces: [
    {
      pattern: /NullPointerException: Cannot invoke "kotlin\.Lazy\.getValue\(\)"/,
      needsFinding: true,
      cause:
        "JPA made the entity with the constructor that the no-arg plugin generates. That runs no initialiser, " +
        "so the delegate of the `by lazy` property was never made.",
    },
  ],
};

function mayHaveUnmappedState(file: SourceFile): boolean {
  return TRANSIENT_WORDS.occursIn(file) || file.mentions("by") || file.mentions("private");
}

function checkProperty(property: PropertySymbol): RuleFinding[] {
  if (!restsOnInitializer(property) || isInitializedOnLoad(property) !== "no") return [];
  if (isRestoredAfterLoad(property) || !mayBeReadAfterLoad(property)) return [];
  const { file, declaration, parameter } = property;
  const plugin = MAPPED.map((name) => factsOf(file).noArg.annotations.get(name)).find(Boolean);
  const skipped = parameter ? "applies no default" : "runs no initialiser";
  const callback = declaration.mutable ? "set it" : "make it a `var` and set it";
  const wayOut = declaration.delegate ? "Use a getter" : `Use a getter, ${callback} in a \`@PostLoad\` function`;
  return [
    {
      severity: "warning",
      span: declaration.nameSpan,
      message:
        `${harmOf(property)} JPA calls the constructor that the no-arg plugin generates, which ${skipped}. ` +
        `${wayOut}, or give every constructor parameter a default.`,
      related: plugin ? [{ ...plugin, message: "The no-arg plugin is applied here" }] : [],
      fixes: () => [computeInGetter(property)],
    },
  ];
}

function harmOf(property: PropertySymbol): string {
  const { name, owner, declaration } = property;
  const loaded = `a loaded \`${owner?.name ?? ""}\``;
  if (declaration.delegate) return `Using \`${name}\` of ${loaded} throws a NullPointerException.`;
  const type = typeOfSymbol(property);
  const empty = !isPrimitive(type) ? "null" : isNamed(type, "kotlin.Boolean") ? "false" : "0";
  return `\`${name}\` is ${empty} in ${loaded}, whatever value it is declared with.`;
}
