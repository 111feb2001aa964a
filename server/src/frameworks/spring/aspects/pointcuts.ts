/** Which functions a pointcut selects. What rests on arguments, types of values or bean names is unknown. */
import type { Truth } from "../../../builds/facts";
import { escaped } from "../../../prose";
import { annotationConstant, annotationsOf, findAnnotation, hasAnnotation } from "../../../resolve/annotations";
import { withAncestors } from "../../../resolve/families";
import { overriddenBy } from "../../../resolve/hierarchy";
import { findClass, resolveType } from "../../../resolve/names";
import type { SourceFile } from "../../../store/files";
import { membersOf, qualify, visibilityOf, type ClassSymbol, type FunctionSymbol } from "../../../store/symbols";
import { aliasesOf } from "../../../store/vocabulary";
import { readPointcut, type PointcutSyntax } from "./pointcut-syntax";

export interface Pointcut {
  selects(method: FunctionSymbol): Truth;
  /** Whether it could be known to select a function that the file declares or that its classes pass on. No parse. */
  maySelectIn(file: SourceFile): boolean;
  /** Whether it asks for functions by their name or annotation, and not for all of a class. */
  singlesOut: boolean;
}

const UNKNOWN: Pointcut = { selects: () => "unknown", maySelectIn: () => false, singlesOut: false };

const POINTCUT = "org.aspectj.lang.annotation.Pointcut";

/** Named pointcuts may refer to each other, even in a circle. */
const MAX_REFERENCES = 50;

/** `home` is the function whose annotation holds the text. */
export function pointcutOf(text: unknown, home: FunctionSymbol, budget = { references: MAX_REFERENCES }): Pointcut {
  const compile = (syntax: PointcutSyntax): Pointcut => {
    if (syntax.kind === "not") return negation(compile(syntax.operand));
    if (syntax.kind !== "designator") return junction(syntax.kind, syntax.operands.map(compile));
    const builtIn = designator(syntax.name, syntax.argument, home);
    if (builtIn) return builtIn;
    const named = budget.references-- > 0 ? namedPointcut(syntax.name, home) : undefined;
    const use = named && findAnnotation(annotationsOf(named), [POINTCUT]);
    return use ? pointcutOf(annotationConstant(use, "value"), named, budget) : UNKNOWN;
  };
  const syntax = typeof text === "string" ? readPointcut(text) : undefined;
  return syntax ? compile(syntax) : UNKNOWN;
}

function negation(operand: Pointcut): Pointcut {
  const selects = (method: FunctionSymbol) =>
    (({ yes: "no", no: "yes", unknown: "unknown" }) as const)[operand.selects(method)];
  return { selects, maySelectIn: () => true, singlesOut: false };
}

function junction(kind: "and" | "or", operands: readonly Pointcut[]): Pointcut {
  const [decisive, otherwise] = kind === "and" ? (["no", "yes"] as const) : (["yes", "no"] as const);
  return {
    selects(method) {
      const answers = operands.map((each) => each.selects(method));
      return answers.includes(decisive) ? decisive : answers.includes("unknown") ? "unknown" : otherwise;
    },
    maySelectIn: (file) => operands[kind === "and" ? "every" : "some"]((each) => each.maySelectIn(file)),
    singlesOut: operands[kind === "and" ? "some" : "every"]((each) => each.singlesOut),
  };
}

function namedPointcut(reference: string, home: FunctionSymbol): FunctionSymbol | undefined {
  const dot = reference.lastIndexOf(".");
  const owner = dot < 0 ? home.owner : findClass(qualified(reference.slice(0, dot), home), home.file);
  return (owner ? withAncestors(owner) : [])
    .flatMap((each) => membersOf(each, "function"))
    .find(({ name }) => name === reference.slice(dot + 1));
}

function designator(name: string, argument: string, home: FunctionSymbol): Pointcut | undefined {
  switch (name) {
    case "@annotation":
      return annotated(argument, home, "function");
    case "@within":
      return annotated(argument, home, "class");
    case "within":
      return within(argument, home, false);
    case "execution":
      return execution(argument, home);
    default:
      return undefined;
  }
}

