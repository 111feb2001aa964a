import { isConstraint } from "../../frameworks/validation/constraints";
import { hasValidatorFor } from "../../frameworks/validation/validators";
import { isValueClass } from "../../jvm";
import { written } from "../../resolve/annotations";
import { typeOfSymbol } from "../../resolve/typing";
import { classOf } from "../../store/types";
import type { Retargeted } from "../fix";
import { quoted, type Rulings } from "./rulings";

/** A constraint that nothing looked at is harmless. One that is seen, and has no validator, fails every validation. */
export function* judgeRetargeted({ symbol, use }: Retargeted): Rulings {
  if (!isConstraint(use)) return;
  const type = typeOfSymbol(symbol);
  const answer = hasValidatorFor(use, type);
  const pair = `${written(use)} for the type of ${quoted(symbol)}`;
  if (answer === "no") yield { reason: `no validator checks ${pair}` };
  if (answer === "unknown") yield { reason: `no validator is known to check ${pair}` };
  const declared = classOf(type);
  if (declared && isValueClass(declared)) yield { mayChange: `${written(use)} checks what ${quoted(declared)} wraps` };
}
