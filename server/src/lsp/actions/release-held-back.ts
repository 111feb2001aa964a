import { releaseOf, type HeldBack } from "../../analysis/held-back";
import { buildAround } from "../../host/project-root";
import { createFile, rewriteFiles } from "../../host/write-file";
import type { Project } from "../../store/project";
import { failure } from "../failure";
import type { Session } from "../session";
import { applyChanges, documentEdits } from "./workspace-edits";

/** Sets `build.understood` wherever findings are held back, and gives the URIs of the settings files. */
export async function releaseHeldBack(session: Session): Promise<string[]> {
  const { projects, background } = session;
  // No settings file may land above the folders, so each gets its own.
  const byRoot = new Map<string, HeldBack[]>();
  for (const { path, ...group } of background.hidden.heldBack()) {
    const file = projects.placeAt(path).workspace.project.file(path);
    if (!file) continue;
    const root = projects.folderOf(path) ?? buildAround(path) ?? file.folder;
    const groups = byRoot.get(root) ?? [];
    byRoot.set(root, groups);
    groups.push({ ...group, file });
  }
  const releases = new Map<string, { project: Project; text: string }>();
  for (const groups of byRoot.values()) {
    const release = releaseOf(groups);
    if (release && groups[0]) releases.set(release.path, { project: groups[0].file.project, text: release.text });
  }
  if (releases.size === 0) throw failure("no findings are held back");
  for (const [path, { project, text }] of releases) await write(session, project, path, text);
  return [...releases].map(([path, { project }]) => projects.uriOf(project, path));
}

/** An open file is the editor's to change. */
async function write(session: Session, project: Project, path: string, after: string): Promise<void> {
  const before = project.file(path)?.text;
  if (before !== undefined && session.projects.documentOf(project, path)) {
    const edit = { path, span: { start: 0, end: before.length }, text: after };
    return applyChanges(session, documentEdits(project, [edit], session.projects));
  }
  const refusal = before === undefined ? createFile(path, after) : rewriteFiles([{ path, before, after }]);
  if (refusal) throw failure(`${session.projects.displayPath(path)} is unchanged: ${refusal.reason}`);
  session.afterDiskChange([path]);
}
