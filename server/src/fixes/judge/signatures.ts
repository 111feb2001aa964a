/** Whether the code that uses a member survives a change of its type, its storage or its `throws` clause. */
import { javaUsesOf, type JavaUse } from "../../frameworks/javac/java-uses";
import { surroundingsOf } from "../../frameworks/reflection/sites";
import { erase, jvmMembersOf } from "../../jvm";
import type { Site } from "../../resolve/code-walk";
import { overriddenBy } from "../../resolve/hierarchy";
import { typeOfSymbol } from "../../resolve/typing";
import { fileConstructing, omissionsInCallsOf } from "../../resolve/uses/constructor-calls";
import { roleOf } from "../../resolve/uses/null-roles";
import { fileOverriding } from "../../resolve/uses/overrides";
import { fileSmartCasting } from "../../resolve/uses/smart-casts";
import { fileReferencing, kotlinAccessesOf, kotlinCallsOf, type Use } from "../../resolve/uses/usages";
import { SourceFile } from "../../store/files";
import { membersOf, type PropertySymbol } from "../../store/symbols";
import { isNamed, withNullability, type Type } from "../../store/types";
import { hasModifier } from "../../syntax/records";
import type { Computed, Retyped, Throwing } from "../fix";
import { fileUsingComponent } from "./data-members";
import { isSameType } from "./overrides";
import { reflectionLosing } from "./reflection";
import { fileName, quoted, type Rulings } from "./rulings";

export function* judgeRetyped({ symbol, to }: Retyped): Rulings {
  const from = typeOfSymbol(symbol);
  const overriding = fileOverriding(symbol);
  if (overriding) yield { reason: `${quoted(symbol)} is overridden in ${fileName(overriding)}` };
  const narrows = fitsInto(to, from);
  const isOverride = hasModifier(symbol.declaration, "override");
  const isInvariant = symbol.kind === "property" && symbol.declaration.mutable;
  const overridesAny = overriddenBy(symbol).some((base) => isNamed(typeOfSymbol(base.symbol), "kotlin.Any"));
  if (isOverride && (isInvariant || !narrows) && !overridesAny)
    yield { reason: `${quoted(symbol)} must keep the type of the member that it overrides` };

  const uses = symbol.kind === "function" ? kotlinCallsOf(symbol) : kotlinAccessesOf(symbol);
  const onlyNullable = to.nullable && isSameType(withNullability(from, true), to);
  const survives = ({ site }: Use) => {
    if (isAssigned(site)) return fitsInto(from, to);
    return narrows || isStatement(site) || (onlyNullable && ["null test", "neutral"].includes(roleOf(site)));
  };
  const user = uses.find((use) => !survives(use))?.file ?? (narrows ? undefined : fileReferencing(symbol));
  if (user) yield { reason: `${fileName(user)} may need ${quoted(symbol)} to keep its type` };
  if (symbol.kind === "property") {
    const reader = narrows ? undefined : fileUsingComponent(symbol, "component");
    const writer = fitsInto(from, to) ? undefined : (fileUsingComponent(symbol, "copy") ?? filePassing(symbol));
    const file = reader ?? writer;
    if (file) yield { reason: `${fileName(file)} may need ${quoted(symbol)} to keep its type` };
  }

  if (erase(from).descriptor === erase(to).descriptor && erase(to).descriptor !== null) return;
  // Java boxes and unboxes by itself.
  const java = javaUsesOf(symbol).find(({ site }) => symbol.kind === "property" || !isStatement(site));
  if (java && onlyNullable) yield { mayChange: `Java code in ${fileName(java.file)} may unbox a null` };
  else if (java) yield { reason: `Java uses ${quoted(symbol)} in ${fileName(java.file)}` };
}

/** A file that calls the constructor, unless every call leaves the property to its default. */
function filePassing({ owner, parameter }: PropertySymbol): SourceFile | undefined {
  if (!owner || !parameter) return undefined;
  const position = owner.declaration.primaryConstructor?.parameters.indexOf(parameter) ?? -1;
  if (membersOf(owner, "constructor").length > 1) return owner.file;
  return omissionsInCallsOf(owner)?.every((omitted) => omitted.includes(position))
    ? undefined
    : fileConstructing(owner);
}

/** Whether it is plain that a value of one type is a value of the other. */
function fitsInto(type: Type, wanted: Type): boolean {
  if (type.nullable && !wanted.nullable) return false;
  const isReadOnlyView = type.kind === "class" && isNamed(wanted, type.qualifiedName.replace(".Mutable", "."));
  const seen = isReadOnlyView && wanted.kind === "class" ? { ...type, qualifiedName: wanted.qualifiedName } : type;
  return isSameType(withNullability(seen, wanted.nullable), wanted);
}

function isAssigned({ expression, parent }: Site): boolean {
  const around = parent?.expression;
  return around?.kind === "assignment" && around.operator === "=" && around.left === expression;
}

/** The last statement of a lambda or a branch may be its value. */
function isStatement({ expression, parent }: Site): boolean {
  const around = parent?.expression;
  if (around?.kind !== "block" && around?.kind !== "lambda") return false;
  return around.statements.at(-1) !== expression || (around.kind === "block" && !parent?.parent);
}

export function* judgeComputed({ symbol }: Computed): Rulings {
  const casting = fileSmartCasting(symbol);
  if (casting) yield { reason: `${fileName(casting)} may smart-cast ${quoted(symbol)}, which needs it to be stored` };
  const writer = kotlinAccessesOf(symbol).find(({ site }) => isAssigned(site));
  if (writer) yield { reason: `${fileName(writer.file)} assigns to ${quoted(symbol)}` };
  const fields = jvmMembersOf(symbol).filter(({ member }) => member.kind === "field");
  yield* reflectionLosing(fields, false);
}

export function* judgeThrowing({ symbol, exceptions }: Throwing): Rulings {
  const caller = javaUsesOf(symbol).find((use) => !exceptions.every((name) => handles(use, name)));
  if (caller) yield { reason: `Java calls ${quoted(symbol)} in ${fileName(caller.file)}, and would have to handle it` };
}

/** By a `catch` around the call, or its method's `throws`, that names the exception, `Exception` or `Throwable`. */
function handles({ file, site, operands }: JavaUse, exception: string): boolean {
  const names = `\\b(${exception.replace(/.*\./, "")}|Exception|Throwable)\\b`;
  if (!operands) return false;
  for (const { outer, inner } of surroundingsOf(site)) {
    const { expression } = outer;
    if (expression.kind === "lambda" || expression.kind === "new") return false;
    const rest = { start: inner.expression.span.end, end: expression.span.end };
    const isTried = /^try\b/.test(file.slice(expression.span)) && expression.kind === "other";
    const isBody = expression.kind === "other" && expression.children[0] === inner.expression;
    if (isTried && isBody && new RegExp(`^\\s*catch\\s*\\([^)]*${names}`).test(file.slice(rest))) return true;
  }
  const { scope } = site.environment;
  if (scope instanceof SourceFile || (scope.kind !== "function" && scope.kind !== "constructor")) return false;
  const { parameterList, body } = scope.declaration;
  return new RegExp(names).test(file.text.slice(parameterList.end, body?.span.start));
}
