/** Gives each argument that a stub or a verification leaves out a matcher. */
import type { MatchedCall } from "../../frameworks/mockito/matched-calls";
import { isKotlinApi, JAVA_MATCHERS } from "../../frameworks/mockito/matchers";
import { environmentOf } from "../../resolve/environment";
import { symbolsNamed } from "../../resolve/members";
import { fileOf, importsNamed, resolveType, starImportsOf } from "../../resolve/names";
import { isPrimitive, typeOf } from "../../resolve/typing";
import { defaultsSourceOf } from "../../resolve/typing/calls";
import type { CallableSymbol } from "../../store/symbols";
import { isNamed } from "../../store/types";
import { hasModifier, type Parameter } from "../../syntax/records";
import { insert, type TextEdit } from "../edits/edit";
import { Imports } from "../edits/imports";
import { indentAt, kotlinIdentifier, lineEndOf, startsLine } from "../edits/layout";
import type { Offer } from "../fix";

interface Matcher {
  name: string;
  argument?: string;
  /** Whether it matches the default value and nothing else. */
  isExact: boolean;
}

/** Java's `any()` returns null, which a parameter that is not nullable refuses. These return an empty value. */
const TYPED_ANY =
  /^kotlin\.(?:collections\.(?:Mutable)?)?(Boolean|Byte|Char|Short|Int|Long|Float|Double|String|List|Set|Map)$/;

export function addMatchers(matched: MatchedCall): Offer {
  const title = "Add a matcher for each default";
  const { call, callee, environment, matcherOwner } = matched;
  const file = fileOf(environment.scope);
  const source = defaultsSourceOf(callee.symbol);
  const { parameters } = callee.symbol.declaration;
  const given = callee.bound.flat();
  // Mockito pairs matchers with parameters in the order in which they are made.
  if (given.some((each, i) => each !== call.arguments[i]))
    return { title, reason: "the arguments are not in the order of the parameters" };
  if (given.some(({ value, trailing }) => trailing ?? ["literal", "template"].includes(value.kind)))
    return { title, reason: "another argument is no matcher either" };
  if (parameters.some((each) => hasModifier(each, "vararg"))) return { title, reason: "the function has a `vararg`" };

  const imports = new Imports(environment.scope);
  const edits: TextEdit[] = [];
  let isExact = true;
  for (const position of callee.defaulted) {
    const [parameter, withDefault] = [parameters[position], source.declaration.parameters[position]];
    const matcher = withDefault && matcherFor(withDefault, source, isKotlinApi(matcherOwner));
    if (!parameter || !matcher)
      return { title, reason: `Mockito's \`any()\` gives null, which \`${parameter?.name}\` does not take` };
    const previous = callee.bound.slice(0, position).flat().at(-1);
    const next = callee.bound.slice(position).flat()[0];
    const beside = (previous ?? next)?.span.start ?? call.span.start;
    const gap = startsLine(file, beside) ? lineEndOf(file) + indentAt(file, beside) : " ";
    const text = `${kotlinIdentifier(parameter.name)} = ${spell(matcher.name, matched, imports)}(${matcher.argument ?? ""})`;
    edits.push(previous ? insert(file, previous.span.end, `,${gap}${text}`) : insert(file, beside, `${text},${gap}`));
    isExact &&= matcher.isExact;
  }
  const mayChange = isExact ? undefined : "the call then matches other values than the default too";
  return { title, safe: isExact, mayChange, edits: [...imports.edits(), ...edits] };
}

function matcherFor(parameter: Parameter, source: CallableSymbol, hasKotlinApi: boolean): Matcher | undefined {
  const type = resolveType(parameter.type, source);
  const value = parameter.defaultValue && source.file.code(parameter.defaultValue);
  if (value?.kind === "literal") {
    if (value.type === "null") return { name: "isNull", isExact: true };
    const fits = type.kind === "class" && isNamed(typeOf(value, environmentOf(source)), type.qualifiedName);
    // Java's `eq` returns null for any but a primitive.
    if (fits && (hasKotlinApi || type.nullable || isPrimitive(type)))
      return { name: "eq", argument: source.file.slice(value.span), isExact: true };
  }
  // A value class is unboxed for the call, which fails on the null that a matcher returns.
  if (type.kind === "class" && type.symbol && hasModifier(type.symbol.declaration, "value")) return undefined;
  if (type.nullable) return { name: hasKotlinApi ? "anyOrNull" : "any", isExact: false };
  if (hasKotlinApi) return type.kind === "parameter" ? undefined : { name: "any", isExact: false };
  const typed = type.kind === "class" ? TYPED_ANY.exec(type.qualifiedName)?.[1] : undefined;
  return typed === undefined ? undefined : { name: `any${typed}`, isExact: false };
}

/** By its simple name where that is free or means it already, and else in full. */
function spell(name: string, { matcherOwner, environment }: MatchedCall, imports: Imports): string {
  const file = fileOf(environment.scope);
  const home = isKotlinApi(matcherOwner) ? matcherOwner : JAVA_MATCHERS;
  const owners = [matcherOwner, home];
  const named = importsNamed(file, name).map(({ path }) => path.slice(0, -1).join("."));
  const isDeclared = symbolsNamed(name, environment.scope).length > 0;
  if (isDeclared || named.some((owner) => !owners.includes(owner))) return `${home}.${name}`;
  if (named.length > 0) return name;
  const stars = starImportsOf(file).filter((owner) => owner.includes("mockito"));
  if (stars.some((owner) => isKotlinApi(owner) !== isKotlinApi(home))) return `${home}.${name}`;
  if (!stars.some((owner) => owners.includes(owner))) imports.addCallable(`${home}.${name}`);
  return name;
}
