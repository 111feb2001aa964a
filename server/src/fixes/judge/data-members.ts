/** Searches the workspace for code that uses a data class's `copy` and `componentN`. */
import { constructorPropertiesOf } from "../../frameworks/jpa/generated-methods";
import { mayDeclareDataEntity } from "../../frameworks/jpa/mapping";
import { annotationsOf, findAnnotation, written } from "../../resolve/annotations";
import { sitesIn, type Site } from "../../resolve/code-walk";
import { withSuperclasses } from "../../resolve/families";
import { membersNamed, symbolsNamed } from "../../resolve/members";
import { fileOf } from "../../resolve/names";
import { typeOf, typeOfThis } from "../../resolve/typing";
import { classesInReachOf } from "../../resolve/uses/classes-in-reach";
import { familyNamesOf } from "../../resolve/uses/overrides";
import { withDependents } from "../../store/dependents";
import { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import { MultiMap } from "../../store/multi-map";
import { parseAll } from "../../store/parse-all";
import type { Project } from "../../store/project";
import type { ClassSymbol, DeclarationSymbol, PropertySymbol } from "../../store/symbols";
import { classOf, isNamed, typeArgumentsOf, UNKNOWN_TYPE, type Type } from "../../store/types";
import type { Expression, ExpressionOf } from "../../syntax/expressions";
import { hasModifier } from "../../syntax/records";
import type { Span } from "../../syntax/span";
import { fileName, quoted, type Rulings } from "./rulings";

const ONLY_ON_DATA_CLASSES = [
  "kotlin.jvm.JvmRecord",
  "kotlin.ConsistentCopyVisibility",
  "kotlin.ExposedCopyVisibility",
];

export function* dataMembersLost(symbol: ClassSymbol): Rulings {
  const promised = ["copy", "component1"].find((name) =>
    membersNamed(symbol, name).some((each) => each.symbol.owner !== symbol),
  );
  if (promised) yield { reason: `a supertype of ${quoted(symbol)} declares \`${promised}\`` };
  const marker = findAnnotation(annotationsOf(symbol), ONLY_ON_DATA_CLASSES);
  if (marker) yield { reason: `${written(marker)} needs a data class` };
  const properties = constructorPropertiesOf(symbol).map(({ name }) => name);
  const fits = ({ count, names }: Use) =>
    count <= properties.length && names.every((name) => properties.includes(name));
  const { byClass, untyped } = usesInProject(symbol.file.project);
  const use =
    [...byClass.get(symbol)].find(fits) ??
    untyped.find((each) => fits(each) && classesInReachOf(each.holder).includes(symbol));
  if (use) yield { reason: `${fileName(use.holder.file)} may copy or destructure ${quoted(symbol)}` };
}

/** A file that names the class, and may destructure the property out of it or hand `copy` a value for it. */
export function fileUsingComponent({ owner, name, parameter }: PropertySymbol, by: Use["by"]): SourceFile | undefined {
  if (!owner || !parameter || !isData(owner)) return undefined;
  const position = constructorPropertiesOf(owner).findIndex((each) => each.name === name);
  const files = owner.file.project.sourcesMentioning(...familyNamesOf(owner)).filter(({ text }) => mayHoldUse(text));
  return parseAll(files)
    .flatMap(usesIn)
    .filter((use) => use.by === by && (use.names.includes(name) || use.count - use.names.length > position))
    .find(
      ({ subject, holder }) =>
        classOf(subject) === owner || (subject.kind !== "class" && classesInReachOf(holder).includes(owner)),
    )?.holder.file;
}

/** A call of `copy` or `componentN`, or a destructuring. */
interface Use {
  by: "copy" | "component";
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
  const byClass = new MultiMap<ClassSymbol, HeldUse>();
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
      const component = /\d+$/.exec(callee.name);
      return {
        by: component ? "component" : "copy",
        subject,
        count: component ? Number(component[0]) : expression.arguments.length,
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
  return { by: "component", subject: UNKNOWN_TYPE, count: 0, names: [] };
}

function destructuringOf({ variables, initializer, iterates }: ExpressionOf<"variables">, site: Site): Use | undefined {
  if (initializer && (iterates ? holdsPairs(initializer, site) : isLibraryResult(TUPLE_MAKERS, initializer, site)))
    return undefined;
  const type = initializer ? typeOf(initializer, site.environment) : UNKNOWN_TYPE;
  const isCollection = type.kind === "class" && type.qualifiedName.startsWith("kotlin.");
  const element = (isCollection ? typeArgumentsOf(type)[0]?.type : undefined) ?? UNKNOWN_TYPE;
  return { by: "component", subject: iterates ? element : type, count: variables.length, names: [] };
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

function holdsPairs(expression: Expression, site: Site): boolean {
  const type = typeOf(expression, site.environment);
  const isMap = type.kind === "class" && !type.symbol && type.qualifiedName.endsWith("Map");
  return isMap || isLibraryResult(PAIRS_MAKERS, expression, site);
}

/** A name tells only where it cannot be that of a workspace member, such as a ledger's `entries`. */
function isLibraryResult(names: RegExp, expression: Expression, { environment }: Site): boolean {
  const name = lastNameIn(expression);
  if (!names.test(name)) return false;
  const named = expression.kind === "call" ? expression.callee : expression;
  const receiver = named.kind === "member" ? typeOf(named.receiver, environment) : UNKNOWN_TYPE;
  const isOwn = symbolsNamed(name, environment.scope).length > 0;
  if (receiver.kind === "class")
    return !isOwn && (!receiver.symbol || membersNamed(receiver.symbol, name).length === 0);
  const { scope } = environment;
  const inReach = scope instanceof SourceFile ? [] : classesInReachOf(scope);
  return !isOwn && inReach.every((each) => membersNamed(each, name).length === 0);
}

function lastNameIn(expression: Expression): string {
  const named = expression.kind === "call" ? expression.callee : expression;
  return named.kind === "member" || (named.kind === "name" && named !== expression) ? named.name : "";
}
