/** JUnit takes only `void` methods for tests and fixtures. */
import { factsOf } from "../../builds";
import { isBefore } from "../../builds/versions";
import { annotationsOf, findMetaAnnotation } from "../../resolve/annotations";
import { enclosingClassesOf } from "../../resolve/members";
import { typeOfSymbol } from "../../resolve/typing";
import { isValue } from "../../resolve/typing/values";
import type { SourceFile } from "../../store/files";
import type { FunctionSymbol } from "../../store/symbols";
import { vocabulary } from "../../store/vocabulary";
import { hasModifier } from "../../syntax/records";
import { annotationsFor, jupiter, roleOf, type JUnitRole } from "./roles";

export interface RejectedResult {
  role: JUnitRole;
  /** A `suspend` function returns `Object` on the JVM, whatever its result. */
  cause: "value" | "suspend";
}

/** From this version, Jupiter runs `suspend` functions. */
const RUNS_SUSPEND = "6.0";

export function rejectedResultOf(symbol: FunctionSymbol): RejectedResult | undefined {
  const role = symbol.owner && roleOf(symbol);
  if (!role || isOutOfReach(symbol)) return undefined;
  if (hasModifier(symbol.declaration, "suspend") && rejectsSuspend(role, symbol.file))
    return { role, cause: "suspend" };
  return isValue(typeOfSymbol(symbol)) ? { role, cause: "value" } : undefined;
}

/** A factory has to return its tests, and a disabled test is not missed. JUnit 4 checks an ignored one all the same. */
function isOutOfReach(symbol: FunctionSymbol): boolean {
  const uses = [symbol, ...enclosingClassesOf(symbol)].flatMap((each) => annotationsOf(each));
  return findMetaAnnotation(uses, jupiter("api.TestFactory", "api.Disabled")) !== undefined;
}

function rejectsSuspend({ generation }: JUnitRole, file: SourceFile): boolean {
  if (generation === "junit4") return true;
  return isBefore(factsOf(file).libraries["junit-jupiter"].version, RUNS_SUSPEND);
}

const MARKERS = vocabulary(annotationsFor("test", "fixture", "class-fixture"));
const ANNOTATION = /@(?:\w+\.)*`?([\p{L}\p{N}_]+)/gu;

/** A function that starts its line, is not `suspend`, and has a block body with no return type. */
const PLAINLY_VOID =
  /(?<=^[ \t]*(?:(?:@\w+|internal|public|override|open)[ \t]+){0,6})fun\s+(?:`[^`\n]*`|[\p{L}\p{N}_]+)\s*\((?:[^()]|\([^()]*\)){0,1000}\)\s*\{/muy;

/** For `concerns`. Most test files hold block bodies only, and need no parse. */
export function mayHaveRejectedResult(file: SourceFile): boolean {
  if (file.language !== "kotlin" || !MARKERS.occursIn(file)) return false;
  const { text, project } = file;
  const names = MARKERS.namesIn(project);
  const keyword = /\bfun\b/g;
  for (const { 1: name = "", index } of text.matchAll(ANNOTATION)) {
    if (!names.has(name) || index < keyword.lastIndex) continue;
    keyword.lastIndex = index;
    const next = keyword.exec(text);
    if (!next) break;
    PLAINLY_VOID.lastIndex = next.index;
    if (!PLAINLY_VOID.test(text)) return true;
  }
  return text.includes("@[");
}
