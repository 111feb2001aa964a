import { offer, UNEDITABLE_BUILD } from "../../fixes/fix";
import {
  firstUseOfImplementation,
  lacksReflect,
  mayUseImplementation,
} from "../../frameworks/reflection/implementation";
import { factsOf } from "../../builds";
import { addKotlinReflect } from "../../fixes/build-files";
import type { SourceFile } from "../../store/files";
import type { Rule, RuleFinding } from "../rule";

/** The standard library has `kotlin.reflect` itself, and neither of these packages below it. */
const REFLECT_PACKAGE = /^kotlin\.reflect\.(full|jvm)\b/;

const NOT_FOUND = "Kotlin reflection implementation is not found at runtime";

export const reflectMissingDependency: Rule = {
  id: "reflect-missing-dependency",
  summary: "Code uses Kotlin's full reflection, and the build lacks kotlin-reflect",
  concerns: (file) =>
    ((file.mentions("reflect") && /\breflect\W+(full|jvm)\b/.test(file.text)) || mayUseImplementation(file)) &&
    lacksReflect(file),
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

function check(file: SourceFile): RuleFinding[] {
  const found = lacksReflect(file) ? (checkImports(file) ?? checkUses(file)) : undefined;
  if (!found) return [];
  const { buildFile } = factsOf(file);
  return [
    {
      ...found,
      message: `${found.message} The module's build has neither it nor a dependency that brings it. Add \`org.jetbrains.kotlin:kotlin-reflect\`.`,
      related: buildFile ? [{ path: buildFile.path, span: { start: 0, end: 0 }, message: "The module's build" }] : [],
      fixes: () => {
        const edits = addKotlinReflect(file);
        const mayChange = "Spring and other frameworks treat Kotlin classes differently once they find the library";
        return [offer("Add kotlin-reflect to the build", edits ? { edits } : UNEDITABLE_BUILD, mayChange)];
      },
    },
  ];
}

function checkImports(file: SourceFile): RuleFinding | undefined {
  for (const { path, span } of file.syntax.imports) {
    const [packageName, last] = REFLECT_PACKAGE.exec(path.join(".")) ?? [];
    if (packageName === undefined || file.project.packages.has(packageName)) continue;
    const complaint =
      file.language === "java" ? `package ${packageName} does not exist` : `unresolved reference '${last ?? ""}'`;
    const message = `This import does not compile, as \`${packageName}\` is in kotlin-reflect. The compiler stops with "${complaint}".`;
    return { severity: "error", span, message };
  }
  return undefined;
}

/** A warning, as a program outside the workspace that uses this module may bring the library. */
function checkUses(file: SourceFile): RuleFinding | undefined {
  const use = firstUseOfImplementation(file);
  const message = `\`${use?.name ?? ""}\` compiles, and fails at run time without kotlin-reflect. It throws "${NOT_FOUND}".`;
  return use && { severity: "warning", span: use.nameSpan, message };
}
