/** Whether a Moshi object has nothing with which to bind a Kotlin class that has no generated adapter. */
import { factsOf } from "../../builds";
import { isBefore } from "../../builds/versions";
import { fileOf } from "../../resolve/names";
import { factIndex } from "../../store/fact-index";
import type { Handover } from "../common/mapper";
import { constructionOf } from "../common/mapper-values";
import { MOSHI_CALLS } from "./mapper";

/** Before this release, Moshi binds a Kotlin class as it does a Java one. */
const MOSHI_REJECTS_KOTLIN = "1.9";

/** An adapter for one class, or for dates. Anything else that is added may be a factory for all classes. */
const NARROW_ADAPTER = /\.add(Last)?\((\w+::class\.java|\w+\.class|\w+Adapter(\(\))?\))/g;

const isPlain = (making: string) =>
  !/\b(?!Builder|build)\w+\s*[({]/.test(making.replace(NARROW_ADAPTER, "").replace(/\w+Adapter\(/g, ""));

/** Whether each is plain, for the Moshi objects that the workspace makes. */
const builders = factIndex<boolean>({
  outlineOnly: true,
  concerns: (file) => file.mentions("Moshi") && (file.mentions("Builder") || file.mentions("newBuilder")),
  collect: (file) =>
    [...file.text.matchAll(/\b(?:Moshi\s*\.Builder|[mM]oshi\s*\.newBuilder)\(\)([^]*?\.build\(\))?/g)].map(
      ([making, end]) => ["", end !== undefined && isPlain(making)],
    ),
});

export function lacksKotlinAdapter({ file, receiver, plainMapper }: Handover): boolean {
  if (isBefore(factsOf(file).libraries.moshi.version, MOSHI_REJECTS_KOTLIN)) return false;
  if (plainMapper) return true;
  const chain = receiver && constructionOf(receiver, MOSHI_CALLS)?.chain;
  if (chain) return isPlain(fileOf(chain.environment.scope).slice(chain.expression.span));
  const made = builders(file.project, "");
  return made.length > 0 && made.every(Boolean);
}
