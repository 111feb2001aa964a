/** Whether each Kotlin call means the same once overloads are written out. */
import { liveAnnotationsOf } from "../../frameworks/common/inert-annotations";
import { javaFileNamingFamilyOf } from "../../frameworks/javac/java-uses";
import { factsOf } from "../../builds";
import { isFinal, jvmDefaultModeOf } from "../../jvm";
import { standardShapesOf, type Shape } from "../../jvm/declarations/short-forms";
import { annotationsOf } from "../../resolve/annotations";
import { hasLibraryAncestor, overriddenBy } from "../../resolve/hierarchy";
import { membersNamed } from "../../resolve/members";
import { resolveType } from "../../resolve/names";
import { familyOf } from "../../resolve/plain-values";
import { findTopLevel } from "../../resolve/top-level";
import { ownMembersNamed } from "../../resolve/uses/named-sites";
import { familyNamesOf, relativesOf } from "../../resolve/uses/overrides";
import { takesCount } from "../../resolve/uses/usages";
import { companionOf, type CallableSymbol, type ClassSymbol, type FunctionSymbol } from "../../store/symbols";
import { classOf } from "../../store/types";
import { hasModifier, type Parameter } from "../../syntax/records";
import type { Overloaded } from "../fix";
import { overridesMeeting } from "./overrides";
import { fileName, quoted, type Rulings } from "./rulings";

export function* kotlinCallsMeeting({ symbol, shapes }: Overloaded): Rulings {
  if (shapes.some((shape, i) => shapes.slice(0, i).some((other) => !differ(shape, symbol, other, symbol))))
    yield { reason: `two overloads of ${quoted(symbol)} would take the same arguments` };
  // A constructor is called with names, which `argumentsReaching` chooses. A function's full form is called in order.
  const own = symbol.kind === "function" ? [symbol.declaration.parameters, ...shapes] : shapes;
  const competes = (namesake: CallableSymbol) =>
    [namesake.declaration.parameters, ...standardShapesOf(namesake)].some((other) =>
      own.some((shape) => !differ(shape, symbol, other, namesake)),
    ) || namesake.declaration.parameters.some((each) => hasModifier(each, "vararg"));
  const rival = namesakesOf(symbol).find(competes);
  if (rival)
    yield { reason: `an overload could take the calls of another ${quoted(rival)} in ${fileName(rival.file)}` };
  if (symbol.kind !== "function") return;
  yield* captorsOf(symbol);
  if (symbol.owner?.declaration.classKind === "interface") yield* foreignImplementers(symbol, symbol.owner);
  yield* overridesMeeting(symbol);
}

/** Whether no call fits both. */
function differ(shape: Shape, symbol: CallableSymbol, other: Shape, otherSymbol: CallableSymbol): boolean {
  return (
    shape.length !== other.length ||
    shape.some((parameter, i) => {
      const rival = other[i];
      // `null` would fit both.
      if (!rival || (parameter.type.nullable && rival.type.nullable)) return false;
      const kinds = [exclusiveKindOf(parameter, symbol), exclusiveKindOf(rival, otherSymbol)];
      return !kinds.includes(undefined) && kinds[0] !== kinds[1];
    })
  );
}

/** No value is of two such kinds. Undefined for a type that may share values with another. */
function exclusiveKindOf(parameter: Parameter, symbol: CallableSymbol): string | undefined {
  const type = resolveType(parameter.type, symbol);
  if (type.kind === "function") return "function";
  const declared = classOf(type);
  const isLeaf = declared && (declared.declaration.classKind === "enum" || isFinal(declared) === "yes");
  return isLeaf && !hasLibraryAncestor(declared) ? declared.id : familyOf(parameter, symbol);
}

function namesakesOf(symbol: CallableSymbol): CallableSymbol[] {
  const { owner, file, name } = symbol;
  const outer = owner && hasModifier(owner.declaration, "companion") ? owner.owner : undefined;
  const related = owner && symbol.kind === "function" ? [...relativesOf(owner), companionOf(owner), outer] : [];
  const neighbours = owner
    ? [owner, ...related].flatMap((each) => (each ? ownMembersNamed(each, name) : []))
    : findTopLevel(file.packageName, name, file);
  return neighbours
    .filter((each) => each.kind === "function" || each.kind === "constructor")
    .filter((each) => each !== symbol)
    .filter((each) => each.kind === "constructor" || !overriddenBy(each).some((base) => base.symbol === symbol));
}

/** The members of Kotlin's own types that take parameters. A call with names cannot reach those of a Java class. */
const BUILT_IN_MEMBERS =
  /^(equals|compareTo|get|set|plus|minus|times|div|rem|rangeTo|subSequence|subList|indexOf|lastIndexOf|listIterator|contains\w*|add(All)?|remove(At|All)?|retainAll|put(All)?|getOrDefault|matches\w*|find(All)?|replace(First)?|split|invoke)$/;

/** A member wins over an extension, and an import over its own package, so either would take the overload's call of the full function. */
function* captorsOf(symbol: FunctionSymbol): Rulings {
  const { receiver, parameters } = symbol.declaration;
  const isImported = symbol.file.syntax.imports.some(
    ({ path, alias, star }) => !star && (alias ?? path.at(-1)) === symbol.name,
  );
  if (isImported && !symbol.owner) yield { reason: `the imported ${quoted(symbol)} could take the overloads' calls` };
  if (!receiver) return;
  const type = resolveType(receiver, symbol);
  const declared = classOf(type);
  const isTaken = declared
    ? membersNamed(declared, symbol.name).some(
        (each) =>
          each.symbol.kind === "function" && each.symbol !== symbol && takesCount(each.symbol, parameters.length),
      )
    : type.kind === "class" && type.qualifiedName.startsWith("kotlin.") && BUILT_IN_MEMBERS.test(symbol.name);
  if (isTaken) yield { reason: `a member ${quoted(symbol)} of the receiver could take the overloads' calls` };
}

/** A proxy is handed the overloads too. Where an interface's bodies are abstract on the JVM, a Java class lacks them. */
function* foreignImplementers(symbol: FunctionSymbol, owner: ClassSymbol): Rulings {
  const { file } = symbol;
  const proxy = file.project
    .sourcesMentioning("newProxyInstance")
    .find((each) => familyNamesOf(owner).some((name) => each.mentions(name)));
  if (proxy) yield { reason: `a proxy made in ${fileName(proxy)} would be handed the new overloads` };
  const mode = jvmDefaultModeOf(file);
  if (mode.value !== "disable" && (mode.certain || factsOf(file).buildFile === undefined)) return;
  const isForLibrary = [...liveAnnotationsOf(symbol), ...annotationsOf(owner)].some(({ type }) => !classOf(type));
  const java = javaFileNamingFamilyOf(symbol);
  const implementer = isForLibrary || hasLibraryAncestor(owner) ? "a library's proxy" : java && fileName(java);
  if (implementer) yield { reason: `the overloads would be abstract on the JVM, and ${implementer} may lack them` };
}
