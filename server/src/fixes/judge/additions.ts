/** What a new method or constructor meets: namesakes, calls that it could take, frameworks and reflection. */
import { erase, jvmClassOf, jvmMembersOf, type JvmParameter } from "../../jvm";
import { parameter } from "../../jvm/members";
import { factoryTaking, fileReferencing, takesCount } from "../../resolve/uses/usages";
import { companionOf, membersOf, type ClassSymbol, type DeclarationSymbol } from "../../store/symbols";
import { hasModifier } from "../../syntax/records";
import type { Added, Overloaded } from "../fix";
import { clashesOf, type NewMembers } from "./clashes";
import { copiedAnnotations, frameworksMeeting, loneConstructor } from "./frameworks";
import { javaMeeting, javaStatics } from "./java";
import { kotlinCallsMeeting } from "./kotlin-calls";
import { reflectionMeeting, reflectionWithoutDefaults } from "./reflection";
import { fileName, quoted, type Ruling, type Rulings } from "./rulings";

export function* judgeOverloaded(change: Overloaded): Rulings {
  const { symbol, shapes, isWritten } = change;
  const own = jvmMembersOf(symbol);
  const declared = own.find(({ member }) => member.origin === "declared")?.member;
  if (!declared) {
    yield { reason: `the JVM signature of ${quoted(symbol)} is not known` };
    return;
  }
  if (!isWritten) yield* copiedAnnotations(symbol);
  const lists = shapes.map((shape) =>
    declared.parameters.filter(({ declaration }) => !declaration?.defaultValue || shape.includes(declaration)),
  );
  // Where generated forms are written out, the JVM has them already.
  const present = own.filter(({ member }) => !member.modifiers.includes("synthetic"));
  const isNew = (list: JvmParameter[]) => !present.some(({ member }) => haveSameNames(member.parameters, list));
  // A companion's `@JvmStatic` function lands in the outer class too.
  const homes = [...new Set(own.map(({ owner }) => owner))];
  const added = { symbol, homes, name: declared.name, lists: lists.filter(isNew), model: declared, isWritten };
  if (symbol.kind === "constructor") {
    if (added.lists.length > 0) yield* loneConstructor(symbol.owner);
    if (isWritten) yield* shapes.flatMap(({ length }) => factoryLoss(symbol.owner, length));
  }
  yield* clashesOf(added);
  if (isWritten) {
    yield* referenceTo(symbol);
    yield* kotlinCallsMeeting(change);
    if (change.losesDefaults) yield* reflectionWithoutDefaults(symbol);
  }
  yield* meetings(added);
}

export function* judgeAdded({ symbol, name, parameters, isWritten }: Added): Rulings {
  const lists = [parameters.map((type) => parameter("value", "", erase(type)))];
  if (symbol.kind !== "class") {
    yield* staticTwin(symbol, name, lists);
    return;
  }
  const added = { symbol, homes: [jvmClassOf(symbol)], name, lists, isWritten };
  yield* clashesOf(added);
  if (name === "<init>") {
    const constructors = membersOf(symbol, "constructor");
    yield* factoryLoss(symbol, parameters.length);
    yield* constructors.slice(0, 1).flatMap(referenceTo);
    if (constructors.some((each) => takesCount(each, parameters.length)))
      yield { reason: `it could take the calls of another constructor of ${quoted(symbol)}` };
  }
  yield* meetings(added);
}

function* meetings(added: NewMembers): Rulings {
  yield* javaMeeting(added);
  yield* frameworksMeeting(added);
  yield* reflectionMeeting(added);
}

/** In an object the method itself turns static. A companion's gets a twin in the class around it. */
function* staticTwin(symbol: DeclarationSymbol, name: string, lists: JvmParameter[][]): Rulings {
  const { owner } = symbol;
  const outer = owner?.owner && companionOf(owner.owner) === owner ? jvmClassOf(owner.owner) : undefined;
  if (!outer) {
    if (hasModifier(symbol.declaration, "override")) yield { reason: "an object's override cannot be static" };
    yield* javaStatics(symbol);
    return;
  }
  yield* clashesOf({ symbol, homes: [outer], name, lists, isWritten: false });
}

function haveSameNames(left: readonly JvmParameter[], right: readonly JvmParameter[]): boolean {
  return left.length === right.length && left.every(({ name }, i) => name === right[i]?.name);
}

/** `::name` has no one meaning once the name has overloads, unless its place expects a certain function type. */
function referenceTo(symbol: Overloaded["symbol"]): Ruling[] {
  const file = fileReferencing(symbol);
  return file ? [{ reason: `a reference to ${quoted(symbol)} in ${fileName(file)} would become ambiguous` }] : [];
}

function factoryLoss(symbol: ClassSymbol, argumentCount: number): Ruling[] {
  const factory = factoryTaking(symbol, argumentCount);
  return factory ? [{ reason: `the new constructor would take the calls of the function ${quoted(factory)}` }] : [];
}
