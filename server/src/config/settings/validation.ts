/** Checks settings value by value, so that one mistake costs only the setting that it is in. */
import { findNodeAtLocation, getNodeValue, parseTree, printParseErrorCode, type ParseError } from "jsonc-parser";
import * as v from "valibot";
import { closestTo } from "../../spelling";
import { TOO_DEEP, type FormatProblem } from "../formats/format-problem";
import { settingsSchema, type KnownNames, type SettingsInput } from "./schema";

export { withValue } from "./editing";
export { jsonSchema } from "./schema";

type Path = (string | number)[];

interface Mistake {
  path: Path;
  message: string;
  /** Whether the key is at fault, and not its value. */
  inKey: boolean;
}

export interface ValidSettings {
  values: SettingsInput;
  problems: FormatProblem[];
}

const KEY_NOUNS: Partial<Record<string, string>> = { rules: "rule", "build.libraries": "library" };

/** Comments and trailing commas are allowed, as in VS Code's own settings. */
export function validateFile(text: string, names?: KnownNames): ValidSettings {
  const errors: ParseError[] = [];
  let root;
  try {
    root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  } catch (error) {
    if (error instanceof RangeError) return { values: {}, problems: [{ message: `malformed JSON: ${TOO_DEEP}` }] };
    throw error;
  }
  const [error] = errors;
  if (error) {
    const cause = printParseErrorCode(error.error)
      .replace(/\B[A-Z]/g, " $&")
      .toLowerCase();
    const span = { start: error.offset, end: error.offset + error.length };
    return { values: {}, problems: [{ message: `malformed JSON: ${cause}`, span }] };
  }
  if (!root) return { values: {}, problems: [] };
  const { values, mistakes } = validate(getNodeValue(root), names);
  const problems = mistakes.map(({ path, message, inKey }) => {
    const value = findNodeAtLocation(root, path) ?? root;
    const { offset, length } = (inKey ? value.parent?.children?.[0] : undefined) ?? value;
    return { message, span: { start: offset, end: offset + length } };
  });
  return { values, problems };
}

/** The editor's section also holds the client's own settings, such as `trace`; they are no mistakes. */
export function validateSection(section: unknown, names?: KnownNames): ValidSettings {
  const { values, mistakes } = validate(section, names);
  const ours = mistakes.filter(({ path, inKey }) => !inKey || path.length > 1);
  return { values, problems: ours.map(({ message }) => ({ message })) };
}

function validate(input: unknown, names: KnownNames | undefined): { values: SettingsInput; mistakes: Mistake[] } {
  const mistakes: Mistake[] = [];
  const schema = settingsSchema(names);
  const values = v.parse(schema, keepValid(schema, input, [], { schema, mistakes }) ?? {});
  return { values, mistakes };
}

interface Review {
  schema: ReturnType<typeof settingsSchema>;
  mistakes: Mistake[];
}

/** `null` stands for a setting that is left out: editors send it for one that has no default. */
function keepValid(schema: v.GenericSchema, input: unknown, path: Path, review: Review): unknown {
  const { mistakes } = review;
  if (input === null || input === undefined) return undefined;
  const reject = (expected: string) => {
    const subject = path.length === 0 ? "the settings" : nameOf(path);
    mistakes.push({ path, message: `${subject} must be ${expected}, not ${describe(input)}`, inKey: false });
  };
  const inner = "wrapped" in schema ? (schema.wrapped as v.GenericSchema) : schema;
  const ofAnyKey = inner.type === "record" && "value" in inner ? (inner.value as v.GenericSchema) : undefined;
  if (!("entries" in inner) && !ofAnyKey) {
    const [issue] = v.safeParse(inner, input).issues ?? [];
    if (!issue) return input;
    if ("item" in inner && Array.isArray(input)) {
      const items = input.map((item, i) => keepValid(inner.item as v.GenericSchema, item, [...path, i], review));
      return items.filter((item) => item !== undefined);
    }
    reject(issue.message);
    return undefined;
  }
  if (typeof input !== "object" || Array.isArray(input)) {
    reject("an object");
    return undefined;
  }
  const schemas = new Map(Object.entries("entries" in inner ? (inner.entries as v.ObjectEntries) : {}));
  const kept = Object.entries(input).map(([key, value]) => {
    const known = schemas.get(key) ?? ofAnyKey;
    if (!known)
      mistakes.push({ path: [...path, key], message: unknownKey(key, path, [...schemas.keys()], review), inKey: true });
    return [key, known && keepValid(known, value, [...path, key], review)] as const;
  });
  return Object.fromEntries(kept.filter(([, value]) => value !== undefined));
}

function unknownKey(key: string, path: Path, keys: string[], { schema }: Review): string {
  const unknown = `unknown ${KEY_NOUNS[path.join(".")] ?? "setting"} ${describe(key)}`;
  const near = closestTo(key, keys);
  if (near) return `${unknown}; did you mean "${near}"?`;
  const { rules, build } = schema.entries;
  const home = Object.entries({ rules, build }).find(
    ([, { wrapped }]) => "entries" in wrapped && Object.hasOwn(wrapped.entries, key),
  );
  if (home) return `${unknown}; it belongs under "${home[0]}"`;
  if (path[0] === "rules") return `${unknown}; "ktlens explain" lists the rules`;
  return `${unknown}; expected one of ${keys.filter((each) => each !== "$schema").join(", ")}`;
}

function nameOf(path: Path): string {
  return path
    .map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`))
    .join("")
    .slice(1);
}

function describe(value: unknown): string {
  if (typeof value === "object") return Array.isArray(value) ? "a list" : "an object";
  return JSON.stringify(typeof value === "string" && value.length > 60 ? `${value.slice(0, 60)}…` : value);
}
