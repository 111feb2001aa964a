/** The failures that Kotlin's generated code explains, although no rule reports them. */
import { callerIn, isReflective, NULL_ARGUMENT, type Failure } from "../rules/trace-pattern";

export interface PlainCause {
  /** As a rule's pattern. */
  pattern: RegExp;
  causeOf(failure: Failure): string;
}

const CLASS = String.raw`(?<class>[\w.$]+)`;
const DISPATCHER = String.raw`(?<member>[^\s.(]+\$default)\(`;
const MARKED_CONSTRUCTOR = String.raw`(?<member><init>)\([^)]*DefaultConstructorMarker`;

/** As JDK 8, later JDKs and Android word them. */
const MISSING = [DISPATCHER, MARKED_CONSTRUCTOR].flatMap((method) => [
  String.raw`NoSuchMethodError: (?:'\S+ )?${CLASS}\.${method}`,
  String.raw`NoSuchMethodError: ${CLASS}: method '?(?:\S+ )?${method}`,
  String.raw`NoSuchMethodError: No \w+ method ${method}\S* in class L(?<class>[\w/$]+);`,
]);

export const PLAIN_CAUSES: readonly PlainCause[] = [
  ...MISSING.map((source) => ({ pattern: new RegExp(source), causeOf: changedParameters })),
  { pattern: NULL_ARGUMENT, causeOf: nullArgument },
];

function changedParameters({ groups, frames: [caller] }: Failure): string {
  const generated = groups.member === "<init>" ? "a synthetic constructor" : "the synthetic `$default` method";
  return (
    `The caller${caller ? `, \`${caller.className}\`,` : ""} was compiled against another parameter list than the one on ` +
    `the class path. A call that leaves out a default goes to ${generated}, whose signature holds every parameter, ` +
    "so even a new parameter with a default breaks it. `@JvmOverloads` does not prevent that. Recompile the caller, " +
    "align the versions of the two, or keep the old signature as an overload that is deprecated as `HIDDEN`."
  );
}

function nullArgument({ groups, frames }: Failure): string {
  const caller = callerIn(frames);
  const parameter = `\`${groups.parameter ?? ""}\``;
  if (!caller || caller.method.endsWith("$default"))
    return `The value for ${parameter} was \`null\` although its type is not nullable. It came from code that Kotlin does not check, or from a field that was never set.`;
  const beyond = frames.slice(frames.indexOf(caller)).find((each) => !isReflective(each));
  if (beyond && /^(com\.fasterxml|tools)\.jackson\./.test(beyond.className))
    return `Jackson passed \`null\` for ${parameter}, which the JSON lacks or gives as null. Only its Kotlin module knows which parameters are nullable or have defaults.`;
  return (
    `${beyond ? `\`${beyond.className}.${beyond.method}\`` : "The caller"} passed \`null\` for ${parameter}, whose type is not nullable. ` +
    "Kotlin cannot check a value that comes from Java, from a framework or from a field that was never set. Make the " +
    "parameter nullable, or supply the value."
  );
}
