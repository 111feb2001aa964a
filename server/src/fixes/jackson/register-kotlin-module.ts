/** Gives a Jackson mapper the Kotlin module of its own generation: in the code that makes it, and in the build. */
import { factsOf } from "../../builds";
import { isBefore } from "../../builds/versions";
import type { Generation, Handover } from "../../frameworks/common/mapper";
import type { Construction } from "../../frameworks/common/mapper-values";
import { bareConstructionOf, generationOf } from "../../frameworks/jackson/mapper-setup";
import { kotlinModuleOf } from "../../frameworks/jackson/modules";
import { fileOf } from "../../resolve/names";
import { SourceFile, type Place } from "../../store/files";
import type { Span } from "../../syntax/span";
import { addJacksonKotlinModule } from "../build-files";
import { replace, type TextEdit } from "../edits/edit";
import { Imports } from "../edits/imports";
import { offer, UNEDITABLE_BUILD, type Offer } from "../fix";

/** The function `kotlinModule()` came with this release. */
const HAS_MODULE_FUNCTION = "2.12";

/** From this release of Spring Data Redis, its serializers take or configure a mapper in these ways. */
const REDIS_TAKES_MAPPER = "3.2";

/** `code` is absent where the framework registers the module once it is on the class path. */
interface Registration {
  file: SourceFile;
  code?: { span: Span; text: string; callable: string };
}

/** Offered where every mapper at fault can be given the module, and the module is there or can be added. */
export function registerKotlinModule(handovers: readonly Handover[]): Offer {
  const [generation, other] = new Set(handovers.map(generationOf));
  if (!generation || other) return undefined;
  const registrations = handovers.map((each) => registrationFor(each, generation));
  if (!registrations.every((each) => each !== undefined)) return undefined;
  const files = [...new Set(registrations.map(({ file }) => file))];
  const dependencies = dependencyEdits(files, generation);
  const edits = files.flatMap((file) => codeEdits(file, registrations, generation));
  if (edits.length === 0 && dependencies?.length === 0) return undefined;
  const verb = edits.length === 0 ? "Add" : dependencies?.length === 0 ? "Register" : "Add and register";
  const draft = dependencies ? { edits: [...edits, ...dependencies] } : UNEDITABLE_BUILD;
  return offer(
    `${verb} the Kotlin module`,
    draft,
    "the mapper treats every other Kotlin class by the module's rules too",
  );
}

function registrationFor(handover: Handover, generation: Generation): Registration | undefined {
  const { file, receiver, plainMapper } = handover;
  if (plainMapper) return inFrameworksMapper(plainMapper);
  if (!receiver) return { file };
  const construction = bareConstructionOf(handover);
  return construction && inChain(construction, generation);
}

function inChain({ start, chain }: Construction, generation: Generation): Registration | undefined {
  const file = fileOf(chain.environment.scope);
  const { span } = chain.expression;
  const making = file.slice(span);
  if (file.language !== "kotlin") return undefined;
  const build = /\s*\.build\(\)$/.exec(making);
  if (build && !isBefore(factsOf(file).libraries[`jackson${generation}`].version, HAS_MODULE_FUNCTION)) {
    const text = build[0].replace("build()", "addModule(kotlinModule())");
    return { file, code: { span: at(span.start + build.index), text, callable: "kotlinModule" } };
  }
  // Each of these gives an `ObjectMapper`, which would not do where a subclass is declared.
  if (!start.endsWith(".ObjectMapper")) return undefined;
  if (generation === 2)
    return { file, code: { span: at(span.end), text: ".registerKotlinModule()", callable: "registerKotlinModule" } };
  // A mapper of Jackson 3 cannot be changed once it is made.
  const code = { span, text: "jacksonObjectMapper()", callable: "jacksonObjectMapper" };
  return /^[\w.]+\(\)$/.test(making) ? { file, code } : undefined;
}

/** A Redis serializer or Retrofit's converter. */
function inFrameworksMapper({ file, span }: Place): Registration | undefined {
  if (!(file instanceof SourceFile) || file.language !== "kotlin") return undefined;
  const making = file.slice(span);
  if (making.includes("Redis") && isBefore(factsOf(file).libraries["spring-redis"].version, REDIS_TAKES_MAPPER))
    return undefined;
  // Given a mapper, this one would no longer write the class's name into the JSON.
  if (making.includes("GenericJackson2")) {
    const text = ".configure { it.registerKotlinModule() }";
    return { file, code: { span: at(span.end), text, callable: "registerKotlinModule" } };
  }
  if (making.endsWith("json()")) return undefined;
  const text = making.endsWith("()") ? "jacksonObjectMapper()" : "jacksonObjectMapper(), ";
  return { file, code: { span: at(span.start + making.indexOf("(") + 1), text, callable: "jacksonObjectMapper" } };
}

const at = (offset: number): Span => ({ start: offset, end: offset });

function codeEdits(file: SourceFile, registrations: readonly Registration[], generation: Generation): TextEdit[] {
  const imports = new Imports(file);
  const edits = new Map<number, TextEdit>();
  for (const { code } of registrations.filter((each) => each.file === file)) {
    if (!code) continue;
    imports.addCallable(`${generation === 2 ? "com.fasterxml" : "tools"}.jackson.module.kotlin.${code.callable}`);
    edits.set(code.span.start, replace(file, code.span, code.text));
  }
  return [...edits.values(), ...imports.edits()];
}

/** None where the module is on the class path; undefined where it cannot be put there with one addition. */
function dependencyEdits(files: readonly SourceFile[], generation: Generation): TextEdit[] | undefined {
  const lacking = files.filter((file) => kotlinModuleOf(file, generation).value !== "yes");
  const [first] = lacking;
  if (!first) return [];
  const homes = new Set(lacking.map(factsOf).map((facts) => `${facts.moduleDirectory ?? ""} ${facts.sourceSet ?? ""}`));
  return homes.size === 1 ? addJacksonKotlinModule(first, generation) : undefined;
}
