/** Searches the workspace for code that needs a class to be a data class. It parses much, so only fixes may use it. */
import { constructorPropertiesOf } from "../../frameworks/jpa/generated-methods";
import { mayDeclareDataEntity } from "../../frameworks/jpa/mapping";
import { hasAnnotation } from "../../resolve/annotations";
import { sitesIn, type Site } from "../../resolve/code-walk";
import { withSuperclasses } from "../../resolve/families";
import { membersNamed } from "../../resolve/members";
import { fileOf } from "../../resolve/names";
import { typeOf, typeOfThis } from "../../resolve/typing";
import { classesInReachOf } from "../../resolve/uses/classes-in-reach";
import { withDependents } from "../../store/dependents";
import { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import { MultiMap } from "../../store/multi-map";
import { parseAll } from "../../store/parse-all";
import type { Project } from "../../store/project";
import type { ClassSymbol, DeclarationSymbol } from "../../store/symbols";
import { classOf, isNamed, typeArgumentsOf, UNKNOWN_TYPE, type Type } from "../../store/types";
import type { Expression, ExpressionOf } from "../../syntax/expressions";
import { hasModifier } from "../../syntax/records";
import type { Span } from "../../syntax/span";

const ONLY_ON_DATA_CLASSES = [
  "kotlin.jvm.JvmRecord",
  "kotlin.ConsistentCopyVisibility",
  "kotlin.ExposedCopyVisibility",
];

export function mayNeedDataMembers(symbol: ClassSymbol): boolean {
  const isPromised = ["copy", "component1"].some((name) =>
    membersNamed(symbol, name).some((each) => each.symbol.owner !== symbol),
  );
  if (isPromised || hasAnnotation(symbol, ...ONLY_ON_DATA_CLASSES)) return true;
  const properties = constructorPropertiesOf(symbol).map(({ name }) => name);
  const fits = ({ count, names }: Use) =>
    count <= properties.length && names.every((name) => properties.includes(name));
  const { byClass, untyped } = usesInProject(symbol.file.project);
  return (
    [...byClass.get(symbol)].some(fits) ||
    untyped.some((use) => fits(use) && classesInReachOf(use.holder).includes(symbol))
  );
}

/** A call of `copy` or `componentN`, or a destructuring. */
interface Use {
  /** What it is applied to. */
  subject: Type;
  /** How many properties that must have. */
  count: number;
  /** The properties that it names. */
  names: string[];
}

interface HeldUse extends Use {
  holder: DeclarationSymbol;
}

const DATA_MEMBER = /^(copy|component\d+)$/;
const DATA_MEMBER_CALL = /\b(copy|component\d+)`?\s*[(<]|::\s*`?(copy|component\d)/;
/** A bracket after `val`, `var` or `for (`, or among a lambda's parameters. */
const DESTRUCTURING = /\b(va[lr]|for\s*\()\s*[([]|\{[^{}()[\]]{0,200}[([][^{}]{0,400}?->/;

const mayHoldUse = (text: string) => DATA_MEMBER_CALL.test(text) || DESTRUCTURING.test(text);

/** One search serves all entities. It leaves out, unparsed, the files that no entity can get into. */
const usesInProject = memoize((project: Project) => {
  const sources = project.sources();
  const files = withDependents(sources.filter(mayDeclareDataEntity), sources).filter(({ language, text }) =>
    language === "java" ? DATA_MEMBER_CALL.test(text) : mayHoldUse(text),
  );
  const byClass = new MultiMap<ClassSymbol, Use>();
  /** What these may be applied to is costly to bound, so that waits until one fits some entity. */
  const untyped: HeldUse[] = [];
  for (const use of parseAll(files).flatMap(usesIn)) {
    const declared = classOf(use.subject);
    const dataClass = declared && withSuperclasses(declared).find(isData);
    if (dataClass) byClass.add(dataClass, use);
    else if (mayBeSmartCast(use.subject)) untyped.push(use);
  }
  return { byClass, untyped };
});

const usesIn = memoize((file: SourceFile): HeldUse[] =>
  [...sitesIn(file, mayHoldUse)].flatMap((site) => {
    const use = useAt(site, file);
    const holder = site.environment.scope;
    return use && !(holder instanceof SourceFile) ? { ...use, holder } : [];
  }),
);

function mayBeSmartCast(type: Type): boolean {
  return type.kind !== "class" || classOf(type) !== undefined || isNamed(type, "kotlin.Any", "java.io.Serializable");
}

function isData({ declaration }: ClassSymbol): boolean {
  return hasModifier(declaration, "data");
}

function useAt(site: Site, file: SourceFile): Use | undefined {
  const { expression, environment } = site;
  switch (expression.kind) {
    case "call": {
      const { callee } = expression;
      if ((callee.kind !== "name" && callee.kind !== "member") || !DATA_MEMBER.test(callee.name)) return undefined;
      const subject = callee.kind === "member" ? typeOf(callee.receiver, environment) : typeOfThis(environment);
      return {
        subject,
        count: expression.arguments.length,
        names: expression.arguments.flatMap(({ name }) => name ?? []),
      };
    }
    case "reference":
      return DATA_MEMBER.test(expression.name) ? anyUse() : undefined;
    case "unread":
      return mayHoldUse(file.slice(expression.span)) ? anyUse() : undefined;
    case "variables":
      return expression.destructures ? destructuringOf(expression, site) : undefined;
    case "lambda":
      return destructuringIn(expression, site);
    default:
      return undefined;
  }
}

function anyUse(): Use {
  return { subject: UNKNOWN_TYPE, count: 0, names: [] };
}

function destructuringOf({ variables, initializer, iterates }: ExpressionOf<"variables">, site: Site): Use | undefined {
  if (initializer && (iterates ? holdsPairs(initializer, site) : TUPLE_MAKERS.test(lastNameIn(initializer))))
    return undefined;
  const type = initializer ? typeOf(initializer, site.environment) : UNKNOWN_TYPE;
  const isCollection = type.kind === "class" && type.qualifiedName.startsWith("kotlin.");
  const element = (isCollection ? typeArgumentsOf(type)[0]?.type : undefined) ?? UNKNOWN_TYPE;
  return { subject: iterates ? element : type, count: variables.length, names: [] };
}

function destructuringIn({ parameters = [] }: ExpressionOf<"lambda">, site: Site): Use | undefined {
  const count = parameters.filter(({ destructured }) => destructured).length;
  if (count === 0) return undefined;
  const call = site.parent?.expression;
  const callee = call?.kind === "call" && call.callee.kind === "member" ? call.callee : undefined;
  // With several parameters, the names may belong to several destructurings, and to other things than an element.
  const isAlone = count === parameters.length && !/\)\s*,/.test(parameterTextOf(parameters, site));
  if (isAlone && callee && holdsPairs(callee.receiver, site)) return undefined;
  return { ...anyUse(), count: isAlone ? count : 1 };
}

function parameterTextOf(parameters: readonly { span: Span }[], { environment }: Site): string {
  return fileOf(environment.scope).text.slice(parameters[0]?.span.start, parameters.at(-1)?.span.end);
}

/** Members of the standard library that give a pair or a list, and those that give a map or several pairs. */
const TUPLE_MAKERS = /^(to|Pair|Triple|partition|unzip|split|destructured)$/;
const PAIRS_MAKERS = /^(entries|withIndex|groupBy|associate(By|With)?|toMap|mapValues|mapKeys|mapOf)$/;

function holdsPairs(expression: Expression, { environment }: Site): boolean {
  const type = typeOf(expression, environment);
  return (
    PAIRS_MAKERS.test(lastNameIn(expression)) ||
    (type.kind === "class" && !type.symbol && type.qualifiedName.endsWith("Map"))
  );
}

function lastNameIn(expression: Expression): string {
  const named = expression.kind === "call" ? expression.callee : expression;
  return named.kind === "member" || (named.kind === "name" && named !== expression) ? named.name : "";
}
