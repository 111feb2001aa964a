/**
 * `Class.forName` with a source-level name where the JVM has another. A name that nothing in the workspace explains is
 * left alone, since a library or a code generator may supply the class.
 */
import { posix } from "node:path";
import { defaultFacadeName } from "../../jvm/classes/facade-names";
import { facadeShareOf, fileClassOf } from "../../jvm/classes/facades";
import { findClass, findClassByBinaryName } from "../../resolve/names";
import type { SourceFile } from "../../store/files";
import { companionOf } from "../../store/symbols";

interface Explanation {
  reason: string;
  /** The binary name that was meant. */
  real: string;
  file: SourceFile;
}

export function classMeantBy(name: string, from: SourceFile): Explanation | undefined {
  return asNestedClass(name, from) ?? asCompanion(name, from) ?? asFile(name, from);
}

function asNestedClass(name: string, from: SourceFile): Explanation | undefined {
  const symbol = findClass(name, from);
  if (!symbol || symbol.binaryName === name) return undefined;
  return {
    reason: "the JVM joins a nested class to its outer class with `$`",
    real: symbol.binaryName,
    file: symbol.file,
  };
}

function asCompanion(name: string, from: SourceFile): Explanation | undefined {
  const outerName = /^(.+)\$Companion$/.exec(name)?.[1];
  const outer = outerName === undefined ? undefined : findClassByBinaryName(outerName, from);
  const companion = outer && companionOf(outer);
  return (
    companion && { reason: "the companion has a name of its own", real: companion.binaryName, file: companion.file }
  );
}

/** `Orders` or `OrdersKt`, for the file `Orders.kt` or `orders.kt` in that package. */
function asFile(name: string, from: SourceFile): Explanation | undefined {
  const dot = name.lastIndexOf(".");
  const simpleName = name.slice(dot + 1);
  const facadeNames = [simpleName, `${simpleName}Kt`].map((each) =>
    each.replace(/^[a-z]/, (letter) => letter.toUpperCase()),
  );
  const [file, ...others] = [...from.project.packages.filesIn(name.slice(0, Math.max(dot, 0)))].filter(
    (each) => each.language === "kotlin" && facadeNames.includes(defaultFacadeName(each)),
  );
  if (!file || others.length > 0 || file.source.script || file.syntax.gaps.length > 0) return undefined;
  const fileName = `\`${posix.basename(file.path)}\``;
  const facade = facadeShareOf(file) ?? fileClassOf(file);
  if (facade) {
    // A file is often named after the generated or library class that it extends.
    const usesName = new RegExp(`(?<![\\w."])${simpleName}\\b(?!\\.kt)`).test(file.text);
    return usesName
      ? undefined
      : { reason: `the top-level declarations of ${fileName} compile to \`${facade.name}\``, real: facade.name, file };
  }
  const declared = name.endsWith("Kt") ? findClass(name.slice(0, -"Kt".length), from) : undefined;
  return declared && { reason: `${fileName} has no top-level function or property`, real: declared.binaryName, file };
}
