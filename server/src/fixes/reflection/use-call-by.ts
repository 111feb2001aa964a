import { parametersOf, type Call, type KotlinMember } from "../../frameworks/reflection/callables";
import { fileAt, textAt } from "../../frameworks/reflection/sites";
import { findLocal } from "../../resolve/environment";
import type { Argument } from "../../syntax/expressions";
import { insert, replace, type TextEdit } from "../edits/edit";
import { Imports } from "../edits/imports";
import { freshName } from "../edits/layout";
import type { Fix } from "../fix";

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

export function useCallBy({ site, name, nameSpan, receiver, given }: Call, pairing: Pairing): Fix[] {
  const file = fileAt(site);
  const imports = new Imports(site.environment.scope);
  if (name === "callSuspend") imports.addCallable("kotlin.reflect.full.callSuspendBy");
  const { end } = site.expression.span;
  const fix = (...edits: TextEdit[]) => [
    { title: `Use \`${name}By\``, safe: true, edits: [...imports.edits(), ...edits] },
  ];
  if (given.length === 0) {
    const qualifier = file.language === "java" ? `${imports.nameFor("java.util.Collections")}.` : "";
    return fix(replace(file, { start: nameSpan.start, end }, `${name}By(${qualifier}emptyMap())`));
  }
  // Java has no expression for a map that may hold nulls.
  if (file.language === "java") return [];

  // The callable is needed twice, so anything but a plain local is evaluated once, by `let`.
  const isLocal =
    receiver.expression.kind === "name" && findLocal(site.environment, receiver.expression.name) !== undefined;
  const isPlain = isLocal && file.text.slice(receiver.expression.span.end, nameSpan.start).trim() === ".";
  const callable = isPlain ? textAt(receiver) : freshName(file, "callable");
  const parameters = `${callable}.parameters${pairing === "required" ? ".filterNot { it.isOptional }" : ""}`;
  const opening = `${name}By(${parameters}.zip(listOf<Any?>`;
  return fix(
    replace(file, nameSpan, isPlain ? opening : `let { ${callable} -> ${callable}.${opening}`),
    insert(file, end, `).toMap())${isPlain ? "" : " }"}`),
  );
}
