import type { TextDocument } from "vscode-languageserver-textdocument";
import { filesNear } from "../host/nearby-files";
import { isWithin } from "../host/paths";
import { buildAround, isSmall } from "../host/project-root";
import type { Workspace } from "../host/workspace";
import type { SourceFile } from "../store/files";
import { putDocument, type Place } from "./projects";
import { pathOf } from "./uris";

/** Stands in for a large workspace while that is being read. It does nothing for a folder that is soon read anyway. */
export class EarlyProject {
  private builds: string[] = [];
  private buildsLoaded = Promise.resolve();
  private readonly nearbyLoaded = new Map<string, Promise<void>>();
  private readonly smallness = new Map<string, boolean>();

  constructor(
    private readonly workspace: Workspace,
    private readonly folders: readonly string[],
  ) {}

  /**
   * A large workspace may hold many builds. This loads the small ones that hold open documents, where each is seen as
   * `ktlens check FILE` sees it, and gives the places of those documents.
   */
  async loadBuildsOf(documents: readonly TextDocument[]): Promise<Required<Place>[]> {
    const { workspace, folders } = this;
    const places = documents.flatMap((document) => {
      const path = pathOf(document.uri);
      return path === undefined ? [] : { workspace, path, document };
    });
    this.builds = [...new Set(places.flatMap(({ path }) => buildAround(path) ?? []))].filter(
      (build) => !folders.includes(build) && this.isInLargeFolder(build) && isSmall(build),
    );
    await (this.buildsLoaded = workspace.add(this.builds));
    const loaded = places.filter(({ path }) => this.isInBuilds(path) && workspace.project.file(path));
    loaded.forEach(putDocument);
    return loaded;
  }

  /** The document among the files that it most likely rests on: enough for a hover, and not for findings. */
  async sourceOf(document: TextDocument): Promise<SourceFile | undefined> {
    const { workspace, nearbyLoaded } = this;
    const path = pathOf(document.uri);
    if (path === undefined || !this.isInLargeFolder(path)) return undefined;
    if (!nearbyLoaded.has(path)) {
      const loading = this.isInBuilds(path)
        ? this.buildsLoaded
        : workspace.addAlone(filesNear(path, document.getText()));
      nearbyLoaded.set(path, loading);
    }
    await nearbyLoaded.get(path);
    putDocument({ workspace, path, document });
    return workspace.project.source(path);
  }

  private isInBuilds(path: string): boolean {
    return this.builds.some((build) => isWithin(path, build));
  }

  private isInLargeFolder(path: string): boolean {
    return this.folders.some((folder) => {
      if (!isWithin(path, folder)) return false;
      if (!this.smallness.has(folder)) this.smallness.set(folder, isSmall(folder));
      return this.smallness.get(folder) === false;
    });
  }
}
