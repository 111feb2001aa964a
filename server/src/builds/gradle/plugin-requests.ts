/** The ways in which a script names a plugin or another script. */
import type { Span } from "../../syntax/span";
import type { Declared } from "../module";
import type { Link, Statement } from "./script/nodes";
import { evaluate, exactText, Scope, UNKNOWN, type Text } from "./values";
import type { Context, Directive } from "./walk";

export interface PluginRequest extends Declared {
  /** An id, or the simple name of a class. Undefined where it cannot be read. */
  id: string | undefined;
  version?: Text;
  applies: boolean;
}

const KOTLIN = "org.jetbrains.kotlin.";

/** The ids that the Kotlin and Android plugins had before the plugin portal. */
const LEGACY_IDS = new Map([
  ["kotlin", `${KOTLIN}jvm`],
  ["kotlin-platform-jvm", `${KOTLIN}jvm`],
  ["kotlin-android", `${KOTLIN}android`],
  ["kotlin-multiplatform", `${KOTLIN}multiplatform`],
  ["kotlin2js", `${KOTLIN}js`],
  ["kotlin-platform-js", `${KOTLIN}js`],
  ["kotlin-spring", `${KOTLIN}plugin.spring`],
  ["kotlin-jpa", `${KOTLIN}plugin.jpa`],
  ["kotlin-allopen", `${KOTLIN}plugin.allopen`],
  ["kotlin-noarg", `${KOTLIN}plugin.noarg`],
  ["kotlinx-serialization", `${KOTLIN}plugin.serialization`],
  ["kotlin-parcelize", `${KOTLIN}plugin.parcelize`],
  ["kotlin-android-extensions", `${KOTLIN}android.extensions`],
  ["spring-boot", "org.springframework.boot"],
  ["android", "com.android.application"],
  ["android-library", "com.android.library"],
]);

export function currentId(id: string): string {
  return LEGACY_IDS.get(id) ?? id;
}

/** The entries of a `plugins` block. */
export function requestsIn(directive: Directive): PluginRequest[] {
  return requestsAmong(directive.block?.statements ?? [], { ...directive, scope: new Scope(directive.scope) });
}

function requestsAmong(statements: readonly Statement[], context: Context): PluginRequest[] {
  return statements.flatMap((statement): PluginRequest[] => {
    if (statement.kind === "assignment") {
      // `val version: String by settings` only declares a property that is set elsewhere.
      const name = statement.target.links[0]?.name ?? "";
      if (statement.operator !== "by") context.scope.set(name, evaluate(statement.value, context));
      return [];
    }
    if (statement.kind === "choice") {
      return statement.branches.flatMap((branch) => requestsAmong(branch.statements, { ...context, certain: false }));
    }
    const links = statement.kind === "chain" ? statement.links : [];
    if (links[0]?.name === "run" && links[0].block) return requestsAmong(links[0].block.statements, context);
    return [requestOf(links, statement.span, context)];
  });
}

function requestOf(links: readonly Link[], span: Span, context: Context): PluginRequest {
  const argumentOf = (link: Link | undefined) => link && evaluate(link.arguments?.[0]?.value, context)[0];
  const option = (name: string) => argumentOf(links.slice(1).find((link) => link.name === name));
  const [first] = links;
  // An accessor spells the id out: `java`, `org.jetbrains.dokka`.
  const accessor = links.filter((link) => !link.arguments).map(({ name }) => name);
  const named = first?.arguments ? argumentOf(first) : { text: accessor.join(".") || UNKNOWN };
  const [name = UNKNOWN, listed = UNKNOWN] = named?.text.split(":") ?? [];
  const prefix = first?.name === "kotlin" && first.arguments ? KOTLIN : "";
  const applies = option("apply")?.text ?? "true";
  return {
    id: name.includes(UNKNOWN) ? undefined : currentId(prefix + name),
    version: option("version") ?? (listed === UNKNOWN ? undefined : { ...named, text: listed }),
    applies: applies !== "false",
    certain: context.certain && applies === "true",
    evidence: { path: context.file.path, span },
  };
}

/** What `apply plugin: "a"`, `apply(from = "b")`, `apply { plugin("a") }` or `plugins.apply(A::class)` applies. */
export function appliedBy(
  directive: Directive,
): { plugin: PluginRequest } | { script: string | undefined } | undefined {
  const { name, path, typeNames, certain, evidence } = directive;
  const [argument] = directive.arguments;
  const kind =
    path.at(-1) === "apply" && /^(plugin|from)$/.test(name)
      ? name
      : name === "apply"
        ? (argument?.name ?? "plugin")
        : undefined;
  if (!kind || (!argument && typeNames.length === 0)) return undefined;
  const text = exactText(evaluate(argument?.value, directive));
  if (kind === "from") return { script: text };
  const names = argument?.value.kind === "chain" ? argument.value.links.map((link) => link.name) : typeNames;
  const id = text ?? names.findLast((each) => /^[A-Z]\w*Plugin(Wrapper)?$/.test(each));
  // On anything else, `apply(block)` is Kotlin's scope function.
  const isScopeFunction = name === "apply" && !argument?.name && !path.some((step) => /^plugin(s|Manager)$/.test(step));
  if (id === undefined && isScopeFunction && typeNames.length === 0 && !names.includes("class")) return undefined;
  return { plugin: { id: id && currentId(id), applies: true, certain, evidence } };
}
