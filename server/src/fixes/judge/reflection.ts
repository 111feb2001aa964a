/** What reflective code sees of members that come or go. */
import { reflectiveUsesOf, type ReflectiveUse } from "../../frameworks/reflection/reflective-uses";
import type { OwnedMember } from "../../jvm";
import { familyNamesOf } from "../../resolve/uses/overrides";
import type { CallableSymbol } from "../../store/symbols";
import type { NewMembers } from "./clashes";
import { fileName, quoted, type Ruling, type Rulings } from "./rulings";

export function* reflectionMeeting({ symbol, homes, name, lists, isWritten }: NewMembers): Rulings {
  const kind = name === "<init>" ? "constructor" : "method";
  for (const use of homes.flatMap((home) => reflectiveUsesOf(home))) {
    if (use.kind !== kind || ![undefined, name, symbol.name].includes(use.name)) continue;
    const seenByJava = use.api !== "kotlin" && lists.length > 0;
    if (use.takes === "lookup") {
      if (seenByJava && lists.some(({ length }) => length === (use.parameterCount ?? length)))
        yield { mayChange: `${placeOf(use)} may find a ${kind} that it misses today` };
    } else if (seenByJava || (use.api !== "java" && isWritten)) {
      yield rulingOn(use, `meet a further ${kind}`);
    }
  }
}

/** `callBy` leaves out the parameters that have defaults. */
export function* reflectionWithoutDefaults(symbol: CallableSymbol): Rulings {
  const { owner, name, file } = symbol;
  const names = owner ? familyNamesOf(owner) : [name];
  const caller = file.project
    .sourcesMentioning("callBy", "callSuspendBy")
    .find(
      (each) => names.some((word) => each.mentions(word)) && (symbol.kind === "constructor" || each.mentions(name)),
    );
  if (caller) yield { reason: `\`callBy\` in ${fileName(caller)} may need the defaults of ${quoted(symbol)}` };
}

export function* reflectionLosing(members: readonly OwnedMember[], isWritten: boolean): Rulings {
  for (const { owner, member } of members) {
    for (const use of reflectiveUsesOf(owner)) {
      if (use.kind !== member.kind || (use.api === "kotlin" && !isWritten)) continue;
      if (![undefined, member.name].includes(use.name)) continue;
      if ((use.parameterCount ?? member.parameters.length) !== member.parameters.length) continue;
      yield rulingOn(use, `miss a ${member.kind}`);
    }
  }
}

/** Code that wants one member breaks, if it is this class that it is given. Code that lists them only sees more or fewer. */
function rulingOn(use: ReflectiveUse, outcome: string): Ruling {
  const isAimed = use.owner !== undefined || use.name !== undefined || use.kind === "constructor";
  return use.takes !== "list" && isAimed
    ? { reason: `${placeOf(use)} ${use.owner ? "would" : "could"} ${outcome}` }
    : { mayChange: `${placeOf(use)} may ${outcome}` };
}

function placeOf({ call, holder }: ReflectiveUse): string {
  return `\`${call}\` in ${fileName(holder.file)}`;
}
