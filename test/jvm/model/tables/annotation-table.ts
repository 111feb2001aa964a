/** Builds server/src/jvm/annotations/library-annotations.json from the libraries' own class files. */
import { ACCESS, type ClassFile } from "../class-file";
import { groupWords, sortedObject, splitName } from "./grouping";

const KOTLIN_TARGETS = { VALUE_PARAMETER: "a", PROPERTY: "p", FIELD: "f", PROPERTY_GETTER: "g", PROPERTY_SETTER: "s" };
const JAVA_TARGETS = { PARAMETER: "a", FIELD: "f", METHOD: "gs" };
const RETENTIONS = { SOURCE: "S", CLASS: "B", RUNTIME: "R" };

/** The language's own marks say nothing about what an annotation means. */
const UNINFORMATIVE = /^(java\.lang|kotlin|org\.apiguardian|org\.jspecify|javax\.annotation\.meta)\./;

export function isPublicAnnotation({ name, access }: ClassFile): boolean {
  const isPublic = (access & ACCESS.public) !== 0 && !/\.internal\.|\$(List|Container)$/.test(name);
  return isPublic && (access & ACCESS.annotation) !== 0;
}

export function annotationTable(classFiles: ClassFile[]) {
  const annotations = classFiles.filter(isPublicAnnotation);
  const byName = new Map(annotations.map((each) => [each.name, each]));
  const packages = new Map<string, [string, string][]>();
  for (const each of annotations) {
    const [packageName, name] = splitName(each.name);
    packages.set(packageName, [...(packages.get(packageName) ?? []), [codeOf(each), dotted(name)]]);
  }
  const carriers = annotations.flatMap((each) =>
    carriedBy(each, byName).map((name) => [dotted(name), dotted(each.name)] as const),
  );
  return {
    packages: sortedObject([...packages].map(([name, pairs]) => [name, groupWords(pairs)])),
    carriers: groupWords(carriers),
  };
}

function codeOf({ annotations }: ClassFile): string {
  const valueOf = (name: string) => Object.values(annotations.find((each) => each.name === name)?.values ?? {})[0];
  const isKotlin = annotations.some(({ name }) => name === "kotlin.Metadata");
  const stated = valueOf(isKotlin ? "kotlin.annotation.Target" : "java.lang.annotation.Target") as string[] | undefined;
  const targets = Object.entries(isKotlin ? KOTLIN_TARGETS : JAVA_TARGETS).filter(([name]) => stated?.includes(name));
  const retention = RETENTIONS[(valueOf("java.lang.annotation.Retention") as string) ?? "CLASS"];
  return retention + (stated ? targets.map(([, code]) => code).join("") : "apfgs");
}

/** The meta-annotations of an annotation that can stand on a class, which is where compiler plugins look. */
function carriedBy(start: ClassFile, classes: Map<string, ClassFile>): string[] {
  const targets = start.annotations.find(({ name }) => name === "java.lang.annotation.Target")?.values
    .value as string[];
  if (targets && !targets.includes("TYPE")) return [];
  const found = new Set([start.name]);
  for (const name of found) {
    for (const meta of classes.get(name)?.annotations ?? []) if (!UNINFORMATIVE.test(meta.name)) found.add(meta.name);
  }
  return [...found].slice(1);
}

function dotted(binaryName: string): string {
  return binaryName.replaceAll("$", ".");
}
