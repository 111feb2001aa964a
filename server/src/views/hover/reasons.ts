/** A sentence on why each generated member exists. */
import {
  compilerHas,
  isValueClass,
  runsInitializers,
  type JvmMember,
  type MemberOrigin,
  type OwnedMember,
} from "../../jvm";
import { listed } from "../../prose";
import { hasModifier } from "../../syntax/records";
import { sourceName } from "../java-stubs";
import { code } from "../markdown";
import { maskBitOf } from "./mask";

/** Members of one origin often share a sentence, which is then given once. */
export function reasonsFor(members: readonly OwnedMember[]): string[] {
  const dispatchers = members.map(({ member }) => member).filter(({ origin }) => origin === "default-dispatcher");
  const ofDispatchers = dispatchersReason(dispatchers);
  const reasons = members.flatMap((owned) => [
    (owned.member.origin === "default-dispatcher" ? ofDispatchers : REASONS[owned.member.origin](owned)) ?? [],
    ...(isWritten(owned.member) ? [...shapeReasons(owned), ...nameReasons(owned.member)] : []),
  ]);
  return [...new Set(reasons.flat())];
}

const INITIALISERS = { yes: ", but runs the initialisers", no: " and runs no initialiser", unknown: "" };

const none = () => undefined;

const REASONS: Record<Exclude<MemberOrigin, "default-dispatcher">, (owned: OwnedMember) => string | undefined> = {
  declared: ({ member }) =>
    member.name === "constructor-impl"
      ? "`constructor-impl` runs the constructor's code and returns the bare value."
      : undefined,
  getter: none,
  setter: none,
  "enum-entry": none,
  "implicit-constructor": ({ owner }) =>
    owner.symbol?.declaration.classKind === "class"
      ? "The class declares no constructor, so it gets one that takes nothing."
      : undefined,
  "jvm-overload": () => "`@JvmOverloads` adds one shorter form for each default, and copies the annotations onto each.",
  "all-defaults-constructor": () =>
    "Every parameter has a default, so there is also a constructor with none, for Java and frameworks.",
  "no-arg-plugin": ({ owner }) =>
    `The no-arg plugin adds the constructor without parameters, for reflection only. It applies no defaults${INITIALISERS[owner.symbol ? runsInitializers(owner.symbol) : "unknown"]}.`,
  "constructor-accessor": () =>
    "The real constructor is private. Kotlin reaches it through the synthetic one that ends in a marker.",
  "backing-field": fieldReason,
  "delegate-field": ({ member }) => `${code(member.name)} holds the delegate. No field holds the value itself.`,
  "annotations-holder": ({ member }) =>
    `${code(member.name)} is an empty method that carries the property's annotations. A framework that reads the field or the getter does not see them.`,
  "data-class": none,
  "value-class": () =>
    "Where it can, Kotlin passes the bare value and calls the static `-impl` methods. `box-impl` and `unbox-impl` convert where an object is needed.",
  "object-instance": ({ member, owner }) =>
    member.modifiers.includes("synthetic")
      ? `${code(member.name)} holds the instance, since an interface can have only public fields.`
      : `${code(`${sourceName(owner)}.${member.name}`)} holds the one instance.`,
  "jvm-static": ({ owner }) =>
    `\`@JvmStatic\` adds a static twin in ${code(sourceName(owner))}, which calls the companion.`,
  "enum-support": ({ member }) =>
    member.name === "$VALUES"
      ? "`values()` copies the array `$VALUES` at each call; `valueOf` finds an entry by its name."
      : member.name === "getEntries"
        ? "`getEntries()` is Kotlin's `entries`, a list that is made once."
        : undefined,
  "interface-delegation": () => "`by` adds a method for each member of the interface, which calls the delegate.",
  "default-impls": ({ owner }) =>
    owner.role === "default-impls"
      ? defaultImplsReason(owner)
      : "For each body that it inherits from an interface, the class gets a method that calls it.",
  "multifile-forwarder": ({ owner }) =>
    `\`@JvmMultifileClass\` keeps the code in a class for this file, and ${code(sourceName(owner))} forwards to it.`,
  "collection-support": () =>
    "Java's collection interface needs more methods than Kotlin's. Those that would change a read-only one throw `UnsupportedOperationException`.",
  "entry-point": () => "The JVM starts the synthetic `main(String[])`, which calls this one.",
  serialization: () =>
    "The serialization plugin adds `serializer()`, and synthetic members that read and write the class.",
  parcelize: () => "The Parcelize plugin adds `CREATOR` and the methods of `Parcelable`.",
  support: ({ member }) => SUPPORT_REASONS.find(([suffix]) => member.name.includes(suffix))?.[1](code(member.name)),
};

const SUPPORT_REASONS: [string, (name: string) => string][] = [
  ["$suspendImpl", (name) => `${name} holds the code, so that a resumed call does not land in an override.`],
  ["$$forInline", (name) => `${name} is the copy that the compiler inlines from.`],
  ["this$0", (name) => `${name} holds the outer instance, which each constructor takes first.`],
];

