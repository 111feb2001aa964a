/** A `@Bean` function's bean is named after the JVM method, and code elsewhere asks for it by that name. */
import { escaped } from "../../prose";
import {
  annotationElements,
  annotationsOf,
  findAnnotation,
  hasAnnotation,
  resolveAnnotations,
  type AnnotationUse,
} from "../../resolve/annotations";
import { sitesIn } from "../../resolve/code-walk";
import { constantOf } from "../../resolve/constants";
import { resolveType } from "../../resolve/names";
import { typeOfSymbol } from "../../resolve/typing";
import { calleeName } from "../../resolve/uses/usages";
import type { Place, SourceFile } from "../../store/files";
import { membersOf, symbolsIn, withNested, type DeclarationSymbol, type FunctionSymbol } from "../../store/symbols";
import { isNamed, type Type } from "../../store/types";
import { hasModifier } from "../../syntax/records";
import { isBeanMethod, isComponent } from "./beans";
import { AUTOWIRED, BEAN, STEREOTYPES } from "./names";

const QUALIFIERS = [
  "org.springframework.beans.factory.annotation.Qualifier",
  "jakarta.inject.Named",
  "javax.inject.Named",
];
const BY_NAME = [
  ...QUALIFIERS,
  "jakarta.annotation.Resource",
  "javax.annotation.Resource",
  "org.springframework.context.annotation.DependsOn",
  "org.springframework.scheduling.annotation.Async",
];
const PRIMARY = "org.springframework.context.annotation.Primary";

export interface BeanRequest extends Place {
  /** `injection`: a parameter or a property of that name, where several beans have its type. */
  by: "name" | "injection";
}

/** Its `@Bean`, where that leaves the name to the method. */
export function unnamedBeanMarkOf(factory: FunctionSymbol): AnnotationUse | undefined {
  const use = findAnnotation(annotationsOf(factory), [BEAN]);
  return use && namesIn(use).length === 0 ? use : undefined;
}

/** A place that asks for the bean by the function's name in Kotlin, where no other bean answers to that. */
export function findRequestByPlainName(factory: FunctionSymbol): BeanRequest | undefined {
  const { name } = factory;
  const { project } = factory.file;
  const mentioning = project.sourcesMentioning(name);
  const quoting = mentioning.filter(({ text }) => text.includes(`"${name}"`));
  const constant = new RegExp(`\\b([A-Z]\\w*)(?:: String)? = "${escaped(name)}"`, "g");
  const constants = quoting.flatMap(({ text }) => [...text.matchAll(constant)].map(([, each = ""]) => each));
  const naming = [...new Set([...quoting, ...project.sourcesMentioning(...constants)])];
  const declaredIn = (files: readonly SourceFile[]) => files.flatMap((file) => withNested(file.symbols));
  const request =
    declaredIn(naming).flatMap((each) => requestsIn(each, name))[0] ??
    naming.flatMap((file) => lookUpsIn(file, name))[0] ??
    (hasRival(factory) ? declaredIn(mentioning).flatMap((each) => injectionsIn(each, factory))[0] : undefined);
  if (!request) return undefined;
  const others = declaredIn([...naming, ...project.sourcesMentioning(name, capitalised(name))]);
  return others.some((each) => answersTo(each, factory)) ? undefined : request;
}

function capitalised(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

function namesIn(use: AnnotationUse): unknown[] {
  return ["value", "name"]
    .flatMap((element) => annotationElements(use, element))
    .map((each) => constantOf(each, use.scope));
}

function answersTo(symbol: DeclarationSymbol, factory: FunctionSymbol): boolean {
  const isStated = () =>
    annotationsOf(symbol).some(
      (use) => isNamed(use.type, BEAN, ...QUALIFIERS, ...STEREOTYPES) && namesIn(use).includes(factory.name),
    );
  if (symbol.kind === "class") return isComponent(symbol) && (symbol.name === capitalised(factory.name) || isStated());
  if (symbol.kind !== "function" || !isBeanMethod(symbol)) return false;
  return isStated() || (symbol.name === factory.name && !hasModifier(symbol.declaration, "internal"));
}

function requestsIn(symbol: DeclarationSymbol, name: string): BeanRequest[] {
  const parameters = symbol.kind === "function" || symbol.kind === "constructor" ? symbol.declaration.parameters : [];
  return [...annotationsOf(symbol), ...parameters.flatMap(({ annotations }) => resolveAnnotations(annotations, symbol))]
    .filter((use) => isNamed(use.type, ...BY_NAME) && namesIn(use).includes(name))
    .map(({ syntax }) => ({ by: "name", file: symbol.file, span: syntax.span }));
}

function lookUpsIn(file: SourceFile, name: string): BeanRequest[] {
  if (!file.mentions("getBean")) return [];
  return [...sitesIn(file, (code) => code.includes("getBean"))].flatMap(({ expression, environment }) => {
    const first =
      expression.kind === "call" && calleeName(expression) === "getBean" ? expression.arguments[0] : undefined;
    return first && constantOf(first.value, environment.scope) === name ? [{ by: "name", file, span: first.span }] : [];
  });
}

/** Undefined for a generic type, whose arguments may tell two beans apart. */
function keyOf(type: Type): string | undefined {
  if ((type.kind !== "class" && type.kind !== "unknown") || type.arguments.length > 0) return undefined;
  return type.kind === "class" ? type.qualifiedName : type.written || undefined;
}

function qualifiedTypeOf(factory: FunctionSymbol): string | undefined {
  return keyOf(typeOfSymbol(factory));
}

/** Whether its own configuration has another bean of the type, and nothing but a name can choose among them. */
function hasRival(factory: FunctionSymbol): boolean {
  const type = qualifiedTypeOf(factory);
  const alike = (factory.owner ? membersOf(factory.owner, "function") : []).filter(
    (each) => isBeanMethod(each) && qualifiedTypeOf(each) === type,
  );
  const isPlain = (each: FunctionSymbol) => annotationsOf(each).length === 1;
  return type !== undefined && alike.length > 1 && alike.every(isPlain) && !hasPrimaryOf(type, factory.file);
}

function hasPrimaryOf(type: string, { project }: SourceFile): boolean {
  const simpleName = type.slice(type.lastIndexOf(".") + 1);
  return project
    .sourcesMentioning("Primary")
    .filter((file) => file.mentions(simpleName))
    .some((file) =>
      [...symbolsIn(file, "function"), ...symbolsIn(file, "class")].some((each) => hasAnnotation(each, PRIMARY)),
    );
}

function injectionsIn(symbol: DeclarationSymbol, factory: FunctionSymbol): BeanRequest[] {
  const isInjected =
    symbol.kind === "constructor" ? isComponent(symbol.owner) : symbol.kind === "function" && isBeanMethod(symbol);
  const parameters = isInjected && "parameters" in symbol.declaration ? symbol.declaration.parameters : [];
  const isField =
    symbol.kind === "property" && hasAnnotation(symbol, AUTOWIRED) && symbol.declaration.annotations.length === 1;
  return [...parameters.filter(({ annotations }) => annotations.length === 0), ...(isField ? [symbol.declaration] : [])]
    .filter(
      ({ name, type }) =>
        name === factory.name && type && keyOf(resolveType(type, symbol)) === qualifiedTypeOf(factory),
    )
    .map(({ nameSpan }) => ({ by: "injection", file: symbol.file, span: nameSpan }));
}
