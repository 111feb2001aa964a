/** Which classes Spring wraps in a proxy, and for what. A CGLIB proxy is a subclass whose fields stay empty. */
import { factsOf } from "../../builds";
import type { Evidence } from "../../builds/facts";
import { annotationsOf, findMetaAnnotation, hasAnnotation } from "../../resolve/annotations";
import { directSubclassesOf, overriddenBy } from "../../resolve/hierarchy";
import type { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import { membersOf, visibilityOf, type ClassSymbol, type FunctionSymbol } from "../../store/symbols";
import { hasModifier } from "../../syntax/records";
import type { AdviceUse } from "./advice-use";
import { mayHoldProxiedClass } from "./advised-files";
import { aspectAdviceOn } from "./aspects";
import { basesOf, isBean, isTest } from "./beans";
import { isValidatedByProxy } from "./method-validation";
import { ADVICE, CONFIGURATION_PROPERTIES, REPOSITORY, VALIDATED } from "./names";
import { proxyKindOf } from "./proxy-kinds";
import { isSwitchedOn } from "./switches";
import { isBoot } from "./version";

export interface Proxy {
  bean: ClassSymbol;
  /** Why there is a proxy. */
  cause: AdviceUse;
  /** What it rests on that the workspace does not show. Absent where the proxy is certain. */
  assumes?: "bean" | "enabled";
}

/** The subclass that Spring makes of the class. */
export const proxyOf = memoize((bean: ClassSymbol): Proxy | undefined => {
  const causes = causesOf(bean).filter(({ advice }) => proxyKindOf(advice, bean)?.by === "subclass");
  if (causes.length === 0) return undefined;

  if (!isBean(bean)) {
    const cause = causes.find(({ advice }) => !advice.needsBean);
    // The test framework reads `@Transactional` on a test by itself, and a base class is judged with its subclasses.
    if (!cause || isTest(bean) || directSubclassesOf(bean).length > 0) return undefined;
    return { bean, cause, assumes: "bean" };
  }
  const certain = causes.find((cause) => isCertain(cause, bean));
  if (certain) return { bean, cause: certain };
  const [cause] = causes;
  return cause && { bean, cause, assumes: "enabled" };
});

/** The JDK proxy that Spring is sure to make for the class's interfaces, and the setting that chooses it. */
export const interfaceProxyOf = memoize((bean: ClassSymbol): (Proxy & { setting?: Evidence }) | undefined => {
  const causes = causesOf(bean);
  if (!causes.every(({ advice }) => proxyKindOf(advice, bean)?.by === "interfaces")) return undefined;
  const cause = causes.find((each) => isCertain(each, bean));
  return cause && isBean(bean) ? { bean, cause, setting: proxyKindOf(cause.advice, bean)?.setting } : undefined;
});

function causesOf(bean: ClassSymbol): AdviceUse[] {
  if (!isConcrete(bean) || !mayHoldProxiedClass(bean.file)) return [];
  if (factsOf(bean.file).libraries.quarkus.value === "yes") return [];
  return adviceWithin(bean).flatMap((each) => (bringsProxy(each, bean) ? [each.cause] : []));
}

function isCertain({ advice, isConditional }: AdviceUse, bean: ClassSymbol): boolean {
  return !isConditional && isSwitchedOn(advice, bean.file);
}

interface Inheritable {
  cause: AdviceUse;
  /** A class's advice does not reach up to the methods that it inherits, and with none to advise there is no proxy. */
  hasMethod: boolean;
}

/** The advice on a class, its functions and its supertypes: the nearest of each sort, so that the list stays short. */
const adviceWithin = memoize(
  (symbol: ClassSymbol): Inheritable[] => {
    const members = symbol.members.filter((each) => visibilityOf(each) !== "private");
    const hasOwnMethod = members.some(({ kind }) => kind === "function" || kind === "property");
    const functions = membersOf(symbol, "function").filter((each) => visibilityOf(each) !== "private");
    const own = [...[symbol, ...functions].flatMap(adviceOn), ...functions.flatMap(aspectAdviceOn)];
    const all = [...own.map((cause) => ({ cause, hasMethod: false })), ...basesOf(symbol).flatMap(adviceWithin)];
    const nearest: Inheritable[] = [];
    for (const { cause, hasMethod } of all) {
      const next = { cause, hasMethod: hasMethod || hasOwnMethod };
      if (!nearest.some((each) => isAlike(each, next))) nearest.push(next);
    }
    return nearest;
  },
  () => [],
);

function isAlike(a: Inheritable, b: Inheritable): boolean {
  const isSameAdvice = a.cause.advice === b.cause.advice && a.cause.isConditional === b.cause.isConditional;
  return isSameAdvice && a.hasMethod === b.hasMethod;
}

export function adviceOn(on: ClassSymbol | FunctionSymbol): AdviceUse[] {
  return annotationsOf(on).flatMap((use) => {
    const advice = ADVICE.find(({ annotations }) => findMetaAnnotation([use], annotations));
    return advice && (on.kind === "class" || !advice.selective) ? [{ advice, use, on }] : [];
  });
}

/** What advises one method: its own annotations, those of what it overrides, then those of its class. */
export function adviceOnMethod(method: FunctionSymbol): AdviceUse[] {
  const carriers = [method, ...overriddenBy(method).map(({ symbol }) => symbol), method.owner];
  return carriers
    .flatMap((each) => (each ? adviceOn(each) : []))
    .filter(
      ({ advice }) => !advice.selective || (advice.annotations.includes(VALIDATED) && isValidatedByProxy(method)),
    );
}

export function isConcrete({ declaration }: ClassSymbol): boolean {
  const isAbstract = hasModifier(declaration, "abstract") || hasModifier(declaration, "sealed");
  return (declaration.classKind === "class" || declaration.classKind === "object") && !isAbstract;
}

function bringsProxy({ cause: { advice, on }, hasMethod }: Inheritable, bean: ClassSymbol): boolean {
  if (!advice.selective) return hasMethod;
  // Spring Boot validates configuration properties as it binds them, and keeps method validation off them.
  if (advice.annotations.includes(VALIDATED)) return !hasAnnotation(bean, CONFIGURATION_PROPERTIES);
  return !advice.annotations.includes(REPOSITORY) || (on === bean && mayTranslateExceptions(bean.file));
}

const BRINGS_SPRING_TX = /^spring-(tx|jdbc|orm|r2dbc|boot-starter-(jdbc|jooq|data-.+))$/;

/** Spring Boot does so wherever spring-tx is on the class path. Only a build that names its Spring can rule that out. */
function mayTranslateExceptions(file: SourceFile): boolean {
  const { libraries, dependencies } = factsOf(file);
  if (!dependencies.some(({ group }) => group.startsWith("org.springframework"))) return true;
  const hasPersistence =
    dependencies.some(({ artifact }) => BRINGS_SPRING_TX.test(artifact)) ||
    [libraries.hibernate, libraries.mybatis, libraries["spring-data"]].some(({ value }) => value === "yes");
  return isBoot(file) && hasPersistence;
}
