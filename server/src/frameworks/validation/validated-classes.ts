/** The places that fill an object from outside data, and then have its constraints checked. */
import { annotationsOf, findAnnotation } from "../../resolve/annotations";
import { withSuperclasses } from "../../resolve/families";
import { isSubclass } from "../../resolve/hierarchy";
import { typeOfSymbol } from "../../resolve/typing";
import { membersOf, type ClassSymbol } from "../../store/symbols";
import { classesIn, type Handover } from "../common/mapper";
import { VALID } from "./constraints";
import { typeConstraintsIn } from "./type-constraints";

export function isValidatedRead({ direction, isValidated, role, file, target, within }: Handover): boolean {
  const isChecked = role ? isValidated : file.mentions("validate");
  return direction === "read" && isChecked === true && cascadesTo(target, within ?? target);
}

/** Validation enters a property only where `@Valid` asks for it. */
function cascadesTo(target: ClassSymbol, root: ClassSymbol): boolean {
  const reached = new Set([root]);
  for (const symbol of reached) {
    if (isSubclass(symbol, target) || isSubclass(target, symbol)) return true;
    for (const property of withSuperclasses(symbol).flatMap((each) => membersOf(each, "property"))) {
      const onType = typeConstraintsIn(property.declaration.type, property).map(({ use }) => use);
      if (!findAnnotation([...annotationsOf(property), ...onType], VALID)) continue;
      for (const next of classesIn(typeOfSymbol(property))) reached.add(next);
    }
  }
  return false;
}
