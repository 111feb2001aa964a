import { skipSynthetic } from "../../fixes/reflection/skip-synthetic";
import { classAt } from "../../frameworks/reflection/classes";
import { isMeantForSynthetic, pickAt, PICKS, type Pick } from "../../frameworks/reflection/constructor-picks";
import { expectsFailure } from "../../frameworks/reflection/expected-failures";
import { accessAt, originOf } from "../../frameworks/reflection/origins";
import { fileAt, mentionsAny, sitesMatching } from "../../frameworks/reflection/sites";
import { jvmConstructorsOf, type JvmMember } from "../../jvm";
import { isSynthetic } from "../../jvm/classes/inheritance";
import { shortSignature } from "../../jvm/types/signatures-in-prose";
import type { Site } from "../../resolve/code-walk";
import type { SourceFile } from "../../store/files";
import type { ClassSymbol } from "../../store/symbols";
import type { Rule, RuleFinding } from "../rule";
import { declaredAt, shownName } from "../wording";

const LISTS = ["constructors", "declaredConstructors", "getConstructors", "getDeclaredConstructors"];

const PICKING = new RegExp(`\\[\\s*0\\s*\\]|\\.\\s*(${PICKS.join("|")})\\s*\\(\\s*\\)|\\bget\\s*\\(\\s*0\\s*\\)`);

/** `constructors` alone is as often a `KClass`'s, or a word in a comment. */
const OF_JAVA_CLASS = /[a-z]Constructors\b|::\s*class\s*\.\s*java\b|\b(javaClass|forName)\b|\.java\.constructors\b/;

const MAX_PARAMETERS_SHOWN = 6;

export const reflectSyntheticConstructor: Rule = {
  id: "reflect-synthetic-constructor",
  summary: "Code takes the first or only constructor of a class that also has a synthetic one",
  concerns,
  check: (file) => (concerns(file) ? sitesMatching(file, PICKING).flatMap((site) => checkPick(site) ?? []) : []),
  traces: [
    {
      pattern: /IllegalArgumentException: (wrong number of arguments|Array has more than one element)/,
      cause:
        "Default arguments, a value class or a private constructor make the compiler add a synthetic constructor, and Java's reflection lists it among the others, in no fixed order.",
    },
  ],
};

function concerns(file: SourceFile): boolean {
  return mentionsAny(file, LISTS, PICKING) && OF_JAVA_CLASS.test(file.text);
}

function checkPick(site: Site): RuleFinding | undefined {
  const pick = pickAt(site);
  const origin = pick && originOf(pick.list);
  const { property = "", receiver } = (origin && accessAt(origin)) ?? {};
  const target = receiver && LISTS.includes(property) ? classAt(receiver) : undefined;
  const symbol = target?.api === "java" ? target.model?.symbol : undefined;
  if (!pick || !symbol || fileAt(origin ?? site) !== fileAt(site)) return undefined;

  const listed = jvmConstructorsOf(symbol).filter(
    ({ modifiers }) => property === "declaredConstructors" || modifiers.includes("public"),
  );
  const synthetic = listed.find(isSynthetic);
  if (!synthetic || isMeantForSynthetic(pick, listed) || expectsFailure(site, "IllegalArgumentException"))
    return undefined;
  const written = listed.filter((member) => !isSynthetic(member));
  const alwaysFails = pick.name.startsWith("single") && listed.length > 1;
  const harm = alwaysFails
    ? `\`${pick.name}()\` fails, as ${shownName(symbol)} has more constructors than its source shows.`
    : `This may take a constructor of ${shownName(symbol)} that its source does not show.`;
  return {
    severity: alwaysFails ? "error" : "warning",
    span: pick.span,
    message: `${harm} ${causeOf(synthetic, symbol)} ${effectOf(pick, listed)} ${adviceOn(written)}`,
    related: [declaredAt(synthetic.symbol)],
    fixes: () => skipSynthetic(pick, written),
  };
}

function causeOf(synthetic: JvmMember, owner: ClassSymbol): string {
  const reason = synthetic.origin === "default-dispatcher" ? "For its default arguments, the" : "The";
  const parameters =
    synthetic.parameters.length > MAX_PARAMETERS_SHOWN ? "(…, DefaultConstructorMarker)" : shortSignature(synthetic);
  return `${reason} compiler gives ${shownName(owner)} the synthetic constructor \`${parameters}\`.`;
}

function effectOf({ name }: Pick, listed: JvmMember[]): string {
  const thrown = '`newInstance` then throws "IllegalArgumentException: wrong number of arguments".';
  if (name.startsWith("single") && listed.length > 1) {
    const outcome =
      name === "single" ? 'throws "IllegalArgumentException: Array has more than one element"' : "gives null";
    return `That makes ${listed.length} in all, so \`${name}()\` ${outcome}.`;
  }
  return listed.every(isSynthetic)
    ? `This takes it, as the list has no other kind, and ${thrown}`
    : `The JVM lists constructors in no fixed order, so this may take it, and ${thrown}`;
}

function adviceOn(written: JvmMember[]): string {
  if (written.length === 0)
    return "The constructor as written is private in the class file: use `getDeclaredConstructor`, or Kotlin's `primaryConstructor`.";
  return written.length === 1
    ? "Filter on `isSynthetic`."
    : `Filter on \`isSynthetic\`, or name one of the ${written.length} others with \`getConstructor\`.`;
}
