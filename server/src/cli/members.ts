import { problemsIn } from "../analysis/check";
import { factsOf } from "../builds";
import {
  assumptionsAbout,
  assumptionsAboutClass,
  binaryNameOf,
  classSignatureOf,
  jvmClassesOf,
  signatureOf,
  throwsOf,
  type JvmClass,
  type JvmMember,
  type Signature,
} from "../jvm";
import { annotationName } from "../resolve/annotations";
import type { SourceFile } from "../store/files";
import { internalError } from "../store/internal-error";
import { parseAll } from "../store/parse-all";
import type { Parser } from "../syntax/parser";
import { jvmView } from "../views/jvm-view";
import { withFile } from "./formats/json";
import { describeSkipped, skippedFor, type Skipped } from "./formats/report";
import { displayPath, Session, type ViewFlags } from "./session";
import { note, print, printJson, styleOf, type Colors } from "./terminal";

export async function members(paths: string[], flags: ViewFlags, parser: Parser): Promise<void> {
  const session = await Session.open(paths, flags, parser);
  const files = parseAll(session.sources().filter(({ language }) => language === "kotlin"));
  const skipped: Skipped[] = session.skipped();
  if (flags.format === "json") {
    const classes = lowerEach(session, files, skipped, (file) => jvmClassesOf(file).map(classRecord));
    session.rejectFailedParser();
    printJson({ classes: classes.flat(), skipped: skipped.map(withFile) });
    return;
  }
  const { colors } = styleOf(process.stdout);
  const views = lowerEach(session, files, skipped, (file) => jvmView(file, displayPath(file.path)));
  session.rejectFailedParser();
  print(views.map((view) => highlighted(view, colors)).join("\n"));
  for (const each of skipped) note(`skipped ${describeSkipped(each)}`);
  if (files.length + skipped.length === 0) note("found no Kotlin file");
}

/** Adds to `skipped` each file that gives no answer, or only part of one. */
function lowerEach<Result>(
  { progress }: Session,
  files: readonly SourceFile[],
  skipped: Skipped[],
  lower: (file: SourceFile) => Result,
): Result[] {
  const results: Result[] = [];
  for (const [i, file] of files.entries()) {
    const { path } = file;
    progress.update("Lowering", i, files.length);
    try {
      if (factsOf(file).targetsJvm.value === "no") skipped.push({ path, reason: "it is not compiled for the JVM" });
      else results.push(lower(file));
      skipped.push(...problemsIn(file).map(skippedFor));
    } catch (error) {
      skipped.push({ path, reason: internalError(error) });
    }
  }
  progress.clear();
  return results;
}

/** Scripts rely on these keys: add to them, but never rename or drop one. */
function classRecord(owner: JvmClass): object {
  return {
    name: owner.name,
    file: displayPath(owner.file.path),
    kind: owner.kind,
    modifiers: owner.modifiers,
    annotations: owner.annotations.map(annotationName),
    omissions: owner.omissions,
    ...signatureRecord(classSignatureOf(owner)),
    assumed: assumptionsAboutClass(owner),
    members: owner.members.map(memberRecord),
  };
}

function memberRecord(member: JvmMember): object {
  return {
    kind: member.kind,
    name: member.name,
    nameKnown: member.nameKnown,
    descriptor: member.descriptor,
    ...signatureRecord(signatureOf(member)),
    throws: throwsOf(member).map(binaryNameOf),
    modifiers: member.modifiers,
    annotations: member.annotations.map(annotationName),
    origin: member.origin,
    assumed: assumptionsAbout(member),
  };
}

function signatureRecord({ text, known }: Signature): object {
  return { signature: text, signatureKnown: known };
}

const TOKEN =
  /(\/\/.*|\/\*.*?\*\/)|(@[\w.]+)|(?<![\w$])(package|public|protected|private|static|final|abstract|class|interface|enum|record|extends|implements|throws)(?= )/g;

function highlighted(view: string, colors: Colors): string {
  if (!colors.isColorSupported) return view;
  return view.replace(TOKEN, (token, comment?: string, annotation?: string) =>
    (comment ? colors.dim : annotation ? colors.yellow : colors.magenta)(token),
  );
}
