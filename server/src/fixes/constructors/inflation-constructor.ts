/** The fix that gives a view the constructor that a layout needs. */
import { ATTRIBUTE_SET, CONTEXT, lostStyleOf } from "../../frameworks/android/lost-style";
import { resolveType } from "../../resolve/names";
import { defaultText } from "../../resolve/plain-values";
import { visibilityOf, type ConstructorSymbol } from "../../store/symbols";
import { isNamed } from "../../store/types";
import { kotlinIdentifier } from "../edits/layout";
import { appendMembers } from "../edits/members";
import type { Offer } from "../fix";

const TITLE = "Add the `(Context, AttributeSet)` constructor";

/** It passes one default on itself, which is enough to reach the longer constructor. */
export function addInflationConstructor(constructor: ConstructorSymbol): Offer {
  const { file, owner, declaration } = constructor;
  const withheld = (reason: string) => ({ title: TITLE, reason });
  const kept = [CONTEXT, ATTRIBUTE_SET].flatMap(
    (name) => declaration.parameters.find(({ type }) => isNamed(resolveType(type, constructor), name)) ?? [],
  );
  const [next, ...others] = declaration.parameters.filter((each) => !kept.includes(each));
  if (kept.length < 2 || !next) return undefined;
  const required = [next, ...others].find(({ defaultValue }) => !defaultValue);
  if (required) return withheld(`a layout has no value for \`${required.name}\``);
  if (visibilityOf(constructor) === "private") return withheld("the constructor that it would call is private");

  // The default of 0 would trade the crash for a view with no style.
  const lost = lostStyleOf(constructor);
  if (lost?.isAmbiguous) return withheld("it is not known which style the base class has");
  const passed = new Map(kept.map((each) => [each, kotlinIdentifier(each.name)]));
  if (lost) passed.set(lost.parameter, lost.style.attribute);
  else passed.set(next, defaultText(next, constructor));
  const declared = kept.map(({ name, type }) => `${kotlinIdentifier(name)}: ${file.slice(type.span)}`);
  const types = kept.map(({ type }) => resolveType(type, constructor));
  const values = [...passed].map(([parameter, value], i) =>
    declaration.parameters.slice(0, i + 1).every((each, j) => each === [...passed.keys()][j])
      ? value
      : `${kotlinIdentifier(parameter.name)} = ${value}`,
  );
  return {
    title: TITLE,
    safe: !lost,
    mayChange: lost && "Kotlin code that passes two arguments gets the base class's style too",
    edits: appendMembers(owner, [[`constructor(${declared.join(", ")}) : this(${values.join(", ")})`]]),
    effect: [{ kind: "added", symbol: constructor, name: "<init>", parameters: types, isWritten: true }],
  };
}
