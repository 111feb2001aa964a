/** Which Jackson a mapper is, and what it knows of Kotlin's constructors. */
import { factsOf } from "../../builds";
import { escaped } from "../../prose";
import { fileOf } from "../../resolve/names";
import { typeOf } from "../../resolve/typing";
import type { SourceFile } from "../../store/files";
import { matchName } from "../../store/types";
import { dottedName } from "../../syntax/expressions";
import type { Generation, Handover } from "../common/mapper";
import { constructionOf, type Construction } from "../common/mapper-values";
import { JACKSON_CALLS } from "./mapper";
import { mayHaveKotlinModule, mayHaveParameterNamesModule, soleGenerationOf } from "./modules";

/** The methods of a mapper or its builder that leave its way with constructors as it is. */
const PLAIN_SETUP =
  /^(builder|build|configure|enable|disable|registerModule|addModule|apply|also|set(?!AnnotationIntro|Constructor|MixIn)\w+)$/;

/** The methods that put a mapper to use. */
const USE = /^(read|write|convertValue|treeToValue|valueToTree|create|construct|get)/;

/** Code that registers a module which knows constructors, or a module of which nothing is known. */
const TEACHES_CONSTRUCTORS =
  /[kK]otlinModule|ParameterNames|Paranamer|findAnd(Register|Add)Modules|AnnotationIntrospector|(register|add)Modules?\((?!(new )?(JavaTime|Jdk8|Joda|Guava)Module\(\)\))/;

/** Undefined where neither the code nor the build tells. */
export function generationOf({ file, receiver, generation }: Handover): Generation | undefined {
  if (!receiver) return generation;
  const name =
    constructionOf(receiver, JACKSON_CALLS)?.start ??
    matchName(typeOf(receiver.expression, receiver.environment), JACKSON_CALLS.classes);
  // A pasted snippet has no import to tell the two apart, and is taken for Jackson 2.
  return name === undefined ? soleGenerationOf(file) : name.startsWith("tools.") ? 3 : 2;
}

export function isJackson3(handover: Handover): boolean {
  return generationOf(handover) === 3;
}

/** From the text alone. */
export function mayMakeMapper(file: SourceFile): boolean {
  return /\b(Object|Json)Mapper\s*(\(|\.builder)/.test(file.text);
}

export function isPlain(handover: Handover): boolean {
  return (handover.plainMapper ?? bareConstructionOf(handover)) !== undefined;
}

export function lacksKotlinModule(handover: Handover): boolean {
  return isPlain(handover) || !mayHaveKotlinModule(handover.file, generationOf(handover));
}

/** Whether, with no Kotlin module, it could learn a constructor's parameter names from the class file. */
export function mayReadParameterNames(handover: Handover): boolean {
  if (factsOf(handover.target.file).javaParameters.value === "no") return false;
  // Jackson 3 needs no module for that.
  return generationOf(handover) !== 2 || (!isPlain(handover) && mayHaveParameterNamesModule(handover.file));
}

/** The making of the mapper, where that is in sight and nothing around it could register a module that helps. */
export function bareConstructionOf({ receiver, file }: Pick<Handover, "receiver" | "file">): Construction | undefined {
  const construction = receiver && constructionOf(receiver, JACKSON_CALLS);
  if (!construction || !JACKSON_CALLS.classes.includes(construction.start)) return undefined;
  const { chain } = construction;
  const home = fileOf(chain.environment.scope);
  const making = home.slice(chain.expression.span);
  const calls = [...making.matchAll(/\b([a-z]\w*)\s*[({]/g)].map(([, name = ""]) => name);
  if (!calls.every((name) => PLAIN_SETUP.test(name)) || TEACHES_CONSTRUCTORS.test(making)) return undefined;
  if (chain.expression === receiver.expression) return construction;
  const name = dottedName(receiver.expression)?.at(-1);
  const mayBeTaught = (code: string) => TEACHES_CONSTRUCTORS.test(code) || !name || isHandedOn(name, code);
  return mayBeTaught(home.text) || mayBeTaught(file.text) ? undefined : construction;
}

/** Whether the code passes the variable to a function, or calls one on it that is not known to leave it as it is. */
function isHandedOn(variable: string, code: string): boolean {
  const name = escaped(variable);
  if (new RegExp(`[(,=]\\s*${name}\\s*[,)]`).test(code)) return true;
  return [...code.matchAll(new RegExp(`\\b${name}\\s*\\.(\\w+)\\s*[({<]`, "g"))].some(
    ([, method = ""]) => !USE.test(method) && (!PLAIN_SETUP.test(method) || /^(apply|also)$/.test(method)),
  );
}
