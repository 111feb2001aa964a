/** How visible and how open a Kotlin declaration is, once defaults, overriding and all-open are applied. */
import type { Truth } from "../../builds/facts";
import { overriddenBy } from "../../resolve/hierarchy";
import {
  visibilityOf,
  type ClassSymbol,
  type FunctionSymbol,
  type PropertySymbol,
  type Visibility,
} from "../../store/symbols";
import { hasModifier, type Annotated } from "../../syntax/records";
import { compilerHas } from "../compiler";
import { isInterfaceLike } from "./class-kinds";
import { inheritsProtected } from "./library-members";
import { allOpenApplies } from "./plugins";

export type Modality = "final" | "open" | "abstract";

type Member = FunctionSymbol | PropertySymbol;

const VISIBILITIES = ["public", "internal", "protected", "private"] as const;

export function statedVisibility(declaration: Annotated | undefined): Visibility | undefined {
  return declaration && VISIBILITIES.find((keyword) => hasModifier(declaration, keyword));
}

/** An override that states no visibility has the widest of those that it overrides. */
export function effectiveVisibilityOf(member: Member): Visibility {
  const stated = statedVisibility(member.declaration);
  if (stated || !hasModifier(member.declaration, "override")) return stated ?? visibilityOf(member);
  const inherited = overriddenBy(member).flatMap(({ symbol }) =>
    hasModifier(symbol.declaration, "override") ? (statedVisibility(symbol.declaration) ?? []) : visibilityOf(symbol),
  );
  const widest = VISIBILITIES.find((visibility) => inherited.includes(visibility));
  return widest ?? inherited[0] ?? (inheritsProtected(member) === "yes" ? "protected" : "public");
}

/** Whether `effectiveVisibilityOf` had to take a library's member for public. */
export function isVisibilityAssumed(member: Member): boolean {
  if (statedVisibility(member.declaration) ?? inheritsProtected(member) !== "unknown") return false;
  return !overriddenBy(member).some(({ symbol }) => statedVisibility(symbol.declaration));
}

export function modalityOf(symbol: ClassSymbol | Member): Modality {
  const stated = statedModality(symbol);
  return stated ?? (openedByPlugin(symbol) === "yes" ? "open" : "final");
}

/** Whether the class or member is `final` in the class file. Unknown where all-open may or may not reach it. */
export function isFinal(symbol: ClassSymbol | Member): Truth {
  if (symbol.file.language === "java") return hasModifier(symbol.declaration, "final") ? "yes" : "no";
  const stated = statedModality(symbol);
  if (stated) return stated === "final" ? "yes" : "no";
  return ({ yes: "no", no: "yes", unknown: "unknown" } as const)[openedByPlugin(symbol)];
}

/** Undefined where the declaration is final by default only, which is what all-open changes. */
function statedModality(symbol: ClassSymbol | Member): Modality | undefined {
  const has = (keyword: string) => hasModifier(symbol.declaration, keyword);
  if (has("final")) return "final";
  if (has("abstract") || has("sealed")) return "abstract";
  if (symbol.kind === "class") {
    if (isInterfaceLike(symbol)) return "abstract";
    return has("open") ? "open" : undefined;
  }
  const ownerKind = symbol.owner?.declaration.classKind;
  if (ownerKind === "annotation") return "abstract";
  if (ownerKind === "interface") return hasBody(symbol) ? "open" : "abstract";
  return has("open") || has("override") ? "open" : undefined;
}

function hasBody(member: Member): boolean {
  return (member.kind === "function" ? member.declaration.body : member.declaration.getter?.body) !== undefined;
}

function openedByPlugin(symbol: ClassSymbol | Member): Truth {
  const owner = symbol.kind === "class" ? symbol : symbol.owner;
  if (!owner || (symbol.kind === "class" && symbol.declaration.classKind === "object")) return "no";
  const isPrivateFunction = symbol.kind === "function" && hasModifier(symbol.declaration, "private");
  return isPrivateFunction && !compilerHas(symbol.file, "privateMembersTreatedAlike") ? "no" : allOpenApplies(owner);
}
