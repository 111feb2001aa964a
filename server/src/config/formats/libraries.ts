/** Each parser is loaded when a file first needs it: together they would add tens of milliseconds to every start. */
/* eslint-disable @typescript-eslint/no-require-imports -- `import()` cannot serve a synchronous caller. */

export const loadSaxes = () => require("saxes") as typeof import("saxes");

export const loadYaml = () => require("yaml") as typeof import("yaml");

export const loadToml = () => require("smol-toml") as typeof import("smol-toml");
