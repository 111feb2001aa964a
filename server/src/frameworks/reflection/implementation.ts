/** The standard library has only the interfaces of Kotlin's reflection, and a few of their members. The rest is in kotlin-reflect. */
import { factsOf } from "../../builds";
import type { Site } from "../../resolve/code-walk";
import { typeOf } from "../../resolve/typing";
import type { SourceFile } from "../../store/files";
import { isNamed } from "../../store/types";
import { expectsFailure } from "./expected-failures";
import { accessAt, originOf, type Access } from "./origins";
import { anyOf, mentionsAny, nameOf, sitesMatching } from "./sites";

/** These compile without the library, and throw. */
export const OF_CLASSES =
  `annotations constructors isAbstract isCompanion isData isFinal isFun isInner isOpen isSealed isValue
  members nestedClasses objectInstance sealedSubclasses supertypes typeParameters visibility`.split(/\s+/);
export const OF_REFERENCES = "annotations call callBy parameters returnType typeParameters visibility".split(" ");

const NAMES = [...OF_CLASSES, ...OF_REFERENCES];
const USE = new RegExp(`\\.\\s*${anyOf(NAMES).source}`);

/** A script runs with kotlin-reflect, and a file outside the source sets is no part of this build. */
export function lacksReflect(file: SourceFile): boolean {
  if (file.source.script) return false;
  const { libraries, sourceSet } = factsOf(file);
  return sourceSet !== undefined && libraries["kotlin-reflect"].value === "no";
}

export function mayUseImplementation(file: SourceFile): boolean {
  return file.language === "kotlin" && mentionsAny(file, NAMES, USE) && /::|\bKClass\b|\.kotlin\b/.test(file.text);
}

export function firstUseOfImplementation(file: SourceFile): Access | undefined {
  if (!mayUseImplementation(file)) return undefined;
  const site = sitesMatching(file, USE).find(
    (each) => needsImplementation(each) && !expectsFailure(each, "KotlinReflectionNotSupportedError"),
  );
  return site && !mayRunBesideReflect(file) ? accessAt(site) : undefined;
}

function needsImplementation(site: Site): boolean {
  const { name = "", receiver } = (NAMES.includes(nameOf(site.expression) ?? "") ? accessAt(site) : undefined) ?? {};
  if (!receiver) return false;
  const { expression, environment } = originOf(receiver);
  if (expression.kind === "reference") return OF_REFERENCES.includes(name);
  const isClass =
    expression.kind === "classLiteral" ||
    (expression.kind === "member" &&
      expression.name === "kotlin" &&
      /^(java|javaClass)$/.test(nameOf(expression.receiver) ?? "")) ||
    isNamed(typeOf(expression, environment), "kotlin.reflect.KClass");
  return isClass && OF_CLASSES.includes(name);
}

/** What counts at run time is the class path of the module that uses this one. */
function mayRunBesideReflect(file: SourceFile): boolean {
  const modules = file.project.filesOfKind("gradle", "pom").map(factsOf);
  const users = new Set([factsOf(file).moduleDirectory]);
  for (const used of users) {
    for (const { moduleDirectory, libraries } of modules.filter((each) =>
      each.moduleDependencies.includes(used ?? ""),
    )) {
      if (libraries["kotlin-reflect"].value !== "no") return true;
      users.add(moduleDirectory);
    }
  }
  return false;
}
