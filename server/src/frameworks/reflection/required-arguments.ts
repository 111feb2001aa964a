/** What `createInstance` and `callBy` need, and fail without. */
import { noArgApplies } from "../../jvm";
import type { Site } from "../../resolve/code-walk";
import { symbolsNamed } from "../../resolve/members";
import { membersOf, type ClassSymbol } from "../../store/symbols";
import type { Expression } from "../../syntax/expressions";
import { hasModifier } from "../../syntax/records";
import { parametersOf, type Call, type KotlinMember, type KotlinParameter } from "./callables";
import { classAt } from "./classes";
import { accessAt, originOf } from "./origins";
import { nameOf, partOf } from "./sites";

/** `createInstance` wants exactly one constructor whose parameters all have defaults. This gives the class that has not. */
export function classWithoutSoleConstructor({
  site,
  receiver,
  given,
}: Call): { symbol: ClassSymbol; fitting: number } | undefined {
  const { api, model } = (given.length === 0 ? classAt(receiver) : undefined) ?? {};
  const symbol = api === "kotlin" && model?.file.language === "kotlin" ? model.symbol : undefined;
  if (symbol?.declaration.classKind !== "class" || noArgApplies(symbol) !== "no") return undefined;
  if (symbolsNamed("createInstance", site.environment.scope).length > 0) return undefined;
  const constructors = membersOf(symbol, "constructor");
  const fitting = constructors.filter(({ declaration }) =>
    declaration.parameters.every((each) => each.defaultValue),
  ).length;
  return fitting === 1 || constructors.length === 0 ? undefined : { symbol, fitting };
}

/** The first parameter without a default that the map plainly has no entry for. */
export function missingFromMap({ site, given: [only] }: Call, callable: KotlinMember): KotlinParameter | undefined {
  const map = only && originOf(partOf(site, only.value));
  if (map?.expression.kind !== "call") return undefined;
  const [first] = parametersOf(callable);
  const { arguments: entries } = map.expression;
  const isListed = /^(emptyMap|mapOf)$/.test(nameOf(map.expression) ?? "");
  if (isListed && entries.length === 0) {
    // A `vararg` needs no entry.
    const { symbol } = callable;
    const hasVararg =
      symbol.kind !== "property" && symbol.declaration.parameters.some((each) => hasModifier(each, "vararg"));
    return callable.receivers > 0
      ? first
      : hasVararg
        ? undefined
        : parametersOf(callable).find(({ optional }) => !optional);
  }
  const lacksReceiver = isListed
    ? entries.every(({ value }) => isValueParameter(keyOf(value), map))
    : /^(associateWith|toMap)$/.test(nameOf(map.expression) ?? "") && startsAtValueParameters(map);
  return lacksReceiver && callable.receivers > 0 ? first : undefined;
}

function keyOf(entry: Expression): Expression | undefined {
  return entry.kind === "call" && entry.callee.kind === "member" && entry.callee.name === "to"
    ? entry.callee.receiver
    : undefined;
}

function isValueParameter(key: Expression | undefined, near: Site): boolean {
  const origin = key && originOf(partOf(near, key));
  if (!origin) return false;
  const { expression } = origin;
  if (expression.kind !== "index")
    return nameOf(expression) === "findParameterByName" || startsAtValueParameters(origin);
  const [index] = expression.indices;
  const isLater = nameOf(expression.receiver) === "parameters" && index?.kind === "literal" && index.value !== "0";
  return isLater || startsAtValueParameters(partOf(origin, expression.receiver));
}

/** Through steps that add no key. */
function startsAtValueParameters(site: Site): boolean {
  const seen = new Set<Site>();
  for (let link: Site | undefined = site; link && !seen.has(link); link = accessAt(originOf(link))?.receiver) {
    seen.add(link);
    const name = nameOf(originOf(link).expression) ?? "";
    if (name === "valueParameters") return true;
    if (!/^(associateWith|toMap|zip|filter|filterNot|first|single|last|take)$/.test(name)) break;
  }
  return false;
}
