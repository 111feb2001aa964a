import { OPTIONAL_PARTS, parametersLostToJaxRs } from "../../frameworks/jaxrs/resource-methods";
import { parametersNeedingDefault, WITH_DEFAULT_VALUE } from "../../frameworks/spring/request-handlers";
import { findAnnotation, resolveAnnotations } from "../../resolve/annotations";
import { constantOf } from "../../resolve/constants";
import type { FunctionSymbol } from "../../store/symbols";
import { matchName } from "../../store/types";
import type { Parameter } from "../../syntax/records";
import { insert, type TextEdit } from "../edits/edit";
import { Imports } from "../edits/imports";
import { annotateInline } from "../edits/modifiers";
import { offer, withEdits, type Draft, type Offer } from "../fix";
import { explicitOverloads, LOSES_DEFAULTS, REPLACE_DEFAULTS } from "./explicit-overloads";

/** Without its default a parameter would be required, so each must find a place in its annotation. */
export function replaceHandlerDefaults(symbol: FunctionSymbol): Offer {
  const stated = parametersNeedingDefault(symbol).map((parameter) => stateDefaultValue(parameter, symbol));
  const title = stated.length > 0 ? `${REPLACE_DEFAULTS} and \`defaultValue\`` : REPLACE_DEFAULTS;
  return offer(title, withStatedDefaults(symbol, stated), LOSES_DEFAULTS);
}

function withStatedDefaults(symbol: FunctionSymbol, stated: (TextEdit | undefined)[]): Draft {
  return stated.every((edit) => edit !== undefined)
    ? withEdits(explicitOverloads(symbol), stated)
    : { reason: "a default cannot be stated as text in its parameter's annotation" };
}

function stateDefaultValue(parameter: Parameter, symbol: FunctionSymbol): TextEdit | undefined {
  const { file } = symbol;
  const binding = findAnnotation(resolveAnnotations(parameter.annotations, symbol), WITH_DEFAULT_VALUE);
  const value = defaultAsLiteral(parameter, symbol);
  if (!binding || value === undefined) return undefined;
  const argument = `defaultValue = ${value}`;
  const { span, nameSpan, arguments: present } = binding.syntax;
  const last = present.at(-1);
  if (last) return insert(file, last.value.end, `, ${argument}`);
  return span.end > nameSpan.end ? insert(file, span.end - 1, argument) : insert(file, span.end, `(${argument})`);
}

/** The default as a string literal, which a framework converts as it does a request's text. */
function defaultAsLiteral({ defaultValue }: Parameter, symbol: FunctionSymbol): string | undefined {
  const value = defaultValue && constantOf(symbol.file.code(defaultValue), symbol);
  // Spring would read `${…}` and `#{…}` as a placeholder and an expression.
  if (value === undefined || /[$#"\\\p{Cc}]/u.test(String(value))) return undefined;
  return typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER ? undefined : `"${String(value)}"`;
}

export function replaceResourceDefaults(symbol: FunctionSymbol): Offer {
  const imports = new Imports(symbol);
  const stated = parametersLostToJaxRs(symbol).map((parameter) => {
    const value = defaultAsLiteral(parameter, symbol);
    const names = resolveAnnotations(parameter.annotations, symbol).map(({ type }) => matchName(type, OPTIONAL_PARTS));
    const annotation = names.find(Boolean)?.replace(/\w+$/, "DefaultValue");
    return value && annotation
      ? annotateInline(symbol.file, parameter, `@${imports.nameFor(annotation)}(${value})`)
      : undefined;
  });
  const draft = withStatedDefaults(symbol, [...stated, ...imports.edits()]);
  return offer(`${REPLACE_DEFAULTS} and \`@DefaultValue\``, draft, LOSES_DEFAULTS);
}
