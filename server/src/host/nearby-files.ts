/** Guesses, from the usual layout and with no walk over the project, what one Kotlin file's declarations rest on. */
import { fileKindOf, SETTINGS_FILE_NAME } from "../store/files";
import { readPackageName } from "../syntax/outline";
import { entriesIn, typeOfPath } from "./disk";
import { shapesBuild } from "./file-filter";
import { childOf, parentOf } from "./paths";
import { enclosingFolders } from "./project-root";

const MAX_SOURCES = 300;

const IMPORT = /^[ \t]*import[ \t]+([\w.]+)\.[\w*]+/gm;

/** The build logic and the settings above the file, and the sources of its own package and of those that it imports. */
export function filesNear(path: string, text: string): string[] {
  const folder = parentOf(path) ?? path;
  const build = enclosingFolders(folder)
    .folders.flatMap(pathsIn)
    .filter((each) => shapesBuild(each) || each.endsWith(`/${SETTINGS_FILE_NAME}`));
  const packages = [...text.matchAll(IMPORT)].flatMap(([, name = ""]) => folderOfPackage(name, folder, text) ?? []);
  const sources = [...new Set([folder, ...packages])].flatMap(pathsIn).filter((each) => {
    const kind = fileKindOf(each);
    return kind === "kotlin" || kind === "java";
  });
  return [...build, ...sources.slice(0, MAX_SOURCES)];
}

/** By the way from the file's own package, which also holds where the folders leave out a common root package. */
function folderOfPackage(name: string, ownFolder: string, text: string): string | undefined {
  const [own, other] = [readPackageName(text).split(".").filter(Boolean), name.split(".")];
  let folder: string | undefined = ownFolder;
  for (; folder !== undefined && !own.every((segment, i) => segment === other[i]); own.pop()) folder = parentOf(folder);
  const found = folder === undefined ? undefined : other.slice(own.length).reduce(childOf, folder);
  return found !== undefined && typeOfPath(found) === "folder" ? found : undefined;
}

function pathsIn(folder: string): string[] {
  return entriesIn(folder).map(({ name }) => childOf(folder, name));
}
