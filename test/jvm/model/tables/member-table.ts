/** Builds server/src/resolve/libraries/library-members.json. */
import { PRIMITIVES } from "../../../../server/src/jvm/types/mapped-types";
import { supertypesOf } from "../../../../server/src/resolve/hierarchy";
import { resolveType } from "../../../../server/src/resolve/names";
import { typeOfSymbol } from "../../../../server/src/resolve/typing";
import type { Project } from "../../../../server/src/store/project";
import { ofKind, withNested, type FunctionSymbol, type PropertySymbol } from "../../../../server/src/store/symbols";
import type { Type } from "../../../../server/src/store/types";
import { hasModifier } from "../../../../server/src/syntax/records";
import { ACCESS, type ClassFile, type ClassMember } from "../class-file";
import { isPublicApi } from "./class-table";
import { groupWords, sortedObject } from "./grouping";
import { EXTENDED } from "./popular-libraries";

/** The receivers that initialisers and expression bodies most often call on. */
const RECEIVERS = Object.entries({
  kotlin: "Boolean Char Byte Short Int Long Float Double Number String CharSequence ByteArray IntArray Array Throwable",
  "kotlin.collections": "Iterable Collection List Set Map MutableCollection MutableList MutableSet MutableMap",
  "kotlin.properties": "Delegates",
  "kotlin.sequences": "Sequence",
  "kotlin.text": "Regex Charsets",
  "java.io": "File",
  "java.lang": "Class Math Runtime StringBuilder System Thread",
  "java.math": "BigDecimal BigInteger",
  "java.net": "URI",
  "java.nio": "ByteBuffer",
  "java.nio.charset": "Charset StandardCharsets",
  "java.nio.file": "Path Paths",
  "java.time":
    "Clock Duration Instant LocalDate LocalDateTime LocalTime OffsetDateTime ZonedDateTime ZoneId ZoneOffset",
  "java.time.format": "DateTimeFormatter",
  "java.util": "ArrayList Base64 Calendar Collections Date HashMap HashSet LinkedHashMap Locale Objects Optional UUID",
  "java.util.concurrent": "CompletableFuture ConcurrentHashMap Executors TimeUnit",
  "java.util.concurrent.atomic": "AtomicBoolean AtomicInteger AtomicLong",
  "java.util.logging": "Logger",
  "java.util.regex": "Pattern",
}).flatMap(([packageName, names]) => names.split(" ").map((name) => `${packageName}.${name}`));

const OTHER_CLASSES = [
  "org.slf4j.LoggerFactory",
  "org.apache.commons.logging.LogFactory",
  "org.apache.logging.log4j.LogManager",
];

/** Of the Kotlin libraries, the objects that hand out loggers. */
const LOGGER_FACTORIES = ["io.github.oshai.kotlinlogging.KotlinLogging", "mu.KotlinLogging"];

/** How Kotlin sees these Java types. */
const KOTLIN_VIEWS = new Map([
  ["java.lang.Object", "kotlin.Any"],
  ...[...PRIMITIVES].map(([name, { box }]) => [box, name] as const),
  ...["String", "CharSequence", "Number", "Throwable"].map((name) => [`java.lang.${name}`, `kotlin.${name}`] as const),
  ...["Collection", "List", "Set", "Map"].map(
    (name) => [`java.util.${name}`, `kotlin.collections.Mutable${name}`] as const,
  ),
  ["java.lang.Iterable", "kotlin.collections.Iterable"],
]);

const BOXES = [...PRIMITIVES.values()].map(({ box }) => `L${box.replaceAll(".", "/")};`);

const DEFAULT_PACKAGES = /^kotlin(\.(collections|comparisons|io|ranges|sequences|text|jvm))?$/;

/** A member's result where that depends on the overload or on a type argument. */
const VARIES = "?";

type Result = [receiver: string, member: string, result: string];

