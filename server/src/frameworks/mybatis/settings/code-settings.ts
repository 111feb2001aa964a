/** MyBatis's settings as Kotlin and Java code makes them: setter calls, assignments and alias registrations. */
import { annotationName, annotationsOf, elementsOf } from "../../../resolve/annotations";
import { sitesIn, type Site } from "../../../resolve/code-walk";
import { classLiteralType, constantOf } from "../../../resolve/constants";
import { findLocal } from "../../../resolve/environment";
import { hasLibraryAncestor } from "../../../resolve/hierarchy";
import { enclosingClassesOf } from "../../../resolve/members";
import { typeOf } from "../../../resolve/typing";
import { calleeName } from "../../../resolve/uses/usages";
import type { SourceFile } from "../../../store/files";
import { classOf } from "../../../store/types";
import { dottedName, type Expression } from "../../../syntax/expressions";
import { namesMyBatis } from "../presence";
import { CORE_SETTINGS, FACTORY_SETTINGS, type SettingName, type Stated } from "./setting-names";

const capitalised = (name: string) => name.charAt(0).toUpperCase() + name.slice(1);

/** The setter, and the two ways in which Kotlin spells it as a property. */
const SPELLINGS = new Map<string, SettingName>([
  ...[...CORE_SETTINGS, ...FACTORY_SETTINGS].flatMap((name) =>
    [`set${capitalised(name)}`, `is${capitalised(name)}`, name].map((spelling) => [spelling, name] as const),
  ),
  ["registerAliases", "typeAliasesPackage"],
  ["registerAlias", "typeAlias"],
  ["setTypeAliases", "typeAlias"],
]);

const FACTORY_NAMES = ["SqlSessionFactoryBean", "SqlSessionFactoryBuilder"].flatMap((name) => [name, `Mybatis${name}`]);
const WORDS = [...SPELLINGS.keys(), ...FACTORY_NAMES];

/** Part of every name by which code registers a type handler, or makes one for a class. */
const TYPE_HANDLER = /[tT]ypeHandler/;

/** No other library has a setting of this name, so it counts in a file that imports nothing of MyBatis's. */
const UNMISTAKABLE = ["setArgNameBasedConstructorAutoMapping", "isArgNameBasedConstructorAutoMapping"];

export function mayConfigureInCode(file: SourceFile): boolean {
  if (!namesMyBatis(file)) return UNMISTAKABLE.some((word) => file.mentions(word));
  return WORDS.some((word) => file.mentions(word)) || TYPE_HANDLER.test(file.text);
}

export function settingsInCode(file: SourceFile): Stated[] {
  const mayState = (text: string) => TYPE_HANDLER.test(text) || WORDS.some((word) => text.includes(word));
  return [...sitesIn(file, mayState)].flatMap((site) =>
    [...settingsAt(site, file), ...typeHandlersAt(site, file)].map((setting): Stated => {
      const profiles = isConditional(site, file) ? [] : undefined;
      return { ...setting, origin: "code", file, span: site.expression.span, profiles };
    }),
  );
}

type Setting = Pick<Stated, "name" | "value" | "alias">;

function settingsAt(site: Site, file: SourceFile): Setting[] {
  const { expression, environment } = site;
  if (makesFactory(expression)) {
    const isBound = /Mybatis(Plus)?Properties|["']mybatis[.-]/.test(file.text);
    return [{ name: "sessionFactory", value: isBound ? "bound" : "own" }];
  }
  const { target, values = [] } = setterAt(expression) ?? {};
  if (target?.kind !== "name" && target?.kind !== "member") return [];
  const name = SPELLINGS.get(target.name);
  const receiver = target.kind === "member" ? classOf(typeOf(target.receiver, environment)) : undefined;
  const [first, second] = values;
  if (!name || !first || (receiver && !hasLibraryAncestor(receiver))) return [];
  if (target.kind === "name" && findLocal(environment, target.name)) return [];

  if (name !== "typeAlias") return [{ name, value: valueOf(first, site) }];
  if (target.name === "registerAlias" && second)
    return [{ name, alias: valueOf(first, site), value: valueOf(second, site) }];
  return values.flatMap(elementsOf).map((each) => ({ name, value: valueOf(each, site) }));
}

/** `registry.register(Prefs::class.java, …)` and `JacksonTypeHandler(Prefs::class.java)`. */
function typeHandlersAt({ expression, environment }: Site, file: SourceFile): Setting[] {
  if (expression.kind !== "call" && expression.kind !== "new") return [];
  const name = calleeName(expression) ?? "";
  const isRegistration = name === "register" && /[tT]ypeHandlerRegistry/.test(file.text);
  const [first] = isRegistration || name.endsWith("TypeHandler") ? expression.arguments : [];
  const handled = first && classOf(classLiteralType(first.value, environment.scope));
  return handled ? [{ name: "typeHandler", value: handled.binaryName }] : [];
}

function setterAt(expression: Expression): { target: Expression; values: Expression[] } | undefined {
  if (expression.kind === "call")
    return { target: expression.callee, values: expression.arguments.map(({ value }) => value) };
  return expression.kind === "assignment" ? { target: expression.left, values: [expression.right] } : undefined;
}

function makesFactory(expression: Expression): boolean {
  const written =
    expression.kind === "new" && expression.type.kind === "named"
      ? expression.type.name
      : expression.kind === "call" && dottedName(expression.callee);
  return written ? FACTORY_NAMES.includes(written.at(-1) ?? "") : false;
}

/** A constant, a class literal's binary name, or an enum entry's name. */
function valueOf(expression: Expression, { environment }: Site): string | undefined {
  const path = dottedName(expression) ?? [];
  if (findLocal(environment, path[0] ?? "")) return undefined;
  const constant = constantOf(expression, environment.scope);
  if (constant !== undefined) return String(constant);
  const type = classLiteralType(expression, environment.scope);
  if (type.kind === "class") return type.binaryName;
  return path.at(-2) === "AutoMappingBehavior" ? path.at(-1) : undefined;
}

function isConditional(site: Site, file: SourceFile): boolean {
  for (let outer = site.parent; outer; outer = outer.parent) {
    const { kind, span } = outer.expression;
    if (kind === "conditional" || (kind === "other" && /^(when|switch|if)\b/.test(file.slice(span)))) return true;
  }
  const { scope } = site.environment;
  const declarations = [...("declaration" in scope ? [scope] : []), ...enclosingClassesOf(scope)];
  return declarations.flatMap(annotationsOf).some((use) => /(^|\.)(Profile|Conditional\w*)$/.test(annotationName(use)));
}
