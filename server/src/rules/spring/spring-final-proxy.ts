import { openingFixes } from "../../fixes/opening/spring-beans";
import { mayHoldFinals, mayHoldProxiedClass } from "../../frameworks/spring/advised-files";
import { hasSpringPlugin } from "../../frameworks/spring/beans";
import { beanMethodsOf, subclassedConfigurationOn } from "../../frameworks/spring/configurations";
import { finalMembersOf, harmfulFinalMembersOf, type FinalMember } from "../../frameworks/spring/final-members";
import { fieldBehind, type Member } from "../../frameworks/spring/instance-state";
import { CONFIGURATIONS } from "../../frameworks/spring/names";
import { isConcrete, proxyOf, type Proxy } from "../../frameworks/spring/proxies";
import { allOpenApplies, isFinal } from "../../jvm";
import { written, type AnnotationUse } from "../../resolve/annotations";
import { superclassOf, supertypesOf } from "../../resolve/hierarchy";
import {
  symbolsIn,
  visibilityOf,
  type ClassSymbol,
  type DeclarationSymbol,
  type FunctionSymbol,
} from "../../store/symbols";
import { vocabulary } from "../../store/vocabulary";
import type { Span } from "../../syntax/span";
import type { Rule, RuleFinding } from "../rule";
import { isReflective, type Failure } from "../trace-pattern";
import { declaredAt, related } from "../wording";
import { adviceName, conditionOf, relatedCause } from "../wording/spring";

const CONFIGURATION = vocabulary(CONFIGURATIONS);

/** Of the inherited members that share a finding. */
const MAX_RELATED = 20;

const FINAL_BY_DEFAULT =
  "Kotlin classes and members are final unless they are `open`, or the Spring compiler plugin reaches their class";

const RUNS_ON_PROXY =
  "Spring's proxy of the bean cannot override a final member. A call of it runs on the proxy itself, whose fields are " +
  "all null or zero.";

export const springFinalProxy: Rule = {
  id: "spring-final-proxy",
  summary: "Spring must subclass a class, but the class or one of its members is final",
  concerns: (file) =>
    file.language === "kotlin" &&
    (file.outline.types.some(({ annotations }) => annotations.some((name) => CONFIGURATION.has(file.project, name))) ||
      mayHoldProxiedClass(file)) &&
    mayHoldFinals(file),
  check: (file) => (file.language === "kotlin" ? symbolsIn(file, "class").flatMap(checkClass) : []),
  traces: [
    ...[
      /Cannot subclass final class (?<class>[\w.$]+)/,
      /Could not generate CGLIB subclass of class (?<class>[\w.$]+)/,
      /@Configuration class '(?<class>[^']+)' may not be final/,
      /@Bean method '(?<member>[^']+)' must not be private or final(?:[^]*?Offending resource: (?<class>[\w.$]+)$)?/m,
    ].map((pattern) => ({ pattern, cause: `${FINAL_BY_DEFAULT}, and Spring needs to subclass this one.` })),
    {
      pattern: /NullPointerException.*because the return value of "(?<class>[\w.$]+)\.(?<member>[^.(]+)\(.*" is null/,
      cause: RUNS_ON_PROXY,
      needsFinding: true,
      fits: ({ symbols }) => symbols.some(isFinalMember),
    },
    {
      pattern: /NullPointerException(?!: Parameter specified)|UninitializedPropertyAccessException/,
      cause: RUNS_ON_PROXY,
      needsFinding: true,
      fits: ranOnProxy,
    },
  ],
};

function isFinalMember(symbol: DeclarationSymbol): boolean {
  return (symbol.kind === "function" || symbol.kind === "property") && isFinal(symbol) === "yes";
}

/** The failing code reads a field, and no frame shows that a proxy passed the call on to the real bean. */
function ranOnProxy({ symbols, frames }: Failure): boolean {
  const readsField = symbols.some(
    (each) => (each.kind === "function" || each.kind === "property") && fieldBehind(each),
  );
  const owner = symbols[0]?.owner?.binaryName;
  const start = frames.findIndex(({ className }) => className === owner);
  const caller = frames.slice(start).find(({ className }) => className !== owner);
  const isProxied = frames.some(({ className }) => className.startsWith(`${owner ?? ""}$$`));
  return readsField && !(caller && isReflective(caller) && isProxied);
}

function checkClass(symbol: ClassSymbol): RuleFinding[] {
  if (!isConcrete(symbol)) return [];
  const finality = isFinal(symbol);
  if (finality === "unknown") return [];
  const configuration = subclassedConfigurationOn(symbol);
  // Whether a class is a bean takes a look at every `@Bean` method, so that is asked last.
  const proxy = finality === "yes" || finalMembersOf(symbol).length > 0 ? proxyOf(symbol) : undefined;
  if (!configuration && !proxy) return [];
  const beanMethods = configuration ? beanMethodsOf(symbol).filter(isClosed) : [];
  if (finality === "no") {
    return [...beanMethods.map((each) => finalBeanMethod(each, symbol)), ...(proxy ? finalMembers(proxy) : [])];
  }
  const fixes = () => {
    const members = proxy ? harmfulFinalMembersOf(symbol).map(({ member }) => member) : [];
    return openingFixes([symbol, ...beanMethods, ...members]);
  };
  if (configuration) return [{ ...finalConfiguration(symbol, configuration), fixes }];
  return proxy ? [{ ...finalClass(proxy), fixes }] : [];
}

