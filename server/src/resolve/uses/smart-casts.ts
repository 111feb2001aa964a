/** Finds code that may rest on a smart cast of a property, which compiles only while the property is final and stored. */
import { factsOf } from "../../builds";
import type { SourceFile } from "../../store/files";
import { memoizeByFolder } from "../../store/folder-memo";
import { withNested, type ClassSymbol, type DeclarationSymbol, type PropertySymbol } from "../../store/symbols";
import { classOf, type Type } from "../../store/types";
import type { Expression } from "../../syntax/expressions";
import { sitesOf, type Site } from "../code-walk";
import { findLocal, type Environment } from "../environment";
import { isSubclass } from "../hierarchy";
import { membersNamed } from "../members";
import { typeOf, typeOfSymbol } from "../typing";
import { classesInReachOf } from "./classes-in-reach";
import { roleOf, type Role } from "./null-roles";

/** A file with such code. It errs on the side of finding one. It may parse much, so only fixes may use it. */
export function fileSmartCasting(property: PropertySymbol): SourceFile | undefined {
  const { file, name, owner } = property;
  if (!isStable(property)) return undefined;
  const mayBeNull = mayHoldNull(typeOfSymbol(property));
  // The compiler never smart-casts another module's property.
  const castsOf = castsInModule(file.project, factsOf(file).moduleDirectory ?? "");
  return castsOf(name).find(
    ({ needsNull, receivers }) =>
      (!needsNull || mayBeNull) &&
      (!owner || receivers().some((receiver) => isSubclass(receiver, owner) || isSubclass(owner, receiver))),
  )?.file;
}

function isStable({ declaration }: PropertySymbol): boolean {
  return !declaration.mutable && !declaration.getter?.body && !declaration.delegate;
}

function mayHoldNull(type: Type): boolean {
  return type.nullable || type.kind !== "class";
}

/** A read that follows a test, of a property or of a chain such as `a.address.zip` that leads through it. */
interface Cast {
  file: SourceFile;
  /** Whether it is a cast only where the property itself can be null. */
  needsNull: boolean;
  /** The classes that the property may be read from. */
  receivers: () => readonly ClassSymbol[];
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

const TEST_AFTER = /^`?(\s*\.`?\w+`?)*[\s)]*(!!|\?[:.]|[!=]=|!?is\b|as\b|\.isNullOr|\.should(Not)?Be\w)/;
const TEST_BEFORE = /([!=]=\s*|(NotNull|when|assertIs<.*>)\s*\(|\bval\s+\w+\s*=\s*)[^\s(),]*$/;
const TEST_LENGTH = 120;

/** A cast takes a test and a read. */
function mayCast(code: string, name: string): boolean {
  let [count, isTested] = [0, false];
  for (let at = code.indexOf(name); at >= 0; at = code.indexOf(name, at + 1)) {
    const end = at + name.length;
    if (/\w/.test(code.charAt(at - 1) + code.charAt(end))) continue;
    isTested ||=
      TEST_AFTER.test(code.slice(end, end + TEST_LENGTH)) ||
      TEST_BEFORE.test(code.slice(Math.max(at - TEST_LENGTH, 0), at));
    if (++count > 1 && isTested) return true;
  }
  return false;
}

function castsInFile(file: SourceFile, name: string): Cast[] {
  if (!file.mentions(name) || !mayCast(file.text, name)) return [];
  return withNested(file.symbols).flatMap((symbol) => [...castsIn(symbol, name)]);
}

function* castsIn(symbol: DeclarationSymbol, name: string): Generator<Cast> {
  const tested = new Map<string, Role>();
  for (const site of sitesOf(symbol, (code) => mayCast(code, name))) {
    const { expression, environment, parent } = site;
    if (expression.kind !== "name" && expression.kind !== "member") continue;
    // A property of a function type is read by a call.
    if (parent?.expression.kind === "call" && parent.expression.callee === expression && expression.name !== name)
      continue;
    const links = linksOf(expression, environment);
    const link = links.find((each) => each.name === name && !each.isLocal);
    if (!link) continue;
    const [path, role] = [links.map((each) => each.name).join("."), roleOf(site)];
    const after = tested.get(path);
    // A local copy is tested for the property too, but is cast in its own right.
    const isCopy = expression.kind === "name" && findLocal(environment, expression.name) !== undefined;
    const isRead = after === "type test" ? role !== "type test" : after !== undefined && role === "use";
    const isOwn = link === links.at(-1);
    if (isRead && !isCopy && (isOwn || mayBeCast(site, after))) {
      const receiver = link.receiver && classOf(typeOf(link.receiver, link.environment));
      const receivers = () => (receiver ? [receiver] : classesInReachOf(symbol));
      yield { file: symbol.file, needsNull: isOwn && after === "null test", receivers };
    }
    if (role === "type test" || (role === "null test" && !after)) tested.set(path, role);
  }
}

/** For the last link of a chain. */
function mayBeCast({ expression, environment }: Site, test: Role | undefined): boolean {
  if (expression.kind !== "member") return false;
  const receiver = typeOf(expression.receiver, environment);
  if (receiver.kind !== "class") return true;
  const [property] = receiver.symbol ? membersNamed(receiver.symbol, expression.name) : [];
  if (property?.symbol.kind !== "property" || !isStable(property.symbol)) return false;
  return test === "type test" || mayHoldNull(typeOfSymbol(property.symbol));
}

interface Link {
  name: string;
  isLocal: boolean;
  receiver?: Expression;
  environment: Environment;
}

/** The same for `a?.b`, `a!!.b` and `a.b`, for `this.b` and `b`, and for a `val` and the chain that it copies. */
function linksOf(expression: Expression, environment: Environment): Link[] {
  if (expression.kind === "unary") return linksOf(expression.operand, environment);
  if (expression.kind === "member") {
    const { name, receiver } = expression;
    return [...linksOf(receiver, environment), { name, isLocal: false, receiver, environment }];
  }
  if (expression.kind !== "name") return [];
  const local = findLocal(environment, expression.name);
  const copied =
    local?.initializer && local.mutable === false && !local.iterates ? linksOf(local.initializer, local.outer) : [];
  if (copied.length > 0) return copied;
  return [{ name: expression.name, isLocal: local !== undefined, environment }];
}
