/** The annotations by which JUnit finds tests and fixtures. Jupiter is JUnit 5 and 6. */
import { factsOf } from "../../builds";
import { annotationsOf, findAnnotation, findMetaAnnotation, type AnnotationUse } from "../../resolve/annotations";
import type { SourceFile } from "../../store/files";
import type { FunctionSymbol } from "../../store/symbols";

/** `either` is for `kotlin.test`, whose annotations are aliases of those that the build chooses. */
export type Generation = "junit4" | "jupiter" | "either";

export interface JUnitRole {
  kind: "test" | "fixture" | "class-fixture";
  generation: Generation;
  use: AnnotationUse;
}

export const CLASS_RULE = "org.junit.ClassRule";

function junit4(...names: string[]): string[] {
  return names.map((name) => `org.junit.${name}`);
}

export function jupiter(...names: string[]): string[] {
  return names.map((name) => `org.junit.jupiter.${name}`);
}

/** In a pasted snippet, `@Test` is taken for the first. */
const ROLES: readonly (Omit<JUnitRole, "use"> & { names: string[] })[] = [
  {
    kind: "test",
    generation: "jupiter",
    names: jupiter("api.Test", "api.RepeatedTest", "api.TestTemplate", "params.ParameterizedTest"),
  },
  { kind: "fixture", generation: "jupiter", names: jupiter("api.BeforeEach", "api.AfterEach") },
  { kind: "class-fixture", generation: "jupiter", names: jupiter("api.BeforeAll", "api.AfterAll") },
  { kind: "test", generation: "junit4", names: junit4("Test") },
  { kind: "fixture", generation: "junit4", names: junit4("Before", "After") },
  { kind: "class-fixture", generation: "junit4", names: junit4("BeforeClass", "AfterClass") },
  { kind: "test", generation: "either", names: ["kotlin.test.Test"] },
  { kind: "fixture", generation: "either", names: ["kotlin.test.BeforeTest", "kotlin.test.AfterTest"] },
];

export function annotationsFor(...kinds: JUnitRole["kind"][]): string[] {
  return ROLES.filter(({ kind }) => kinds.includes(kind)).flatMap(({ names }) => names);
}

/** Only Jupiter reads meta-annotations. */
export function roleOf(symbol: FunctionSymbol): JUnitRole | undefined {
  const uses = annotationsOf(symbol);
  for (const { kind, generation, names } of uses.length > 0 ? ROLES : []) {
    const use = generation === "jupiter" ? findMetaAnnotation(uses, names)?.use : findAnnotation(uses, names);
    if (use) return { kind, use, generation: generation === "either" ? generationOf(symbol.file) : generation };
  }
  return undefined;
}

function generationOf(file: SourceFile): Generation {
  const { junit4: older, "junit-jupiter": newer } = factsOf(file).libraries;
  if ((older.value === "yes") === (newer.value === "yes")) return "either";
  return newer.value === "yes" ? "jupiter" : "junit4";
}
