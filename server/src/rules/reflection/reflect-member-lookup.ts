import { replace } from "../../fixes/edits/edit";
import { stringLiteral } from "../../fixes/edits/layout";
import { repairsOf } from "../../fixes/reflection/repair-lookup";
import { classMeantBy } from "../../frameworks/reflection/class-names";
import { forNameArgumentAt, stringAt } from "../../frameworks/reflection/classes";
import { expectsFailure } from "../../frameworks/reflection/expected-failures";
import { FIELD_NAME_METHODS, missedFieldNamesAt, type Miss } from "../../frameworks/reflection/field-names";
import { LOOKUP_NAMES, lookupAt, matchesOf } from "../../frameworks/reflection/lookups";
import { mayExistUnseen } from "../../frameworks/reflection/missing-members";
import { namesakesOf } from "../../frameworks/reflection/namesakes";
import { anyOf, fileAt, mentionsAny, sitesMatching } from "../../frameworks/reflection/sites";
import { findJvmClass, jvmClassOf, nameInPackage } from "../../jvm";
import { capitalised } from "../../prose";
import type { Site } from "../../resolve/code-walk";
import { membersNamed } from "../../resolve/members";
import { closestTo } from "../../spelling";
import type { Rule, RuleFinding } from "../rule";
import { declaredAt } from "../wording";
import { describeNamesakes, describeProperty, describeWanted, exceptionText } from "../wording/lookups";

const METHODS = [...LOOKUP_NAMES, "forName", ...FIELD_NAME_METHODS];

/** All but the constructors' take an argument, which tells them from the many getters of the same names. */
const CALLING = anyOf(METHODS, "\\s*\\((?:(?<=Constructor\\s*\\()|\\s*[^\\s)])(?<!Charset\\.forName\\(.)");

export const reflectMemberLookup: Rule = {
  id: "reflect-member-lookup",
  summary: "A reflective lookup names a field, method, constructor or class that the compiler does not generate",
  concerns: (file) => mentionsAny(file, METHODS, CALLING),
  check: (file) =>
    sitesMatching(file, CALLING)
      .filter(({ expression }) => expression.kind === "call")
      .flatMap((site) => checkLookup(site) ?? checkClassName(site) ?? checkFieldNames(site)),
  traces: [
    {
      pattern: /NoSuchFieldException: \S+/,
      cause:
        "A Kotlin property's field is private, and may have another name, lie in another class, or not exist at all.",
    },
    {
      pattern: /NoSuchMethodException: [^\s(]+\(/,
      cause:
        "The JVM name, class or parameter types of a Kotlin function, property or constructor differ from those in the source.",
    },
    {
      pattern: /ClassNotFoundException: [\w.$]+/,
      cause:
        "A file's top-level declarations compile to a class named `FileKt`, and a nested class is joined to its outer class by `$`.",
    },
    {
      pattern: /field\/property '\S+\$delegate\S*' differ/,
      cause: "A delegated property is stored in the field `name$delegate`, which ignoring `name` does not exclude.",
    },
  ],
};

function checkClassName(site: Site): RuleFinding | undefined {
  const argument = forNameArgumentAt(site);
  const name = argument && stringAt(argument);
  const file = fileAt(site);
  if (!argument || !name || findJvmClass(name, file)) return undefined;
  const explanation = classMeantBy(name, file);
  if (!explanation || (file.language === "java" && explanation.file.language === "java")) return undefined;
  if (expectsFailure(site, "ClassNotFoundException")) return undefined;
  const { reason, real } = explanation;
  const { span } = argument.expression;
  return {
    severity: "error",
    span,
    message: `This lookup fails, as there is no class \`${name}\`. ${capitalised(reason)}. It throws "ClassNotFoundException: ${name}". Look up \`${real}\`.`,
    fixes: () => [
      { title: `Look up \`${real}\``, safe: true, edits: [replace(file, span, stringLiteral(real, file.language))] },
    ],
  };
}

function checkLookup(site: Site): RuleFinding | undefined {
  const lookup = lookupAt(site);
  if (!lookup || matchesOf(lookup).length > 0) return undefined;
  const { kind, owner, nameArgument, methodSpan } = lookup;
  const namesakes = namesakesOf(lookup);
  const thrown = kind === "field" ? "NoSuchFieldException" : "NoSuchMethodException";
  if (mayExistUnseen(lookup, namesakes) || expectsFailure(site, thrown)) return undefined;

  const { advice, fixes } = repairsOf(lookup, namesakes);
  const exists = describeNamesakes(lookup, namesakes);
  const symbol = namesakes[0]?.member.symbol ?? owner.symbol;
  return {
    severity: "error",
    span: nameArgument?.value.span ?? methodSpan,
    message:
      `This lookup fails, as \`${nameInPackage(owner)}\` has no ${describeWanted(lookup, namesakes)}. ` +
      `${exists && `${capitalised(exists)}. `}It throws "${thrown}: ${exceptionText(lookup)}". ${advice}`,
    related: symbol ? [declaredAt(symbol)] : [],
    fixes,
  };
}

function checkFieldNames(site: Site): RuleFinding[] {
  return missedFieldNamesAt(site).flatMap((miss) => missingField(miss) ?? []);
}

function missingField({ argument, library, subject, fields, name, rename, isLast }: Miss): RuleFinding | undefined {
  const { symbol, exact } = subject;
  const file = fileAt(argument);
  const { span } = argument.expression;
  const property = membersNamed(symbol, name)
    .map((each) => each.symbol)
    .find((each) => each.kind === "property");
  const delegate = fields.find((each) => each.name === `${name}$delegate`);
  if ((!exact && !delegate) || (name.includes("$") && !name.endsWith("$delegate"))) return undefined;

  const exists = property ? ` ${capitalised(describeProperty(property, jvmClassOf(symbol)))}.` : "";
  const lead = `This leaves nothing out, as \`${symbol.name}\` has no field \`${name}\`.${exists}`;
  const related = [declaredAt(property ?? symbol)];
  const fixesFor = (real: string | undefined) => () =>
    real === undefined
      ? []
      : [
          {
            title: `Name the field \`${real}\``,
            safe: false,
            mayChange: "the comparison then leaves that field out",
            edits: [replace(file, span, stringLiteral(rename(real), file.language))],
          },
        ];
  if (delegate && library === "AssertJ") {
    const message = `${lead} AssertJ compares the delegate all the same, and a recursive comparison fails with "field/property '${delegate.name}…' differ". Name \`${delegate.name}\`.`;
    return { severity: "warning", span, message, related, fixes: fixesFor(isLast ? delegate.name : undefined) };
  }
  if (delegate ?? property) {
    const why = delegate ? "skips every field with a `$` in its name" : "reads only fields";
    return {
      severity: "info",
      span,
      message: `${lead} ${library} ${why}, so the name does nothing and can go.`,
      related,
    };
  }
  const meant = closestTo(
    name,
    fields.map((each) => each.name),
  );
  const advice = meant ? `Name \`${meant}\`.` : "Name a field, or drop the name.";
  const message = `${lead} ${library} passes over such a name without a word. ${advice}`;
  return { severity: "warning", span, message, related, fixes: fixesFor(meant) };
}
