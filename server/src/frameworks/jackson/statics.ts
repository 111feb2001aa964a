/** Jackson takes only constructors and static methods for creators, with or without its Kotlin module. */
import {
  annotationArgument,
  annotationsOf,
  enumEntryName,
  findAnnotation,
  hasAnnotation,
} from "../../resolve/annotations";
import { symbolsIn, withNested, type ClassSymbol, type FunctionSymbol } from "../../store/symbols";
import { vocabulary } from "../../store/vocabulary";
import { hostOf, type Demands, type StaticDemand } from "../common/member-demands";
import { isWrittenAsValue } from "./creators";
import { JSON_CREATOR } from "./names";

const CREATORS = vocabulary([JSON_CREATOR]);

export const jacksonStatics: Demands<StaticDemand> = {
  concerns: (file) => CREATORS.occursIn(file) && file.mentions("object"),
  madeIn: (file) => symbolsIn(file, "function").flatMap(demandOn),
};

function demandOn(member: FunctionSymbol): StaticDemand[] {
  const use = findAnnotation(annotationsOf(member), [JSON_CREATOR]);
  const host = hostOf(member);
  if (!use || !host || member.owner?.declaration.classKind !== "object") return [];
  const mode = enumEntryName(annotationArgument(use, "mode", 0));
  if (mode === "DISABLED") return [];
  const hasRival = withNested(host.members).some(
    (each) => each !== member && hostOf(each) === host && hasAnnotation(each, JSON_CREATOR),
  );
  return [
    {
      framework: "Jackson",
      member,
      host,
      kind: "method",
      thrown: {},
      instead:
        host.declaration.classKind === "enum"
          ? "reads the enum as if it had no creator, a number by its ordinal"
          : "builds the class another way, or fails to",
      obstacle:
        mode === undefined && isTakenForProperty(member, host)
          ? "Jackson would take the parameter for a JSON property, unless `@JsonCreator` has `mode = DELEGATING`"
          : undefined,
      mayChange: hasRival ? "Jackson rejects two creators that take the same JSON" : undefined,
    },
  ];
}

/** A lone parameter that is named as a property makes Jackson expect an object, which an enum is not written as. */
function isTakenForProperty({ declaration: { parameters } }: FunctionSymbol, host: ClassSymbol): boolean {
  const [only, second] = parameters;
  if (!only || second || only.annotations.length > 0 || host.declaration.classKind !== "enum") return false;
  return host.members.some(({ kind, name }) => kind === "property" && name === only.name) && !isWrittenAsValue(host);
}
