/** Which classes Spring wraps in a CGLIB proxy: a subclass whose fields stay empty, and that forwards to the real bean. */
import { factsOf } from "../../builds";
import {
  annotationArgument,
  annotationConstant,
  annotationsOf,
  enumEntryName,
  findMetaAnnotation,
  hasAnnotation,
  type AnnotationUse,
} from "../../resolve/annotations";
import { withAncestors } from "../../resolve/families";
import { ancestorsOf, directSubclassesOf, isSubclass, overriddenBy } from "../../resolve/hierarchy";
import { factIndex, resourceIndex } from "../../store/fact-index";
import type { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import { membersOf, symbolsIn, visibilityOf, type ClassSymbol, type FunctionSymbol } from "../../store/symbols";
import { classOf, matchName } from "../../store/types";
import { vocabulary } from "../../store/vocabulary";
import { hasModifier } from "../../syntax/records";
import { mayHoldProxiedClass } from "./advised-files";
import { isBean } from "./beans";
import { isValidatedByProxy } from "./method-validation";
import { ADVICE, CONFIGURATION_PROPERTIES, REPOSITORY, VALIDATED, type Advice } from "./names";

export interface AdviceUse {
  advice: Advice;
  use: AnnotationUse;
  on: ClassSymbol | FunctionSymbol;
}

export interface Proxy {
  bean: ClassSymbol;
  /** Why there is a proxy. */
  cause: AdviceUse;
  /** What it rests on that the workspace does not show. Absent where the proxy is certain. */
  assumes?: "bean" | "enabled";
}

export const proxyOf = memoize((bean: ClassSymbol): Proxy | undefined => {
  if (!isConcrete(bean) || !mayHoldProxiedClass(bean.file)) return undefined;
  if (factsOf(bean.file).libraries.quarkus.value === "yes") return undefined;
  const causes = withAncestors(bean)
    .flatMap((owner) => [owner, ...membersOf(owner, "function").filter((each) => visibilityOf(each) !== "private")])
    .flatMap(adviceOn)
    .filter((cause) => bringsProxy(cause, bean) && isByClass(cause.advice, bean));
  if (causes.length === 0) return undefined;

  if (!isBean(bean)) {
    const cause = causes.find(({ advice }) => !advice.needsBean);
    // The test framework reads `@Transactional` on a test by itself, and a base class is judged with its subclasses.
    if (!cause || isTest(bean) || directSubclassesOf(bean).length > 0) return undefined;
    return { bean, cause, assumes: "bean" };
  }
  const certain = causes.find(({ advice }) => isSwitchedOn(advice, bean.file));
  if (certain) return { bean, cause: certain };
  const [cause] = causes;
  return cause && { bean, cause, assumes: "enabled" };
});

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

function bringsProxy({ advice, on }: AdviceUse, bean: ClassSymbol): boolean {
  if (on.kind === "class" && !advice.selective) return hasMethodUnder(on, bean);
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

/** A class's advice does not reach up to the methods that it inherits, and with none to advise there is no proxy. */
function hasMethodUnder(annotated: ClassSymbol, bean: ClassSymbol): boolean {
  return withAncestors(bean)
    .filter((each) => isSubclass(each, annotated))
    .flatMap(({ members }) => members)
    .some((each) => (each.kind === "function" || each.kind === "property") && visibilityOf(each) !== "private");
}

/** Plain Spring proxies a class that has interfaces by those; Spring Boot subclasses it all the same. */
function isByClass(advice: Advice, bean: ClassSymbol): boolean {
  const switches = switchesOf(advice, bean.file);
  if (switches.some((use) => enumEntryName(annotationArgument(use, "mode")) === "ASPECTJ")) return false;
  if (ancestorsOf(bean).every((type) => classOf(type)?.declaration.classKind === "class")) return true;
  if (switches.some((use) => annotationConstant(use, "proxyTargetClass") === true)) return true;
  return isBoot(bean.file) && interfaceProxySettings(bean.file.project, "").length === 0;
}

function isSwitchedOn(advice: Advice, file: SourceFile): boolean {
  return (advice.automatic === true && isBoot(file)) || switchesOf(advice, file).length > 0;
}

function isBoot(file: SourceFile): boolean {
  return factsOf(file).libraries["spring-boot"].value === "yes";
}

function switchesOf(advice: Advice, file: SourceFile): AnnotationUse[] {
  return advice.switches.flatMap((name) => switchesNamed(file.project, name));
}

const SWITCHES = ADVICE.flatMap((advice) => advice.switches);

const switchesNamed = factIndex<AnnotationUse>({
  vocabulary: vocabulary(SWITCHES),
  collect: (file) =>
    symbolsIn(file, "class")
      .flatMap(annotationsOf)
      .flatMap((use) => {
        const name = matchName(use.type, SWITCHES);
        return name === undefined ? [] : [[name, use] as const];
      }),
});

const interfaceProxySettings = resourceIndex(["properties", "yaml"], {
  concerns: (file) => /proxy[-_]?target[-_]?class\W+false/i.test(file.text),
  collect: (file) => [["", file]],
});

function isTest(symbol: ClassSymbol): boolean {
  if (/test/i.test(factsOf(symbol.file).sourceSet ?? "")) return true;
  return withAncestors(symbol)
    .flatMap((owner) => [owner, ...membersOf(owner, "function")])
    .flatMap((each) => each.declaration.annotations)
    .some(({ name }) => /Test$|^(ExtendWith|RunWith|ContextConfiguration|SpringJUnit\w*)$/.test(name.at(-1) ?? ""));
}
