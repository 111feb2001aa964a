/** Whether Spring proxies a bean with a subclass, or with a JDK proxy of its interfaces. */
import { factsOf } from "../../builds";
import type { Evidence } from "../../builds/facts";
import { isBefore } from "../../builds/versions";
import {
  annotationArgument,
  annotationConstant,
  annotationElements,
  annotationsOf,
  enumEntryName,
  findMetaAnnotation,
} from "../../resolve/annotations";
import { supertypesOf } from "../../resolve/hierarchy";
import { fileOf } from "../../resolve/names";
import { resourceIndex } from "../../store/fact-index";
import type { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import type { ClassSymbol } from "../../store/symbols";
import { classOf, isNamed } from "../../store/types";
import { factoriesOfClass } from "./beans";
import { springPropertiesOf } from "./config-files";
import type { Advice } from "./names";
import { EVERY_ADVICE, switchesOf } from "./switches";

export interface ProxyKind {
  by: "subclass" | "interfaces";
  /** What asks for interfaces, where that is not Spring's default. */
  setting?: Evidence;
}

const SUBCLASS: ProxyKind = { by: "subclass" };
const INTERFACES: ProxyKind = { by: "interfaces" };

/** Undefined where the advice is woven in, and where the workspace leaves the kind in doubt. */
export function proxyKindOf(advice: Advice, bean: ClassSymbol): ProxyKind | undefined {
  const switches = switchesOf(advice, bean.file);
  if (switches.some((use) => enumEntryName(annotationArgument(use, "mode")) === "ASPECTJ")) return undefined;
  if (!mayHaveInterface(bean)) return SUBCLASS;
  const chosen = chosenFor(bean);
  if (chosen) return chosen;
  if (switches.some((use) => annotationConstant(use, "proxyTargetClass") === true)) return SUBCLASS;
  const kind = defaultKindOf(advice, bean.file);
  // Most advice shares one maker of proxies, which any of the switches turns to subclasses.
  const others = kind?.by === "interfaces" && !advice.followsBootSince ? EVERY_ADVICE : [];
  const isOverruled = others
    .flatMap((each) => switchesOf(each, bean.file))
    .some((use) => annotationConstant(use, "proxyTargetClass") === true);
  return isOverruled ? undefined : kind;
}

/** Spring sets these aside when it looks for an interface to proxy. */
const NOT_FOR_PROXIES = [
  "java.io.Closeable",
  "java.io.Serializable",
  "java.lang.AutoCloseable",
  "org.springframework.beans.factory.DisposableBean",
  "org.springframework.beans.factory.InitializingBean",
];

const mayHaveInterface = memoize(
  (symbol: ClassSymbol): boolean =>
    supertypesOf(symbol).some((type) => {
      const base = classOf(type);
      if (!base) return !isNamed(type, "kotlin.Any", ...NOT_FOR_PROXIES);
      return base.declaration.classKind !== "class" || mayHaveInterface(base);
    }),
  () => true,
);

const PROXYABLE = "org.springframework.context.annotation.Proxyable";

/** Spring 7's `@Proxyable`, on the class or on a function that makes it, outranks every setting. */
function chosenFor(bean: ClassSymbol): ProxyKind | undefined {
  const use = findMetaAnnotation([bean, ...factoriesOfClass(bean)].flatMap(annotationsOf), [PROXYABLE])?.match;
  if (!use) return undefined;
  const type = enumEntryName(annotationArgument(use, "value"));
  if (type === "TARGET_CLASS") return SUBCLASS;
  const isByInterfaces = type === "INTERFACES" || annotationElements(use, "interfaces").length > 0;
  const setting = { path: fileOf(use.scope).path, span: use.syntax.span };
  return isByInterfaces ? { ...INTERFACES, setting } : undefined;
}

/** Plain Spring takes the interfaces. Spring Boot subclasses the bean all the same, unless a property forbids it. */
function defaultKindOf({ followsBootSince }: Advice, file: SourceFile): ProxyKind | undefined {
  const boot = factsOf(file).libraries["spring-boot"];
  if (boot.value !== "yes") return boot.value === "no" ? INTERFACES : undefined;
  if (followsBootSince && boot.version === undefined) return undefined;
  if (followsBootSince && isBefore(boot.version, followsBootSince)) return INTERFACES;
  const settings = targetClassSettings(file.project, "");
  if (settings.every(({ value }) => value === "true")) return SUBCLASS;
  const always = settings.find(({ isUnconditional }) => isUnconditional);
  const isAgreed = settings.every(({ value }) => value === "false");
  return always && isAgreed ? { ...INTERFACES, setting: always.setting } : undefined;
}

const targetClassSettings = resourceIndex<{ value?: string; isUnconditional: boolean; setting: Evidence }>(
  ["properties", "yaml"],
  {
    concerns: (file) => /proxy[-_]?target[-_]?class/i.test(file.text),
    collect: (file) =>
      springPropertiesOf(file)
        .filter(({ key }) => key === "spring.aop.proxytargetclass")
        .map(({ value, profiles, span }) => {
          const isUnconditional = profiles === undefined && !/\/src\/[^/]*test[^/]*\//i.test(file.path);
          return ["", { value: value?.toLowerCase(), isUnconditional, setting: { path: file.path, span } }];
        }),
  },
);
