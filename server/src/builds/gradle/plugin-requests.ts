/** The ways in which a script names a plugin or another script. */
import type { Span } from "../../syntax/span";
import type { Declared } from "../module";
import { idOfClass, qualifiedIn, simpleNameOf } from "./plugin-classes";
import type { Link, Statement } from "./script/nodes";
import { evaluate, exactText, Scope, UNKNOWN, type Text } from "./values";
import type { Context, Directive } from "./walk";

export interface PluginRequest extends Declared {
  /** An id, or the name of a class whose id is not known. Undefined where it cannot be read. */
  id: string | undefined;
  /** The simple name, where it is applied by its class. */
  className?: string;
  version?: Text;
  applies: boolean;
}

const MAX_QUOTED = 60;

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

/** `receiver` is the object of build logic in whose `run { }` they stand. */
function requestsAmong(statements: readonly Statement[], context: Context, receiver: string[] = []): PluginRequest[] {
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
    const last = links.at(-1);
    if (last?.name !== "run" || !last.block) return [requestOf(links, statement.span, context, receiver)];
    return requestsAmong(
      last.block.statements,
      context,
      links.slice(0, -1).map(({ name }) => name),
    );
  });
}

function requestOf(links: readonly Link[], span: Span, context: Context, receiver: string[]): PluginRequest {
  const argumentOf = (link: Link | undefined) => link && evaluate(link.arguments?.[0]?.value, context)[0];
  const option = (name: string) => argumentOf(links.slice(1).find((link) => link.name === name));
  const [first] = links;
  // An accessor spells the id out: `java`, `org.jetbrains.dokka`.
  const accessor = links.filter((link) => !link.arguments).map(({ name }) => name);
  const constant = receiver.length > 0 ? context.scope.get([...receiver, ...accessor].join("."))?.[0] : undefined;
  const named = first?.arguments ? argumentOf(first) : (constant ?? { text: accessor.join(".") || UNKNOWN });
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

/** Whether a step on the way to `apply` stays with the project whose script it is. */
export function isOwnReceiver(step: string): boolean {
  return /^(apply|plugins|pluginManager|project|rootProject|target|this|with|run|afterEvaluate|buildscript)$/.test(
    step,
  );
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
  // In `jar.apply { from(files) }` it is the scope function.
  const isOnProject = name === "apply" || path.length === 1 || isOwnReceiver(path.at(-2) ?? "");
  if (kind === "from") return isOnProject || /\.gradle(\.kts)?$/.test(text ?? "") ? { script: text } : undefined;
  if (text !== undefined) return { plugin: { id: currentId(text), applies: true, certain, evidence } };
  const names = argument?.value.kind === "chain" ? argument.value.links.map((link) => link.name) : typeNames;
  const end = names.findLastIndex((each) => /^[A-Z]/.test(each));
  const isClass = !argument || names.includes("class") || /(Plugin|Subplugin|Wrapper)$/.test(names.at(-1) ?? "");
  if (isClass && end >= 0) return { plugin: requestOfClass(names.slice(0, end + 1).join("."), directive) };
  // On anything else, `apply(block)` is Kotlin's scope function.
  const isOnPlugins =
    name !== "apply" || argument?.name !== undefined || path.some((step) => /^plugin(s|Manager)$/.test(step));
  return isOnPlugins ? { plugin: { id: undefined, applies: true, certain, evidence } } : undefined;
}

export function requestOfClass(
  written: string,
  { file, certain, evidence }: Pick<Directive, "file" | "certain" | "evidence">,
): PluginRequest {
  const name = qualifiedIn(file, written);
  return { id: idOfClass(name), className: simpleNameOf(name), applies: true, certain, evidence };
}

/** The clause for a plugin or a script that a directive applies, and that cannot be read. */
export function unreadClause(
  kind: "plugin" | "settings plugin" | "script",
  name: string | undefined,
  { file, evidence }: Pick<Directive, "file" | "evidence">,
): string {
  if (name !== undefined) return `the ${kind} ${name} is not ${kind === "script" ? "in the workspace" : "known"}`;
  const code = file.slice(evidence.span).replace(/\s+/g, " ");
  return `the ${kind} in ${code.length > MAX_QUOTED ? `${code.slice(0, MAX_QUOTED)}…` : code} cannot be worked out`;
}
