import { parametersOf, type Call, type KotlinMember } from "../../frameworks/reflection/callables";
import { fileAt, textAt } from "../../frameworks/reflection/sites";
import { findLocal } from "../../resolve/environment";
import type { SourceFile } from "../../store/files";
import type { Argument } from "../../syntax/expressions";
import { replace } from "../edits/edit";
import { Imports, standardFunction } from "../edits/imports";
import { between, freshName, indentAt, indented, layOut, linesOf, listLines } from "../edits/layout";
import { offer, type Offer } from "../fix";

/** Whether the arguments belong to the leading parameters, or to those without a default. */
type Pairing = "leading" | "required";

/** Undefined where a required argument is missing as well. */
export function pairingOf(callable: KotlinMember, given: readonly Argument[]): Pairing | undefined {
  const parameters = parametersOf(callable);
  const lacksInstance = callable.receivers > 0 && /^(literal|template)$/.test(given[0]?.value.kind ?? "");
  if (lacksInstance) return undefined;
  if (parameters.slice(given.length).every(({ optional }) => optional)) return "leading";
  return parameters.filter(({ optional }) => !optional).length === given.length ? "required" : undefined;
}

export function useCallBy({ site, name, nameSpan, receiver, given }: Call, pairing: Pairing): Offer[] {
  const file = fileAt(site);
  const { environment } = site;
  const title = `Use \`${name}By\``;
  const imports = new Imports(environment.scope);
  if (name === "callSuspend") imports.addCallable("kotlin.reflect.full.callSuspendBy");
  const span = { start: nameSpan.start, end: site.expression.span.end };
  const fix = (lines: string[]) => {
    const text = layOut(file, lines, indentAt(file, span.start)).trimStart();
    return [offer(title, { edits: [...imports.edits(), replace(file, span, text)] })];
  };
  const isJava = file.language === "java";
  if (given.length === 0) {
    const emptyMap = isJava
      ? `${imports.nameFor("java.util.Collections")}.emptyMap`
      : standardFunction("kotlin.collections.emptyMap", environment);
    return fix([`${name}By(${emptyMap}())`]);
  }
  if (isJava) return [{ title, reason: "Java has no expression for a map that may hold nulls" }];
  const gaps = given.map((each, i) => file.text.slice(given[i - 1]?.span.end ?? nameSpan.end, each.span.start));
  if ([...gaps, file.text.slice(given.at(-1)?.span.end, span.end)].some((gap) => gap.includes("/")))
    return [{ title, reason: "a comment among the arguments would be lost" }];

  // The callable is needed more than once, so anything but a plain local is evaluated once, by `let`.
  const isLocal = receiver.expression.kind === "name" && findLocal(environment, receiver.expression.name) !== undefined;
  const isPlain =
    isLocal && pairing === "leading" && file.text.slice(receiver.expression.span.end, nameSpan.start).trim() === ".";
  const callable = isPlain ? textAt(receiver) : freshName(file, "callable");
  const parameters = pairing === "leading" ? `${callable}.parameters` : freshName(file, "required");
  const pairs = given.map((each, i) => between(`${parameters}[${i}] to `, operandLines(each, file)));
  const map = listLines(standardFunction("kotlin.collections.mapOf", environment), pairs);
  const call = listLines(`${name}By`, [map]);
  if (isPlain) return fix(call);
  const selection =
    pairing === "required" ? [`val ${parameters} = ${callable}.parameters.filterNot { it.isOptional }`] : [];
  return fix([`let { ${callable} ->`, ...indented([...selection, ...between(`${callable}.`, call)]), "}"]);
}

/** In brackets where `to` would bind more tightly than the argument's own operator. */
function operandLines({ value, span }: Argument, file: SourceFile): string[] {
  const lines = linesOf(file, span);
  const isInfixCall =
    value.kind === "call" &&
    value.callee.kind === "member" &&
    !file.text.slice(value.callee.receiver.span.end, value.callee.nameSpan.start).includes(".");
  const isLoose = isInfixCall || /^(binary|typeTest|conditional|jump|other|unread)$/.test(value.kind);
  return isLoose ? between("(", lines, ")") : lines;
}