function isClosed(method: FunctionSymbol): boolean {
  return method.file.language === "kotlin" && isFinal(method) === "yes" && visibilityOf(method) !== "private";
}

function finalConfiguration(symbol: ClassSymbol, annotation: AnnotationUse): RuleFinding {
  return {
    severity: "error",
    span: symbol.declaration.nameSpan,
    message:
      `The application does not start, since \`${symbol.name}\` is final.${whyFinal(symbol)} Spring subclasses a ` +
      `${written(annotation)} class: "@Configuration class '${symbol.name}' may not be final". ` +
      "Make the class and its `@Bean` methods open.",
  };
}

function finalBeanMethod(method: FunctionSymbol, configuration: ClassSymbol): RuleFinding {
  const isInherited = method.owner !== configuration;
  return {
    severity: "error",
    span: isInherited ? superclassSpanOf(configuration) : method.declaration.nameSpan,
    message:
      `The application does not start, since ${subjectOf(method, isInherited)} is final.${whyFinal(method)} Spring ` +
      `overrides the \`@Bean\` methods of a configuration class: "@Bean method '${method.name}' must not be private or ` +
      'final". Make it open.',
    related: isInherited ? [declaredAt(method)] : [],
    fixes: () => openingFixes([method]),
  };
}

function finalClass(proxy: Proxy): RuleFinding {
  const { bean, cause } = proxy;
  const condition = conditionOf(proxy);
  return {
    severity: condition ? "warning" : "error",
    span: bean.declaration.nameSpan,
    message:
      `The application ${condition ? "may" : "does"} not start, since \`${bean.name}\` is final.${whyFinal(bean)} Spring ` +
      `applies ${adviceName(cause)} with a subclass${condition ? ` ${condition}` : ""}: "Cannot subclass final class ` +
      `${bean.binaryName}". Make the class and its members open.`,
    related: [relatedCause(proxy)],
  };
}

/** The inherited ones share a place, the superclass's name, and so a finding. */
function finalMembers(proxy: Proxy): RuleFinding[] {
  const all = harmfulFinalMembersOf(proxy.bean);
  const own = all.filter(({ member }) => member.owner === proxy.bean);
  const [first, ...others] = all
    .filter(({ member }) => member.owner !== proxy.bean)
    .sort((a, b) => Number(b.advice !== undefined) - Number(a.advice !== undefined));
  const inherited =
    first &&
    finalMember(
      first,
      proxy,
      others.map(({ member }) => member),
    );
  return [...own.map((each) => finalMember(each, proxy)), ...(inherited ? [inherited] : [])];
}

function finalMember({ member, advice, field, use }: FinalMember, proxy: Proxy, others: Member[] = []): RuleFinding {
  const { bean, cause } = proxy;
  const condition = conditionOf(proxy);
  const isInherited = member.owner !== bean;
  const subject = subjectOf(member, isInherited);
  const empty = field && `finds the field \`${field.name}\` null or zero`;
  const harm = advice
    ? `Spring skips ${adviceName(advice)} for ${subject}, so ${advice.advice.loss}.${empty ? ` It also ${empty}.` : ""}`
    : `Called from another bean, ${subject} ${empty ?? ""}.`;
  const declarations = isInherited ? [member, ...others.slice(0, MAX_RELATED)].map(declaredAt) : [];
  return {
    severity: advice?.on.kind === "function" && !condition ? "error" : "warning",
    span: isInherited ? superclassSpanOf(bean) : member.declaration.nameSpan,
    message:
      `${harm} It is final, so it runs on the proxy that Spring makes of \`${bean.name}\` for ${adviceName(cause)}` +
      `${condition ? ` (${condition})` : ""}, and not on the bean.${whyFinal(member)} ` +
      `Make it open${others.length > 0 ? `, and ${others.length} more like it` : ""}.`,
    related: [...declarations, relatedCause(proxy), ...(use ? [related(use, "It is used from outside here.")] : [])],
    fixes: () => openingFixes([member, ...others]),
  };
}

function subjectOf({ owner, name }: Member, isInherited: boolean): string {
  return isInherited ? `the inherited \`${owner?.name ?? ""}.${name}\`` : `\`${name}\``;
}

/** A sentence for those who count on the compiler plugin, or else nothing. */
function whyFinal(symbol: ClassSymbol | Member): string {
  const home = symbol.kind === "class" ? symbol : symbol.owner;
  if (!home || !hasSpringPlugin(symbol.file) || allOpenApplies(home) !== "no" || home.declaration.classKind !== "class")
    return "";
  return ` The Spring compiler plugin goes by a class's annotations, and none on \`${home.name}\` triggers it.`;
}

function superclassSpanOf(bean: ClassSymbol): Span {
  const superclass = superclassOf(bean);
  const index = supertypesOf(bean).findIndex((type) => type === superclass);
  return bean.declaration.supertypes[index]?.type.span ?? bean.declaration.nameSpan;
}
