/** The targets, retention and meta-annotations of well-known library annotations. */
import { entryIn, hasWord } from "../../resolve/libraries/tables";
import type { Type } from "../../store/types";
import table from "./library-annotations.json";

/** The places that matter to placement. `property` is Kotlin's own; a Java annotation never has it. */
export type AnnotationTarget = "parameter" | "property" | "field" | "getter" | "setter";

export interface AnnotationClass {
  targets: readonly AnnotationTarget[];
  retention: "source" | "binary" | "runtime";
}

const TARGET_CODES = { a: "parameter", p: "property", f: "field", g: "getter", s: "setter" } as const;
const RETENTION_CODES = { S: "source", B: "binary", R: "runtime" } as const;

/** By package, then by a code of retention and targets, the simple names. It is generated; see docs/development/model.md. */
const PACKAGES: Record<string, Record<string, string> | undefined> = table.packages;

const decoded = new Map<string, AnnotationClass>();

function annotationNamed(qualifiedName: string): AnnotationClass | undefined {
  const known = decoded.get(qualifiedName);
  if (known) return known;
  const [, packageName = "", name = ""] = /^(.*?)\.(\p{Lu}.*)/u.exec(qualifiedName) ?? [];
  const [code] = Object.entries(entryIn(PACKAGES, packageName) ?? {}).find(([, names]) => hasWord(names, name)) ?? [];
  if (code === undefined) return undefined;
  const decode = <Value>(codes: Record<string, Value>) =>
    Object.entries(codes).flatMap(([letter, value]) => (code.includes(letter) ? [value] : []));
  const [retention = "runtime"] = decode(RETENTION_CODES);
  decoded.set(qualifiedName, { targets: decode(TARGET_CODES), retention });
  return decoded.get(qualifiedName);
}

/** The qualified name of a library annotation that is in the table, also where only a star import brings it. */
function libraryAnnotationName(type: Type): string | undefined {
  if (type.kind !== "unknown")
    return type.kind === "class" && annotationNamed(type.qualifiedName) ? type.qualifiedName : undefined;
  const names = type.snippet ? namesInSnippet(type.written) : type.candidates;
  return names.find(annotationNamed);
}

/** Lombok does nothing in Kotlin, so a snippet's `@Value` is Spring's. */
function namesInSnippet(written: string): string[] {
  return Object.keys(PACKAGES)
    .filter((packageName) => !packageName.startsWith("lombok"))
    .map((packageName) => `${packageName}.${written}`);
}

export function libraryAnnotation(type: Type): AnnotationClass | undefined {
  if (isForOtherPlatform(type)) return { targets: [], retention: "source" };
  return annotationNamed(libraryAnnotationName(type) ?? "");
}

/** Common code may carry these, and the JVM compiler drops them. */
function isForOtherPlatform(type: Type): boolean {
  if (type.kind === "class") return /^kotlin\.(js|native|wasm)\./.test(type.qualifiedName);
  return type.kind === "unknown" && type.candidates.some((name) => /^kotlin\.(js\.Js|native\.\w*ObjC)/.test(name));
}

/** Whether a library annotation has this meta-annotation at any depth, as `@RestController` has `@Component`. */
export function libraryAnnotationCarries(type: Type, metaAnnotation: string): boolean {
  const name = libraryAnnotationName(type);
  return name !== undefined && hasWord(entryIn(table.carriers, metaAnnotation), name);
}

/** Of the JDK or the Kotlin standard library, whose classes carry no framework's annotations. */
export function isStandardName(type: Type): boolean {
  return type.kind === "function" || (type.kind === "class" && /^(kotlin|java)\./.test(type.qualifiedName));
}
