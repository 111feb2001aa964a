/** Whether anything uses the members that a fix takes away. */
import { bindingsOf } from "../../frameworks/questions/bindings";
import { jvmMembersOf } from "../../jvm";
import { fileOverriding, withSubclasses } from "../../resolve/uses/overrides";
import type { Removed } from "../fix";
import { dataMembersLost } from "./data-members";
import { accessorChange } from "./frameworks";
import { javaLosing } from "./java";
import { delegates } from "./overrides";
import { reflectionLosing } from "./reflection";
import { fileName, quoted, type Rulings } from "./rulings";

export function* judgeRemoved({ symbol, members, isWritten }: Removed): Rulings {
  if (members.some(({ origin }) => origin === "data-class") && symbol.kind === "class") {
    yield* dataMembersLost(symbol);
    return;
  }
  const { owner } = symbol;
  // A property without accessors cannot be overridden either.
  if (symbol.kind === "property" || (symbol.kind === "function" && isWritten)) {
    const file = fileOverriding(symbol);
    if (file) yield { reason: `${quoted(symbol)} is overridden in ${fileName(file)}` };
  }
  const decorator = isWritten && owner && withSubclasses(owner).find((each) => delegates(each, owner));
  if (decorator) yield { reason: `${quoted(decorator)} forwards ${quoted(symbol)} to its delegate` };
  yield* javaLosing(symbol, members);
  const owned = jvmMembersOf(symbol).filter(({ member }) => members.includes(member));
  yield* reflectionLosing(owned, isWritten);
  for (const member of members) {
    // A public field takes the place of a property's accessors, and a function that moves was never one's own.
    if (symbol.kind === "function" && !isWritten) yield* accessorChange(symbol, member, "lost");
    if (member.kind !== "constructor" || member.parameters.length > 0 || !owner) continue;
    const [binding] = bindingsOf(owner).filter(({ direction }) => direction !== "written");
    yield binding
      ? { reason: `${binding.framework.name} may build ${quoted(owner)} with its constructor without parameters` }
      : { mayChange: `${quoted(owner)} loses its constructor without parameters, which frameworks look for` };
  }
}