export function memberTable(classFiles: ClassFile[], stdlib: Project, libraries: Project) {
  const javaClasses = new Map(classFiles.map((each) => [each.name, each]));
  const listed = [...RECEIVERS, ...OTHER_CLASSES].flatMap((name) => javaClasses.get(name) ?? []);
  const symbols = stdlib.sources().flatMap((file) => withNested(file.symbols).filter(isPublicApi));
  const loggers = libraries
    .sources()
    .flatMap((file) => ofKind(withNested(file.symbols), "function"))
    .filter(({ owner }) => LOGGER_FACTORIES.includes(owner?.qualifiedName));
  const results = [
    ...loggers.map((each): Result => [each.owner.qualifiedName, key(each.name, true, true), spell(typeOfSymbol(each))]),
    ...listed.flatMap((each) => javaResults(each, javaClasses)),
    ...symbols.filter((each) => each.kind === "function" || each.kind === "property").flatMap(kotlinResults),
  ];
  const supertypes = [
    ...listed.flatMap((each) =>
      ancestryOf(each, javaClasses).flatMap(({ name }) =>
        KOTLIN_VIEWS.has(name) ? [[each.name, KOTLIN_VIEWS.get(name)]] : [],
      ),
    ),
    ...symbols.flatMap((each) =>
      each.kind === "class" && !javaClasses.has(each.qualifiedName)
        ? supertypesOf(each).map((type) => [each.qualifiedName, spell(type)])
        : [],
    ),
  ].filter((pair): pair is [string, string] => pair.every((name) => RECEIVERS.includes(name)));
  return { results: byReceiver(results), supertypes: groupWords(supertypes), ...overridable(javaClasses) };
}

function byReceiver(results: Result[]) {
  const receivers = new Map<string, Map<string, string>>();
  for (const [receiver, member, result] of results) {
    const members = receivers.get(receiver) ?? new Map();
    receivers.set(receiver, members.set(member, (members.get(member) ?? result) === result ? result : VARIES));
  }
  return sortedObject(
    [...receivers].map(([receiver, members]) => [
      receiver,
      groupWords([...members].map(([name, result]) => [result, name])),
    ]),
  );
}

function kotlinResults(symbol: FunctionSymbol | PropertySymbol): Result[] {
  const { owner, declaration, file } = symbol;
  const isHidden = declaration.annotations.some(({ span }) => /HIDDEN|hiddenSince/.test(file.slice(span)));
  if (isHidden || (owner ? declaration.receiver : !DEFAULT_PACKAGES.test(file.packageName))) return [];
  const written = declaration.receiver && resolveType(declaration.receiver, symbol);
  const extended = written ? spell(written).replace(/(?<=.)\?$/, "") : "";
  const isStatic = owner?.declaration.classKind === "object" || extended.endsWith(".Companion");
  const receiver = (owner?.qualifiedName ?? extended).replace(/\.Companion$/, "");
  if (receiver !== "" && !RECEIVERS.includes(receiver)) return [];
  if (
    hasModifier(declaration, "operator") &&
    /^(plus|minus|times|div|rem)$/.test(symbol.name) &&
    PRIMITIVES.has(receiver)
  )
    return [];
  return [[receiver, key(symbol.name, isStatic, symbol.kind === "function"), spell(typeOfSymbol(symbol))]];
}

/** An array's element type is part of its JVM type, and the table keeps no type arguments. */
function spell(type: Type): string {
  if (type.kind !== "class") return VARIES;
  return type.qualifiedName + (type.nullable ? "?" : "");
}

function javaResults(owner: ClassFile, classes: Map<string, ClassFile>): Result[] {
  const seen = new Set<string>();
  const isNew = ({ name, descriptor }: ClassMember) => seen.size < seen.add(name + descriptor.split(")")[0]).size;
  return ancestryOf(owner, classes)
    .filter(({ name }) => !KOTLIN_VIEWS.has(name))
    .flatMap(({ fields, methods }) => [...fields, ...methods])
    .filter(({ access, name }) => access & ACCESS.public && !(access & ACCESS.synthetic) && name !== "<init>")
    .filter(isNew)
    .map((member): Result => {
      const name = key(member.name, (member.access & ACCESS.static) !== 0, member.descriptor.startsWith("("));
      return [
        owner.name,
        name,
        returnsTypeVariable(member) ? VARIES : kotlinViewOf(member.descriptor.split(")").at(-1)),
      ];
    });
}