function defaultImplsReason(owner: OwnedMember["owner"]): string {
  return `${code(sourceName(owner))} holds the interface's bodies as static methods that take the instance first.`;
}

/** Several share one sentence, which leaves the bits to the hover of each. */
function dispatchersReason(members: readonly JvmMember[]): string | undefined {
  const [first] = members;
  if (members.every(({ symbol }) => symbol === first?.symbol)) return first && dispatcherReason(first);
  const constructors = members.filter(({ kind }) => kind === "constructor").length;
  const names = new Set(members.filter(({ kind }) => kind === "method").map(({ name }) => code(name)));
  const subjects = [
    ...(constructors > 0 ? [`The constructor${constructors > 1 ? "s" : ""} with a mask`] : []),
    ...names,
  ];
  return `${listed(subjects, 3)} serve Kotlin calls that omit arguments: the mask's bits say which are omitted.`;
}

function dispatcherReason(member: JvmMember): string {
  const subject = member.kind === "constructor" ? "The synthetic constructor with a mask" : code(member.name);
  const copies = member.annotations.length > 0 && !compilerHas(member.symbol.file, "bareDefaultDispatchers");
  const caution = copies ? " This compiler copies the annotations onto it." : "";
  if (member.symbol.kind === "class") {
    return `${subject} serves Kotlin's calls of \`copy\`: its mask says which properties keep their values.`;
  }
  const bits = member.parameters
    .filter(({ declaration }) => declaration?.defaultValue)
    .map((parameter) => `${maskBitOf(member, parameter).value} for ${code(parameter.name)}`);
  const legend = bits.length > 0 ? ` (${listed(bits, 3)})` : "";
  return `${subject} serves Kotlin calls that omit arguments: the mask's bits say which defaults to fill in${legend}.${caution}`;
}

function fieldReason({ member, owner }: OwnedMember): string | undefined {
  const { symbol, modifiers } = member;
  if (hasModifier(symbol.declaration, "const"))
    return "A constant has no getter: its value is copied into each caller.";
  if (hasModifier(symbol.declaration, "lateinit")) {
    return "`lateinit` makes the field as visible as the setter. It is null until set, and only Kotlin's reads check that.";
  }
  if (!modifiers.includes("private")) return "`@JvmField` exposes the field, and there are no accessors.";
  const isMoved = symbol.owner !== undefined && owner.symbol !== symbol.owner;
  return isMoved ? `A companion's field is static, and lives in ${code(sourceName(owner))}.` : undefined;
}

function isWritten({ origin }: JvmMember): boolean {
  return origin === "declared" || origin === "getter" || origin === "setter";
}

/** Why the member looks other than its declaration. */
function shapeReasons({ member, owner }: OwnedMember): string[] {
  const has = (role: string) => member.parameters.some((parameter) => parameter.role === role);
  const { symbol, modifiers, kind } = member;
  const isReified = symbol.kind === "function" && symbol.declaration.typeParameters.some(({ reified }) => reified);
  const inValueClass = symbol.owner !== undefined && isValueClass(symbol.owner);
  const reasons: [boolean, string][] = [
    [
      has("continuation"),
      "`suspend` adds the `Continuation`. The `Object` returned is the result, or a mark that the call suspended.",
    ],
    [has("receiver"), "The extension's receiver becomes the parameter `$receiver`."],
    [has("context"), "Context parameters come first."],
    [has("enum"), "An enum's constructor takes the entry's name and ordinal first."],
    [has("instance") && inValueClass, "In a value class, the method is static and takes the bare value first."],
    [owner.role === "default-impls", defaultImplsReason(owner)],
    [isReified, "With a `reified` type parameter it works only when inlined, so it is synthetic."],
    [
      kind === "method" && !isReified && modifiers.includes("synthetic"),
      "`@JvmSynthetic`, or a hidden deprecation, makes it synthetic.",
    ],
  ];
  return reasons.filter(([applies]) => applies).map(([, reason]) => reason);
}

function nameReasons({ name, kind, symbol, annotations }: JvmMember): string[] {
  if (kind !== "method" || symbol.kind === "constructor") return [];
  if (annotations.some(({ syntax }) => syntax.name.at(-1) === "JvmName")) return ["`@JvmName` sets the name."];
  // The accessor's prefix and capital do not matter here: only what follows the written name does.
  const written = symbol.name.replace(/^(is|.)/u, "");
  const suffix = name.slice(name.indexOf(written) + written.length);
  const reasons: [boolean, string][] = [
    [
      /-(?!impl\b)/.test(suffix),
      "A value class in the signature is passed as its bare value, and adds a hash to the name so that overloads cannot clash.",
    ],
    [
      symbol.owner !== undefined && suffix.includes("$"),
      "`internal` is public on the JVM, so the module's name is added to keep other modules off it.",
    ],
  ];
  return reasons.filter(([applies]) => applies).map(([, reason]) => reason);
}
