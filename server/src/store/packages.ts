import type { SourceFile } from "./files";
import { KeyedSignals } from "./memo";
import { MultiMap } from "./multi-map";
import { qualify } from "./symbols";

/** Which files declare which top-level names. A package's files are outlined only once someone looks into it. */
export class PackageTable {
  private readonly files = new MultiMap<string, SourceFile>();
  private readonly outlinedPackages = new Set<string>();
  private readonly declaring = new MultiMap<string, SourceFile>();
  private readonly nameSignals = new KeyedSignals();
  private readonly packageSignals = new KeyedSignals();
  private readonly contentSignals = new KeyedSignals();

  add(file: SourceFile): void {
    const isNew = this.files.get(file.packageName).size === 0;
    this.files.add(file.packageName, file);
    if (isNew) this.packageSignals.changed(file.packageName);
    this.contentSignals.changed(file.packageName);
    for (const name of this.outlinedPackages.has(file.packageName) ? namesOf(file) : []) {
      this.declaring.add(name, file);
      this.nameSignals.changed(name);
    }
  }

  remove(file: SourceFile): void {
    this.files.delete(file.packageName, file);
    this.contentSignals.changed(file.packageName);
    for (const name of this.outlinedPackages.has(file.packageName) ? namesOf(file) : []) {
      this.declaring.delete(name, file);
      this.nameSignals.changed(name);
    }
    if (this.files.get(file.packageName).size > 0) return;
    this.outlinedPackages.delete(file.packageName);
    this.packageSignals.changed(file.packageName);
  }

  has(packageName: string): boolean {
    this.packageSignals.read(packageName);
    return this.files.get(packageName).size > 0;
  }

  /** The caller comes to depend on each of them. */
  filesIn(packageName: string): ReadonlySet<SourceFile> {
    this.contentSignals.read(packageName);
    return this.files.get(packageName);
  }

  /** The files that may declare this top-level name. */
  filesDeclaring(packageName: string, name: string): ReadonlySet<SourceFile> {
    const files = this.files.get(packageName);
    if (!this.has(packageName)) return files;
    if (!this.outlinedPackages.has(packageName)) {
      this.outlinedPackages.add(packageName);
      for (const file of files) for (const declared of namesOf(file)) this.declaring.add(declared, file);
    }
    const qualifiedName = qualify(packageName, name);
    this.nameSignals.read(qualifiedName);
    return this.declaring.get(qualifiedName);
  }
}

function namesOf(file: SourceFile): string[] {
  return file.outline.topLevelNames.map((name) => qualify(file.packageName, name));
}
