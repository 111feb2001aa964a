import { factsOf } from "../builds";
import type { BuildFacts } from "../builds/facts";
import { counted } from "../prose";
import type { ProjectFile } from "../store/files";
import type { Parser } from "../syntax/parser";
import { factsText, factsView } from "../views/facts";
import { displayPath, Session, type ViewFlags } from "./session";
import { note, print, printJson, styleOf } from "./terminal";

/** The files that one set of facts holds for. */
interface SourceSet {
  sample: ProjectFile;
  fileCount: number;
}

export async function facts(paths: string[], flags: ViewFlags, parser: Parser): Promise<void> {
  const session = await Session.open(paths, flags, parser);
  const sources = session.sources();
  const buildFiles = () => session.resources().filter(({ kind }) => kind === "gradle" || kind === "pom");
  const sourceSets = sourceSetsOf(sources.length > 0 ? sources : buildFiles());
  if (sourceSets.length === 0) note("found no source or build file");
  if (flags.format === "json") {
    printJson({ sourceSets: sourceSets.map(sourceSetRecord) });
    return;
  }
  const { colors } = styleOf(process.stdout);
  const blocks = sourceSets.map(({ sample, fileCount }) =>
    factsText(sample, displayPath).replace(/.*/, (title) => `${colors.bold(title)} (${counted(fileCount, "file")})`),
  );
  print(blocks.join("\n"));
}

function sourceSetsOf(files: readonly ProjectFile[]): SourceSet[] {
  const sourceSets = new Map<BuildFacts, SourceSet>();
  for (const file of files) {
    const known = sourceSets.get(factsOf(file));
    if (known) known.fileCount++;
    else sourceSets.set(factsOf(file), { sample: file, fileCount: 1 });
  }
  return [...sourceSets.values()];
}

function sourceSetRecord({ sample, fileCount }: SourceSet): object {
  const { title, rows } = factsView(sample);
  const { moduleDirectory } = factsOf(sample);
  return {
    title,
    module: moduleDirectory && displayPath(moduleDirectory),
    files: fileCount,
    facts: rows.map(({ label, value, source }) => ({
      label,
      value,
      file: source && displayPath(source.path),
      line: source?.line,
    })),
  };
}
