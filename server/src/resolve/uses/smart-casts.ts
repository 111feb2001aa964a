/** Finds code that may rest on a smart cast of a property, which compiles only while the property is final. */
import { factsOf } from "../../builds";
import type { SourceFile } from "../../store/files";
import { memoizeByFolder } from "../../store/folder-memo";
import { withNested, type ClassSymbol, type DeclarationSymbol, type PropertySymbol } from "../../store/symbols";
import { classOf } from "../../store/types";
import { dottedName, type Expression } from "../../syntax/expressions";
import { sitesOf, type Site } from "../code-walk";
import { findLocal } from "../environment";
import { isSubclass } from "../hierarchy";
import { typeOf, typeOfSymbol } from "../typing";
import { classesInReachOf } from "./classes-in-reach";

/** It errs on the side of yes. It may parse much, so only fixes may use it. */
export function mayBeSmartCast(property: PropertySymbol): boolean {
  const { file, name, owner, declaration } = property;
  if (!owner || declaration.mutable || declaration.getter?.body || declaration.delegate) return false;
  const type = typeOfSymbol(property);
  const mayBeNull = type.nullable || type.kind !== "class";
  // The compiler never smart-casts another module's property.
  const castsOf = castsInModule(file.project, factsOf(file).moduleDirectory ?? "");
  return castsOf(name).some(
    ({ after, receivers }) =>
      (after === "type test" || mayBeNull) &&
      receivers.some((receiver) => isSubclass(receiver, owner) || isSubclass(owner, receiver)),
  );
}

/** A read of a property that follows a test of it. */
interface Cast {
  after: Role;
  /** The classes that it may be read from. */
  receivers: ClassSymbol[];
}

/** Any edit drops the whole table, so its entries can be filled in on demand. */
const castsInModule = memoizeByFolder((project, module) => {
  const files = project
    .sources()
    .filter((file) => file.language === "kotlin" && (factsOf(file).moduleDirectory ?? "") === module);
  const byName = new Map<string, Cast[]>();
  return (name: string): Cast[] => {
    const casts = byName.get(name) ?? files.flatMap((file) => castsInFile(file, name));
    byName.set(name, casts);
    return casts;
  };
});

const TEST_AFTER = /^`?\s*(!!|\?[:.]|[!=]==?\s*null|!?is\b|as\b|\.isNullOr)/;
const TEST_BEFORE = /(null\s*[!=]=\s*|(NotNull|when)\s*\()[^\s(),]*$/;
const TEST_LENGTH = 120;

function mayTest(code: string, name: string): boolean {
  for (let at = code.indexOf(name); at >= 0; at = code.indexOf(name, at + 1)) {
    const end = at + name.length;
    if (/\w/.test(code.charAt(at - 1) + code.charAt(end))) continue;
    if (TEST_AFTER.test(code.slice(end, end + TEST_LENGTH))) return true;
    if (TEST_BEFORE.test(code.slice(Math.max(at - TEST_LENGTH, 0), at))) return true;
  }
  return false;
}

function castsInFile(file: SourceFile, name: string): Cast[] {
  if (!file.mentions(name) || !mayTest(file.text, name)) return [];
  return withNested(file.symbols).flatMap((symbol) => [...castsIn(symbol, name)]);
}

function* castsIn(symbol: DeclarationSymbol, name: string): Generator<Cast> {
  const tested = new Map<string, Role>();
  for (const site of sitesOf(symbol, (code) => mayTest(code, name))) {
    const { expression, environment } = site;
    if ((expression.kind !== "name" && expression.kind !== "member") || expression.name !== name) continue;
    if (expression.kind === "name" && findLocal(environment, name)) continue;
    const [path, role] = [pathOf(expression), roleOf(site)];
    const after = tested.get(path);
    if (after && (after === "type test" ? role !== "type test" : role === "use")) {
      const receiver = expression.kind === "member" ? classOf(typeOf(expression.receiver, environment)) : undefined;
      yield { after, receivers: receiver ? [receiver] : classesInReachOf(symbol) };
    }
    if (role === "type test" || (role === "null test" && !after)) tested.set(path, role);
  }
}

/** The same for `a?.b`, `a!!.b` and `a.b`, and for `this.b` and `b`. */
function pathOf(expression: Expression): string {
  if (expression.kind === "unary") return pathOf(expression.operand);
  if (expression.kind === "member") return `${pathOf(expression.receiver)}.${expression.name}`;
  return expression.kind === "name" ? `.${expression.name}` : "";
}

/** A `neutral` use compiles whether or not the value can be null. */
type Role = "null test" | "type test" | "neutral" | "use";

function roleOf({ expression, parent }: Site): Role {
  const around = parent?.expression;
  switch (around?.kind) {
    case "typeTest":
    case "cast":
      return "type test";
    // The subject of a `when`.
    case "other":
      return around.children[0] === expression ? "type test" : "use";
    case "template":
      return "neutral";
    case "unary":
      return around.operator === "!!" ? "null test" : "use";
    case "binary":
      if (around.operator === "?:") return around.left === expression ? "null test" : "use";
      return /^[!=]==?$/.test(around.operator) ? "null test" : "use";
    case "member":
      if (around.safe || around.name.startsWith("isNullOr")) return "null test";
      return /^(hashCode|toString|orEmpty)$/.test(around.name) ? "neutral" : "use";
    case "call":
      return dottedName(around.callee)?.at(-1)?.endsWith("NotNull") ? "null test" : "use";
    default:
      return "use";
  }
}
