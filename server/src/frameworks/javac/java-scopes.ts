/** The classes in which Java looks a name up. */
import { findJvmClass, jvmClassOf, type JvmClass } from "../../jvm";
import type { Site } from "../../resolve/code-walk";
import { findLocal } from "../../resolve/environment";
import { enclosingClassesOf } from "../../resolve/members";
import { fileOf, importsNamed, resolveType, resolveTypeName, starImportsOf, type Scope } from "../../resolve/names";
import type { SourceFile } from "../../store/files";
import { qualify } from "../../store/symbols";
import { classOf, type Type } from "../../store/types";
import type { ExpressionOf } from "../../syntax/expressions";
import type { Declaration, TypeReference } from "../../syntax/records";
import { encloses } from "../../syntax/span";

/** A local or anonymous class, which the JVM model does not list. */
export interface LocalClass {
  supertypes: Type[];
  members: Declaration[];
}

/** The classes around a place, innermost first. */
export function classesAround(site: Site): (LocalClass | JvmClass)[] {
  const { scope } = site.environment;
  const local: LocalClass[] = [];
  const add = (supertypes: TypeReference[], members: Declaration[]) =>
    local.push({ supertypes: supertypes.map((type) => resolveType(type, scope)), members });
  for (let outer = site.environment.inLocalClass ? site.parent : undefined; outer; outer = outer.parent) {
    const { expression } = outer;
    if (expression.kind === "declaration" && expression.declaration.kind === "class") {
      add(
        expression.declaration.supertypes.map(({ type }) => type),
        expression.declaration.members,
      );
    } else if (expression.kind === "new" && expression.members && !isArgumentOf(expression, site)) {
      add([expression.type], expression.members);
    }
  }
  return [...local, ...enclosingClassesOf(scope).map(jvmClassOf)];
}

function isArgumentOf(creation: ExpressionOf<"new">, { expression }: Site): boolean {
  return creation.arguments.some(({ span }) => encloses(span, expression.span));
}

/** The classes that static imports bring a name from: by name if any does, else with `*`. Undefined stands for a library's. */
export function staticImportsOf(name: string, file: SourceFile): (JvmClass | undefined)[] {
  const named = importsNamed(file, name).filter(({ isStatic }) => isStatic);
  const paths =
    named.length > 0
      ? named.map(({ path }) => path.slice(0, -1))
      : file.syntax.imports.filter(({ isStatic, star }) => isStatic && star).map(({ path }) => path);
  return paths.map((path) => classNamed(path, file));
}

/** A declared class, or a file facade, which no declaration stands for. */
export function classNamed(path: readonly string[], scope: Scope): JvmClass | undefined {
  const type = resolveTypeName(path, scope);
  const symbol = classOf(type);
  if (symbol) return jvmClassOf(symbol);
  const file = fileOf(scope);
  if (type.kind === "class") return findJvmClass(type.qualifiedName, file);
  const [name] = path;
  if (type.kind !== "unknown" || name === undefined || path.length > 1) return undefined;
  for (const packageName of [file.packageName, ...starImportsOf(file)]) {
    const facade = findJvmClass(qualify(packageName, name), file);
    if (facade) return facade;
  }
  return undefined;
}

/** Whether a local class hides the class that the type's name resolves to. */
export function namesLocalClass(type: TypeReference, { environment }: Pick<Site, "environment">): boolean {
  return type.kind === "named" && findLocal(environment, type.name[0] ?? "")?.callable === true;
}