/** The argument names the annotation, or a parameter of the advice that receives it. */
function annotated(argument: string, home: FunctionSymbol, on: "class" | "function"): Pointcut {
  const parameter = home.declaration.parameters.find(({ name }) => name === argument);
  const type = parameter && resolveType(parameter.type, home);
  if (type ? type.kind !== "class" : !/^[\p{L}\p{N}_.$]+$/u.test(argument)) return UNKNOWN;
  const name = type?.kind === "class" ? type.qualifiedName : qualified(argument, home);
  const simpleName = name.slice(name.lastIndexOf(".") + 1);
  const words = [...aliasesOf(home.file.project, simpleName)];
  return {
    selects(method) {
      const carrier = on === "class" ? method.owner : method;
      return truthOf(carrier !== undefined && hasAnnotation(carrier, name));
    },
    maySelectIn: (file) => words.some((word) => file.mentions(word)),
    singlesOut: on === "function",
  };
}

/** With `orOverridden`, also the functions that override one of such a class. */
function within(argument: string, home: FunctionSymbol, orOverridden: boolean): Pointcut {
  const [, annotation, written = "", subtypes] = /^(?:@(\S+)\s+)?([\p{L}\p{N}_.$*]+)(\+)?$/u.exec(argument) ?? [];
  // What a wildcard with no package means rests on AspectJ's own scope.
  if (written === "" || /^(?!\*$)[^.]*\*[^.]*$/.test(written)) return UNKNOWN;
  const pattern = written === "*" ? /^/ : wildcard(qualified(written, home));
  const fits = (owner: ClassSymbol | undefined) =>
    owner !== undefined && (subtypes ? withAncestors(owner) : [owner]).some((each) => pattern.test(each.qualifiedName));
  const byName: Pointcut = {
    selects(method) {
      const overridden = orOverridden ? overriddenBy(method).map(({ symbol }) => symbol) : [];
      return truthOf([method, ...overridden].some(({ owner }) => fits(owner)));
    },
    maySelectIn: (file) => file.outline.types.some(({ name }) => pattern.test(qualify(file.packageName, name))),
    singlesOut: false,
  };
  return annotation ? junction("and", [annotated(annotation, home, "class"), byName]) : byName;
}

/** Any result, and any parameters or none. */
const PLAIN_EXECUTION = /^(?:@(\S+)\s+)?(public\s+)?\*\s+(?:(\S+)\.)?([^\s.(]+)\s*\(\s*(\.\.)?\s*\)$/;

function execution(argument: string, home: FunctionSymbol): Pointcut {
  const [, annotation, isPublic, type, name, anyParameters] = PLAIN_EXECUTION.exec(argument) ?? [];
  if (name === undefined) return UNKNOWN;
  const pattern = wildcard(name);
  const bySignature: Pointcut = {
    selects(method) {
      const { parameters, receiver, modifiers } = method.declaration;
      const visibility = visibilityOf(method);
      const takesNothing =
        parameters.length === 0 && !receiver && modifiers.every((each) => each.keyword !== "suspend");
      if ((!anyParameters && !takesNothing) || (isPublic && !["public", "internal"].includes(visibility))) return "no";
      return truthOf(pattern.test(visibility === "internal" ? `${method.name}$` : method.name));
    },
    maySelectIn: () => true,
    singlesOut: !name.includes("*"),
  };
  return junction("and", [
    bySignature,
    // In `shop..*(..)`, the star is the function's name.
    ...(type ? [within(type.replace(/\.$/, "..*"), home, true)] : []),
    ...(annotation ? [annotated(annotation, home, "function")] : []),
  ]);
}

/** A name with no package is one of the aspect's own. */
function qualified(name: string, { file }: FunctionSymbol): string {
  return (name.includes(".") ? name : qualify(file.packageName, name)).replaceAll("$", ".");
}

function wildcard(pattern: string): RegExp {
  const stretches = pattern.split(/\.{2,}/).map((each) => each.split(/\*+/).map(escaped).join("[^.]*"));
  return new RegExp(`^${stretches.join("\\.(?:.*\\.)?")}$`);
}

function truthOf(holds: boolean): Truth {
  return holds ? "yes" : "no";
}
