import { Signal } from "../../store/memo";
import { perProject, type Project } from "../../store/project";
import type { SettingsInput } from "./schema";

/** Settings that come from outside the project's files. `editor` is the raw `ktlens` section, not yet validated. */
export interface HostSettings {
  editor?: unknown;
  /** The editor's workspace folders, which its excludes are relative to. */
  folders?: readonly string[];
  commandLine?: {
    kotlinVersion?: string;
    moduleName?: string;
    understood?: true;
    minSeverity?: SettingsInput["minSeverity"];
  };
}

const stateOf = perProject((): { settings: HostSettings; signal: Signal } => ({ settings: {}, signal: new Signal() }));

export function hostSettingsOf(project: Project): HostSettings {
  const { settings, signal } = stateOf(project);
  signal.read();
  return settings;
}

export function setHostSettings(project: Project, settings: HostSettings): void {
  const state = stateOf(project);
  state.settings = settings;
  state.signal.changed();
}