/** A Java reference may always be null. */
function kotlinViewOf(descriptor: string): string {
  if (descriptor === "V") return "kotlin.Unit";
  const primitive = [...PRIMITIVES].find(([, each]) => descriptor.replace(/^\[/, "") === each.descriptor)?.[0];
  if (primitive) return descriptor.startsWith("[") ? `${primitive}Array?` : primitive;
  if (descriptor.startsWith("[")) return VARIES;
  const name = descriptor.slice(1, -1).replaceAll("/", ".");
  return `${KOTLIN_VIEWS.get(name) ?? name.replaceAll("$", ".")}?`;
}

function key(name: string, isStatic: boolean, isCall: boolean): string {
  return `${isStatic ? "::" : ""}${name}${isCall ? "()" : ""}`;
}

function returnsTypeVariable({ signature }: ClassMember): boolean {
  return signature?.split(")").at(-1).startsWith("T") ?? false;
}

/** The class and its supertypes, nearest first. */
function ancestryOf(start: ClassFile, classes: Map<string, ClassFile>): ClassFile[] {
  const found = new Set([start]);
  for (const { superclass, interfaces } of found) {
    for (const name of [superclass, ...interfaces]) if (classes.has(name)) found.add(classes.get(name));
  }
  return [...found];
}

/**
 * For each extensible JDK type outside the desktop packages, and some of other libraries: its protected methods, those
 * that return a `T`, and those that return a boxed primitive. A method is listed with the number of its parameters.
 */
function overridable(classes: Map<string, ClassFile>) {
  const isListed = (name: string) =>
    /^java\.(?!awt|beans)/.test(name) || EXTENDED.some((pattern) => pattern.test(name));
  const extensible = [...classes.values()].filter(
    ({ name, access }) => access & ACCESS.public && !(access & ACCESS.final) && isListed(name),
  );
  const listing = (wanted: (overloads: ClassMember[]) => boolean) =>
    groupWords(
      extensible.flatMap((owner) => {
        const methods = overridableMethodsOf(owner, classes);
        return [...new Set(methods.map(withArity))]
          .filter((key) => wanted(methods.filter((each) => withArity(each) === key)))
          .map((key) => [owner.name.replaceAll("$", "."), key] as const);
      }),
    );
  // An empty entry says that a library's type has none, where no entry would leave that open.
  const isWhollySeen = (owner: ClassFile) =>
    ancestryOf(owner, classes).every(({ superclass, interfaces }) =>
      [superclass ?? [], interfaces].flat().every((name) => classes.has(name) || name.startsWith("kotlin.")),
    );
  const seen = extensible.filter((owner) => !owner.name.startsWith("java.") && isWhollySeen(owner));
  return {
    protectedMethods: sortedObject([
      ...seen.map(({ name }) => [name.replaceAll("$", "."), ""] as const),
      ...Object.entries(listing((methods) => nearestOf(methods).every(isProtected))),
    ]),
    partlyProtectedMethods: listing((methods) => new Set(nearestOf(methods).map(isProtected)).size > 1),
    genericResults: listing((methods) => methods.every(returnsTypeVariable)),
    boxedResults: listing((methods) => methods.every(returnsBox)),
  };
}

function overridableMethodsOf(owner: ClassFile, classes: Map<string, ClassFile>): ClassMember[] {
  return ancestryOf(owner, classes)
    .filter(({ name }) => name !== "java.lang.Object")
    .flatMap((each) => each.methods)
    .filter(({ access }) => access & (ACCESS.public | ACCESS.protected))
    .filter(({ access, name }) => !(access & (ACCESS.static | ACCESS.final | ACCESS.synthetic)) && name !== "<init>");
}

/** Without those that an earlier one overrides, and so may have made public. */
function nearestOf(methods: ClassMember[]): ClassMember[] {
  const parameters = methods.map(({ descriptor }) => descriptor.split(")")[0]);
  return methods.filter((_, i) => parameters.indexOf(parameters[i]) === i);
}

function isProtected({ access }: ClassMember): boolean {
  return (access & ACCESS.protected) !== 0;
}

function returnsBox({ descriptor }: ClassMember): boolean {
  return BOXES.some((box) => descriptor.endsWith(`)${box}`));
}

function withArity({ name, descriptor }: ClassMember): string {
  return `${name}/${descriptor.slice(1, descriptor.indexOf(")")).match(/\[*(L[^;]+;|.)/g)?.length ?? 0}`;
}
