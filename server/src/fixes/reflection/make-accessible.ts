/** The edits that make a reflected member accessible. */
import { factsOf } from "../../builds";
import type { Use } from "../../frameworks/reflection/forbidden-uses";
import { membersAt } from "../../frameworks/reflection/members";
import { accessAt } from "../../frameworks/reflection/origins";
import { fileAt, holderOf, partOf, sitesWithin, surroundingsOf } from "../../frameworks/reflection/sites";
import type { JvmMember } from "../../jvm";
import type { Site } from "../../resolve/code-walk";
import { findLocal } from "../../resolve/environment";
import type { Expression } from "../../syntax/expressions";
import { applyEdits, insert, replace, type TextEdit } from "../edits/edit";
import { Imports } from "../edits/imports";
import { afterTrailingComment, freshName, indentAt, lineEndOf, startsLine } from "../edits/layout";
import { offer, type Offer } from "../fix";

const NULLABLE_RESULT = /^(find|\w+OrNull|primaryConstructor|javaField)$/;

/**
 * Makes accessible the member that this expression gives; undefined where Java has no place for the statement.
 * `within` are other edits inside the expression, which are among those returned.
 */
export function makeAccessible(site: Site, kind: JvmMember["kind"], within: TextEdit[] = []): TextEdit[] | undefined {
  const file = fileAt(site);
  if (file.language === "java") return addOpeningStatement(site, kind, within);
  // A local wins over the receiver's property.
  const target = findLocal(site.environment, "isAccessible") ? "this.isAccessible" : "isAccessible";
  return [
    ...within,
    insert(file, site.expression.span.end, `${mayBeNull(site) ? "?" : ""}.apply { ${target} = true }`),
  ];
}

export const NO_PLACE = "Java has no place for a `setAccessible` statement here";

function mayBeNull(site: Site): boolean {
  const { name = "", receiver } = accessAt(site) ?? {};
  const { expression } = site;
  const collection = expression.kind === "index" ? partOf(site, expression.receiver) : name === "get" && receiver;
  if (NULLABLE_RESULT.test(name) || (collection && membersAt(collection)?.shape === "byName")) return true;
  let link = expression;
  while (link.kind === "call" || (link.kind === "member" && !link.safe))
    link = link.kind === "call" ? link.callee : link.receiver;
  return link.kind === "member";
}

function addOpeningStatement(site: Site, kind: JvmMember["kind"], within: TextEdit[]): TextEdit[] | undefined {
  const { expression, parent, environment } = site;
  const file = fileAt(site);
  const statement = statementAround(site);
  if (!statement) return undefined;
  const { start, end } = statement.span;
  const gap = startsLine(file, start) ? lineEndOf(file) + indentAt(file, start) : " ";
  const opening = (name: string) => `${name}.setAccessible(true);`;
  const [variable] = statement === parent?.expression && statement.kind === "variables" ? statement.variables : [];
  if (variable)
    return [...within, insert(file, gap === " " ? end : afterTrailingComment(file, end), gap + opening(variable.name))];
  if (expression.kind === "name") return [insert(file, start, opening(expression.name) + gap)];

  // A constructor's type argument would have to be spelled out for the call on it to keep its type.
  if (kind === "constructor") return undefined;
  const imports = new Imports(environment.scope);
  const type = imports.nameFor(`java.lang.reflect.${kind === "field" ? "Field" : "Method"}`);
  // Fixes are applied together, so each lookup in a method takes a name of its own.
  const earlier = sitesWithin(holderOf(site)).filter(
    (each) =>
      each.expression.span.end < expression.span.end &&
      /^get(Declared)?(Field|Method)/.test(accessAt(each)?.name ?? ""),
  );
  const name = freshName(file, kind, earlier.length);
  const declaration = `${type} ${name} = ${editedText(site, within)};`;
  return [
    ...imports.edits(),
    insert(file, start, declaration + gap + opening(name) + gap),
    replace(file, expression.span, name),
  ];
}

/** The statement of a block that always evaluates the expression, once. */
function statementAround(site: Site): Expression | undefined {
  for (const { outer, inner } of surroundingsOf(site)) {
    const around = outer.expression;
    if (around.kind === "block") return isConstructorCall(inner.expression) ? undefined : inner.expression;
    const isBranch = around.kind === "conditional" && around.condition !== inner.expression;
    const isShortCircuit = around.kind === "binary" && /^(&&|\|\|)$/.test(around.operator);
    if (
      isBranch ||
      isShortCircuit ||
      !/^(call|member|cast|unary|binary|variables|assignment|jump|conditional)$/.test(around.kind)
    )
      break;
  }
  return undefined;
}

/** Nothing may come before Java's `this(…)` or `super(…)`. */
function isConstructorCall(statement: Expression): boolean {
  return statement.kind === "call" && (statement.callee.kind === "this" || statement.callee.kind === "super");
}

function editedText(site: Site, edits: readonly TextEdit[]): string {
  const { start, end } = site.expression.span;
  const sorted = edits.toSorted((a, b) => a.span.start - b.span.start);
  return applyEdits(fileAt(site).text.slice(0, end), sorted).slice(start);
}

export function openingFix(uses: [Use, ...Use[]]): Offer[] {
  const [{ member, receiver, selection }] = uses;
  const file = fileAt(receiver);
  const kind = member.api === "java" ? member.member.kind : "method";
  const imports = new Imports(file);
  const title = "Make it accessible";
  if (member.api === "kotlin") {
    if (file.language === "java") return [{ title, reason: "`isAccessible` is an extension that Java cannot set" }];
    if (factsOf(file).libraries["kotlin-reflect"].value === "no")
      return [{ title, reason: "`isAccessible` needs kotlin-reflect, which the build lacks" }];
    imports.addCallable("kotlin.reflect.jvm.isAccessible");
  }
  const at = (sites: Site[]) => {
    const edits = [...new Set(sites)].map((site) => makeAccessible(site, kind));
    return edits.every((each) => each !== undefined) ? edits.flat() : undefined;
  };
  // Java has no room for a statement after a field's initialiser, so there each use gets one.
  const edits =
    at(selection.loop ? uses.map((use) => use.selection.source) : [selection.source]) ??
    at(uses.map((use) => use.receiver));
  return [offer(title, edits ? { edits: [...imports.edits(), ...edits] } : { reason: NO_PLACE })];
}
