/** Tells from the text alone that an annotation is inert. Else every file with a `@Composable` would cost a parse. */
import { escaped } from "../../prose";
import type { SourceFile } from "../../store/files";
import { isUnder, TOOL_PACKAGES, WELL_KNOWN } from "./inert-annotations";

/** The commonest of the annotations that every Kotlin file sees. */
const BUILT_IN = new Set(
  `Deprecated JvmName JvmOverloads JvmStatic JvmSynthetic OptIn PublishedApi SinceKotlin Suppress Synchronized
   Throws`.split(/\s+/),
);

/** `name` is the last segment of an annotation in the file. */
export function isEvidentlyInert(name: string, file: SourceFile): boolean {
  const { text } = file;
  const word = escaped(name);
  // Each pattern starts with the name and looks back, which is many times faster to search for.
  if (new RegExp(`${word}\\b(?<=\\b(as|class)\\s+\`?${word})`).test(text)) return false;
  // In an import, or at a use that is written in full.
  const qualified = [
    ...text.matchAll(new RegExp(`\\.${word}\\b(?! +as\\b)(?<=(import +)?([\\w.\`]+)\\.${word})`, "g")),
  ];
  if (!qualified.every(([, , qualifier = ""]) => isUnder(`${qualifier}.`, TOOL_PACKAGES))) return false;
  if (qualified.some(([, isImport]) => isImport)) return true;
  if (file.project.packages.filesDeclaring(file.packageName, name).size > 0) return false;
  return BUILT_IN.has(name) || WELL_KNOWN.some((each) => each.endsWith(`.${name}`) && hasStarImportOf(each, text));
}

function hasStarImportOf(qualifiedName: string, text: string): boolean {
  return text.includes(`import ${qualifiedName.replace(/\w+$/, "*")}`);
}
