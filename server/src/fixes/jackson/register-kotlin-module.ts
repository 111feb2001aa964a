import { factsOf } from "../../builds";
import type { Handover } from "../../frameworks/common/mapper";
import { bareConstructionOf, isJackson3 } from "../../frameworks/jackson/mapper-setup";
import { fileOf } from "../../resolve/names";
import type { SourceFile } from "../../store/files";
import { addJacksonKotlinModule } from "../build-files";
import { insert, type TextEdit } from "../edits/edit";
import { Imports } from "../edits/imports";
import type { Fix } from "../fix";

/** Offered where every mapper at fault is an `ObjectMapper` made in Kotlin, and the module is there or can be added. */
export function registerKotlinModule(handovers: readonly Handover[]): Fix | undefined {
  const constructions = handovers.map((each) => (isJackson3(each) ? undefined : bareConstructionOf(each)));
  // The call returns an `ObjectMapper`, which would not do where a subclass is declared.
  const chains = constructions.map((each) => (each?.start.endsWith(".ObjectMapper") ? each.chain : undefined));
  if (!chains.every((chain) => chain !== undefined)) return undefined;
  const files = [...new Set(chains.map(({ environment }) => fileOf(environment.scope)))];
  const dependencies = dependencyEdits(files);
  if (!dependencies || files.some(({ language }) => language !== "kotlin")) return undefined;

  const edits = files.flatMap((file) => {
    const imports = new Imports(file);
    imports.addCallable("com.fasterxml.jackson.module.kotlin.registerKotlinModule");
    const own = chains.filter(({ environment }) => fileOf(environment.scope) === file);
    const ends = new Set(own.map(({ expression }) => expression.span.end));
    return [...[...ends].map((end) => insert(file, end, ".registerKotlinModule()")), ...imports.edits()];
  });
  return {
    title: dependencies.length > 0 ? "Add and register the Kotlin module" : "Register the Kotlin module",
    // The module also changes how the mapper treats every other Kotlin class.
    safe: false,
    edits: [...edits, ...dependencies],
  };
}

/** None where the module is on the class path; undefined where it cannot be put there with one addition. */
function dependencyEdits(files: readonly SourceFile[]): TextEdit[] | undefined {
  const lacking = files.filter((file) => factsOf(file).libraries["jackson-kotlin"].value !== "yes");
  const [first] = lacking;
  if (!first) return [];
  const homes = new Set(lacking.map(factsOf).map((facts) => `${facts.moduleDirectory ?? ""} ${facts.sourceSet ?? ""}`));
  return homes.size === 1 ? addJacksonKotlinModule(first, 2) : undefined;
}
