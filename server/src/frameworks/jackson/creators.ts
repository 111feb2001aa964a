import { isBefore } from "../../builds/versions";
import type { JvmMember } from "../../jvm";
import {
  annotationArgument,
  annotationsOf,
  enumEntryName,
  findAnnotation,
  findMetaAnnotation,
  hasAnnotation,
  resolveAnnotations,
} from "../../resolve/annotations";
import { withAncestors } from "../../resolve/families";
import { companionOf, membersOf, type ClassSymbol } from "../../store/symbols";
import { error, type Case, type Verdict } from "../common/unique-annotation";
import { JACKSON } from "./mapper";
import { lacksKotlinModule } from "./mapper-setup";
import { mayHaveKotlinModule } from "./modules";
import { JSON_CREATOR, JSON_PROPERTY } from "./names";

const JSON_VALUE = "com.fasterxml.jackson.annotation.JsonValue";

const CREATOR_MARKS = [
  JSON_CREATOR,
  JSON_PROPERTY,
  "java.beans.ConstructorProperties",
  "com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlProperty",
  "tools.jackson.dataformat.xml.annotation.JacksonXmlProperty",
];

export function hasCreator(symbol: ClassSymbol): boolean {
  const companion = companionOf(symbol);
  const callables = [...membersOf(symbol, "constructor"), ...(companion ? membersOf(companion, "function") : [])];
  return callables.some((callable) => {
    const onParameters = callable.declaration.parameters
      .flatMap(({ annotations }) => resolveAnnotations(annotations, callable))
      .filter(({ syntax }) => (syntax.target ?? "param") === "param" || syntax.target === "all");
    return findMetaAnnotation([...annotationsOf(callable), ...onParameters], CREATOR_MARKS);
  });
}

/** Such a class is read from a string or a number, which its constructor takes with no module. */
export function isWrittenAsValue(symbol: ClassSymbol): boolean {
  return withAncestors(symbol).some(({ members }) => members.some((each) => hasAnnotation(each, JSON_VALUE)));
}

const JACKSON_FAILS = 'throws "Conflicting property-based creators"';

/** These releases of jackson-databind count a creator without parameters as a rival of the others. */
const JACKSON_COUNTS_EMPTY_CREATOR = { from: "2.21.0", before: "2.21.3" };

export function judgeJsonCreator({ match, carriers, libraries }: Case): Verdict | undefined {
  const mode = enumEntryName(annotationArgument(match, "mode", 0));
  if (mode === "DISABLED" || mode === "DELEGATING") return undefined;
  // A lone parameter with no name may take the whole JSON value, which makes its creator no rival.
  const byProperties = carriers.filter(
    ({ parameters: [first, second] }) =>
      first && (second !== undefined || mode === "PROPERTIES" || findAnnotation(first.annotations, [JSON_PROPERTY])),
  );
  if (byProperties.length > 1) return error(`Jackson ${JACKSON_FAILS}`);
  const { version } = libraries.jackson2;
  const { from, before } = JACKSON_COUNTS_EMPTY_CREATOR;
  const isAffected = isBefore(version, before) && !isBefore(version, from);
  const hasEmpty = carriers.some(({ parameters }) => parameters.length === 0);
  return isAffected && hasEmpty && byProperties.length > 0
    ? error(`Jackson ${version ?? ""} ${JACKSON_FAILS}`)
    : undefined;
}

/** With no `@JsonCreator`, a constructor whose parameters all have names is a creator. The Kotlin module picks one. */
export function judgeNamedParameters({ symbol, carriers, handovers }: Case): Verdict | undefined {
  const constructors = symbol.owner ? membersOf(symbol.owner, "constructor") : [];
  if (carriers.filter(hasNamedParameters).length < 2 || constructors.some((each) => hasAnnotation(each, JSON_CREATOR)))
    return undefined;
  const evidence = handovers().find(
    (each) => each.mapper === JACKSON && each.direction === "read" && lacksKotlinModule(each),
  );
  if (!evidence && mayHaveKotlinModule(symbol.file)) return undefined;
  // A class that is only ever written needs no creator.
  const failure = `Reading the class without its Kotlin module, Jackson ${JACKSON_FAILS}`;
  return { certain: evidence !== undefined && !evidence.within, failure, evidence };
}

export function hasNamedParameters({ parameters }: JvmMember): boolean {
  return parameters.length > 0 && parameters.every(({ annotations }) => findAnnotation(annotations, [JSON_PROPERTY]));
}
