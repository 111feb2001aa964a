import { removeConstructorBinding } from "../../fixes/binding/constructor-binding";
import { removeJvmOverloads, writeOverloadsOut } from "../../fixes/overloads/generated-overloads";
import { cureLostDefault } from "../../fixes/overloads/replace-defaults";
import { JSON_PROPERTY } from "../../frameworks/jackson/names";
import { duplicateOn, UNIQUE_ANNOTATION_NAMES } from "../../frameworks/questions/duplicates";
import { lostDefaultOf } from "../../frameworks/questions/lost-defaults";
import { JVM_OVERLOADS, jvmOverloadsOn } from "../../jvm/declarations/short-forms";
import { written } from "../../resolve/annotations";
import { withNested, type CallableSymbol } from "../../store/symbols";
import { vocabulary, type Vocabulary } from "../../store/vocabulary";
import type { Rule, RuleFinding } from "../rule";
import { shownName } from "../wording";
import { relatedToBinding } from "../wording/bindings";

const UNIQUE = vocabulary(UNIQUE_ANNOTATION_NAMES);
const GENERATOR = vocabulary([JVM_OVERLOADS]);
const NAMED_PARAMETER = vocabulary([JSON_PROPERTY]);

const COPIES = "`@JvmOverloads` copies a declaration's annotations onto each overload that it generates";
const CONSTRUCTOR_COPIES = `${COPIES}, and a constructor whose parameters all have defaults gets an annotated twin with none.`;

export const overloadsDuplicateAnnotation: Rule = {
  id: "overloads-duplicate-annotation",
  summary: "Generated overloads repeat an annotation that a framework accepts only once",
  concerns: (file) =>
    file.outline.defaulted.some(({ kind, annotations }) => {
      const has = (names: Vocabulary) => annotations.some((name) => names.has(file.project, name));
      if (kind === "function") return has(UNIQUE) && has(GENERATOR);
      return has(UNIQUE) || (has(GENERATOR) && NAMED_PARAMETER.occursIn(file));
    }),
  check: (file) =>
    withNested(file.symbols)
      .filter((symbol) => symbol.kind === "function" || symbol.kind === "constructor")
      .flatMap((symbol) => checkCallable(symbol) ?? []),
  traces: [
    ...[
      /Ambiguous mapping\. Cannot map '[^']*' method\s+(?:(?<class>[\w.$]+)#(?<member>[^(\s]+)\()?/,
      /Ambiguous @ExceptionHandler method mapped for .*?: \{(?:\S+ )*?(?<class>[\w.$]+)\.(?<member>[^.(\s]+)\(/,
      /@Configuration class '(?<class>[^']+)' contains overloaded @Bean methods with name '(?<member>[^']+)'/,
      /@Bean method '(?<member>[^']+)' must not be private or final(?:[^]*?Offending resource: (?<class>[\w.$]+)$)?/m,
    ].map((pattern) => ({ pattern, cause: `${COPIES}. The overloads are final, and Spring finds them all.` })),
    ...[
      /Invalid autowire-marked constructors?: \[?(?:\w+ )?(?<class>[\w.$]+)\(/,
      /(?<class>[\w.$]+) has more than one constructor annotated with @Inject/,
      /(?<class>[\w.$]+) (?:declares @ConstructorBinding on a no-args|has more than one @ConstructorBinding) constructor/,
      /Conflicting property-based creators: .*?(?:constructor for `|method )(?<class>[\w.$]+)/,
    ].map((pattern) => ({ pattern, cause: CONSTRUCTOR_COPIES })),
  ],
};

function checkCallable(symbol: CallableSymbol): RuleFinding | undefined {
  if (!symbol.declaration.parameters.some(({ defaultValue }) => defaultValue)) return undefined;
  const duplicate = duplicateOn(symbol);
  if (!duplicate) return undefined;
  const { certain, failure, annotation, carriers, evidence } = duplicate;
  const generator = jvmOverloadsOn(symbol);
  const subject = symbol.kind === "function" ? "methods" : "constructors";
  const harm = `${shownName(symbol)} ${certain ? "fails" : "may fail"} at run time, as ${written(annotation)} lands on ${carriers.length} ${subject}.`;
  const cause = generator
    ? "`@JvmOverloads` copies it onto each overload."
    : "Every parameter has a default, so the compiler adds a constructor with none, and copies it there.";
  const wayOut = generator
    ? "Remove `@JvmOverloads`, or write the overloads out without the annotation."
    : "Write that constructor out without the annotation.";
  return {
    severity: certain ? "error" : "warning",
    span: (generator ?? annotation).syntax.span,
    message: `${harm} ${cause} ${failure}. ${wayOut}`,
    related: evidence ? [relatedToBinding(evidence)] : [],
    fixes: () => {
      // Where the framework would go on to miss the defaults, only that trap's cure leaves working code.
      const lost = symbol.kind === "function" ? lostDefaultOf(symbol) : undefined;
      if (lost) return [cureLostDefault(lost)];
      return [removeConstructorBinding(annotation, symbol), removeJvmOverloads(symbol), writeOverloadsOut(symbol)];
    },
  };
}
