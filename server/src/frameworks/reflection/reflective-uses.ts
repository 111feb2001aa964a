/** The code that looks up or lists the members of a class by reflection, and so sees members come and go. */
import type { JvmClass, JvmMember } from "../../jvm";
import { lineageOf } from "../../jvm/classes/inheritance";
import type { Site } from "../../resolve/code-walk";
import { withAncestors } from "../../resolve/families";
import { typeOf } from "../../resolve/typing";
import { familyNamesOf } from "../../resolve/uses/overrides";
import { factIndex } from "../../store/fact-index";
import type { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import type { DeclarationSymbol } from "../../store/symbols";
import { isNamed } from "../../store/types";
import { classAt, stringAt } from "./classes";
import { lookupAt } from "./lookups";
import { accessAt, type Access } from "./origins";
import { anyOf, holderOf, mentionsAny, partOf, sitesMatching, surroundingsOf, textAt } from "./sites";

export interface ReflectiveUse {
  holder: DeclarationSymbol;
  /** As written: `getMethod`, `constructors`. */
  call: string;
  kind: JvmMember["kind"];
  /** A lookup asks for one signature. A pick takes one member from a list, and a list takes all. */
  takes: "lookup" | "pick" | "list";
  /** Kotlin's reflection sees declarations and their defaults, and nothing that is generated. Absent where unknown. */
  api?: "java" | "kotlin";
  /** Absent where the class is not plain to see. */
  owner?: JvmClass;
  /** Absent where any name may be meant. */
  name?: string;
  parameterCount?: number;
}

type Entry = readonly [names: string, use: Pick<ReflectiveUse, "kind" | "takes" | "api">];

const TABLE: readonly Entry[] = [
  ["getConstructor getDeclaredConstructor newInstance", { kind: "constructor", takes: "lookup", api: "java" }],
  ["getMethod getDeclaredMethod", { kind: "method", takes: "lookup", api: "java" }],
  ["findMethod findVirtual findStatic", { kind: "method", takes: "lookup", api: "java" }],
  ["getField getDeclaredField", { kind: "field", takes: "lookup", api: "java" }],
  ["constructors", { kind: "constructor", takes: "list" }],
  ["declaredConstructors getConstructors getDeclaredConstructors", { kind: "constructor", takes: "list", api: "java" }],
  ["methods declaredMethods getMethods getDeclaredMethods", { kind: "method", takes: "list", api: "java" }],
  ["declaredFields getDeclaredFields", { kind: "field", takes: "list", api: "java" }],
  ["createInstance", { kind: "constructor", takes: "pick", api: "kotlin" }],
  ["members declaredMembers functions memberFunctions", { kind: "method", takes: "list", api: "kotlin" }],
  ["declaredFunctions declaredMemberFunctions", { kind: "method", takes: "list", api: "kotlin" }],
];

const CALLS = new Map(TABLE.flatMap(([names, use]) => names.split(" ").map((name) => [name, use] as const)));
const NAMES = [...CALLS.keys()];
const CALL = anyOf(NAMES);
/** Many other things have `members` or `newInstance`. */
const GIVES_CLASS = /::\s*class\b|\.class\b|\b(javaClass|getClass|K?Class)\b/;
const MAY_REFLECT = new RegExp(`\\.\\s*${CALL.source}`);

/** The uses that are of the class, and those whose class is unknown and that it may be handed to. */
export const reflectiveUsesOf = memoize((owner: JvmClass): ReflectiveUse[] => {
  const { project } = owner.file;
  const all = usesIn(project, "");
  if (all.length === 0) return [];
  const users = owner.symbol ? project.sourcesMentioning(...familyNamesOf(owner.symbol)) : [owner.file];
  return all.filter((use) => {
    if (!use.owner) return (use.kind !== "constructor" && use.name !== undefined) || mayReach(use, owner, users);
    const seen = use.kind === "constructor" ? [use.owner] : lineageOf(use.owner);
    return seen.some(({ name }) => name === owner.name);
  });
});

/** A class gets to a helper by inheritance, or in a file that names both. */
function mayReach({ holder }: ReflectiveUse, { symbol }: JvmClass, users: readonly SourceFile[]): boolean {
  if (symbol && holder.owner && withAncestors(symbol).includes(holder.owner)) return true;
  const outermost = holder.owner?.owner ?? holder.owner;
  const names = [holder.kind === "function" ? holder : undefined, outermost].flatMap((each) => each?.name ?? []);
  return users.some(
    (file) => file === holder.file || (names.length > 0 ? names : [holder.name]).every((name) => file.mentions(name)),
  );
}

const usesIn = factIndex<ReflectiveUse>({
  concerns: (file) => mentionsAny(file, NAMES, MAY_REFLECT) && GIVES_CLASS.test(file.text),
  collect: (file) =>
    sitesMatching(file, CALL).flatMap((site) => {
      const use = useAt(site);
      return use ? [["", use] as const] : [];
    }),
});

function useAt(site: Site): ReflectiveUse | undefined {
  const named = site.expression.kind === "call" ? site.expression.callee : site.expression;
  const known = "name" in named ? CALLS.get(named.name) : undefined;
  const access = known && accessAt(site);
  if (!known || !access) return undefined;
  const base = { ...known, holder: holderOf(site), call: access.name };
  if (access.name.startsWith("find")) {
    const name = access.arguments?.map(({ value }) => stringAt(partOf(site, value))).find(Boolean);
    return name === undefined ? undefined : { ...base, name };
  }
  const value = access.receiver && classAt(access.receiver);
  if (value ? !value.model : !mayBeClass(access)) return undefined;
  const use = { ...base, api: known.api ?? value?.api, owner: value?.model };
  if (known.takes === "lookup") return lookupOf(use, site, access);
  const chain = chainFrom(site);
  const name = /(?:\bname\s*==\s*|getName\(\)\.equals\()"(\w+)"|"(\w+)"\.equals\(/.exec(chain)?.slice(1).find(Boolean);
  const picks = /\.(single|first|last|find)\w*\s*[({]|^\s*\[|^\.get\(/.test(chain);
  return { ...use, takes: picks ? "pick" : use.takes, name: /\|\||!=/.test(chain) ? undefined : name };
}

function mayBeClass({ receiver, name }: Access): boolean {
  if (!receiver) return false;
  const type = typeOf(receiver.expression, receiver.environment);
  if (type.kind === "class") return isNamed(type, "java.lang.Class", "kotlin.reflect.KClass");
  const { file, declaration } = holderOf(receiver);
  // On a receiver of unknown type, `newInstance` is more often a constructor's or a factory's.
  return GIVES_CLASS.test(name === "newInstance" ? textAt(receiver).slice(-12) : file.slice(declaration.span));
}

function lookupOf(use: ReflectiveUse, site: Site, { arguments: given }: Access): ReflectiveUse | undefined {
  if (!given) return undefined;
  if (use.call === "newInstance") return given.length === 0 ? { ...use, parameterCount: 0 } : undefined;
  const [first] = use.kind === "constructor" ? [] : given;
  const name = first && stringAt(partOf(site, first.value));
  const types = given.slice(first ? 1 : 0);
  const mayBeArray = types.some(({ spread }) => spread) || (use.holder.file.language === "java" && types.length === 1);
  return {
    ...use,
    name,
    parameterCount: lookupAt(site)?.parameters?.length ?? (mayBeArray ? undefined : types.length),
  };
}

/** The text that follows a list in the chain of calls on it. */
function chainFrom(list: Site): string {
  let { end } = list.expression.span;
  for (const { outer } of surroundingsOf(list)) {
    if (!/^(member|call|index|unary)$/.test(outer.expression.kind)) break;
    end = outer.expression.span.end;
  }
  return holderOf(list).file.text.slice(list.expression.span.end, end);
}
