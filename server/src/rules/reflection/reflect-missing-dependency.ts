import { factsOf } from "../../builds";
import { addKotlinReflect } from "../../fixes/build-files";
import type { SourceFile } from "../../store/files";
import type { Rule, RuleFinding } from "../rule";

/** The standard library has `kotlin.reflect` itself, and neither of these packages below it. */
const REFLECT_PACKAGE = /^kotlin\.reflect\.(full|jvm)\b/;

export const reflectMissingDependency: Rule = {
  id: "reflect-missing-dependency",
  summary: "Code imports `kotlin.reflect.full`, and the build lacks kotlin-reflect",
  concerns: (file) => file.mentions("reflect") && /\breflect\W+(full|jvm)\b/.test(file.text) && lacksReflect(file),
  check,
  traces: [
    {
      pattern:
        /Kotlin reflection implementation is not found at runtime|NoClassDefFoundError: kotlin\/reflect\/(full|jvm)\//,
      cause:
        "The standard library has only the interfaces of Kotlin's reflection. Their implementation is in kotlin-reflect, which is not on the classpath.",
    },
    {
      pattern: /[Uu]nresolved reference:? '?full\b|package kotlin\.reflect\.full does not exist/,
      cause: "The package `kotlin.reflect.full` is in kotlin-reflect, which is not on the classpath.",
    },
  ],
};

/** A script runs with kotlin-reflect, and a file outside the source sets is no part of this build. */
function lacksReflect(file: SourceFile): boolean {
  if (file.source.script) return false;
  const { libraries, sourceSet } = factsOf(file);
  return sourceSet !== undefined && libraries["kotlin-reflect"].value === "no";
}

function check(file: SourceFile): RuleFinding[] {
  if (!lacksReflect(file)) return [];
  for (const { path, span } of file.syntax.imports) {
    const [packageName, last] = REFLECT_PACKAGE.exec(path.join(".")) ?? [];
    if (packageName === undefined || file.project.packages.has(packageName)) continue;
    const { buildFile } = factsOf(file);
    const complaint =
      file.language === "java" ? `package ${packageName} does not exist` : `unresolved reference '${last ?? ""}'`;
    return [
      {
        severity: "error",
        span,
        message:
          `\`${packageName}\` is not in the standard library, and this module's build has neither kotlin-reflect nor a dependency that brings it. ` +
          `The compiler stops with "${complaint}". Add \`org.jetbrains.kotlin:kotlin-reflect\` to the build.`,
        related: buildFile ? [{ path: buildFile.path, span: { start: 0, end: 0 }, message: "The module's build" }] : [],
        fixes: () => {
          const edits = addKotlinReflect(file);
          return edits ? [{ title: "Add kotlin-reflect to the build", safe: false, edits }] : [];
        },
      },
    ];
  }
  return [];
}
