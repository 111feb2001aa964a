/** The ways in which the fixtures are compiled, and the same settings as KtLens is told them. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { AnnotationDefaultTarget, JvmDefaultMode } from "../../../server/src/builds/facts";
import { isBefore } from "../../../server/src/builds/versions";
import { jvmClassesOf } from "../../../server/src/jvm";
import { projectOf } from "../../support/project";
import { listModel } from "./listing";

export interface Variant {
  kotlin: string;
  jvmDefault?: JvmDefaultMode;
  annotationDefaultTarget?: AnnotationDefaultTarget;
  languageVersion?: string;
}

export const VARIANTS: Variant[] = [
  { kotlin: "1.3.31" },
  { kotlin: "1.9.25" },
  { kotlin: "1.9.25", jvmDefault: "enable" },
  { kotlin: "1.9.25", jvmDefault: "no-compatibility" },
  { kotlin: "2.1.21" },
  { kotlin: "2.4.20" },
  { kotlin: "2.4.20", jvmDefault: "disable" },
  { kotlin: "2.4.20", jvmDefault: "no-compatibility" },
  { kotlin: "2.4.20", annotationDefaultTarget: "first-only" },
  { kotlin: "2.4.20", languageVersion: "2.1" },
];

export const FIXTURES = join(__dirname, "fixtures");
export const MODULE_NAME = "my-fixtures";
export const TRIGGERS = { allOpen: "plugins.Opened", noArg: "plugins.Persistent" };

export function nameOf({ kotlin, ...options }: Variant): string {
  return [kotlin, ...Object.entries(options).map(([name, value]) => `${name}=${value}`)].join(" ");
}

/**
 * The fixtures' file names and texts. A first line `// since: 1.5` keeps a file from older compilers. A variant
 * with an option compiles only the files that name it in a line `// options: jvmDefault`.
 */
export function fixturesOf({ kotlin, ...options }: Variant): [string, string][] {
  return readdirSync(FIXTURES)
    .map((name): [string, string] => [name, readFileSync(join(FIXTURES, name), "utf8")])
    .filter(([, text]) => {
      const header = (key: string) => RegExp(`^// ${key}: (.*)`, "m").exec(text)?.[1] ?? "";
      const isWanted = Object.keys(options).every((option) => header("options").split(" ").includes(option));
      return isWanted && !isBefore(options.languageVersion ?? kotlin, header("since"));
    });
}

/** What the model says of the fixtures in one language. */
export function modelOf(variant: Variant, language = "kotlin") {
  const { kotlin, ...options } = variant;
  const build = {
    ...options,
    kotlinVersion: kotlin,
    moduleName: MODULE_NAME,
    allOpen: [TRIGGERS.allOpen],
    noArg: [TRIGGERS.noArg],
    serializationPlugin: true,
    parcelizePlugin: true,
  };
  const project = projectOf([...fixturesOf(variant), [".ktlens.json", JSON.stringify({ build })]]);
  const files = project.sources().filter((file) => file.language === language);
  return listModel(files.flatMap(jvmClassesOf));
}
