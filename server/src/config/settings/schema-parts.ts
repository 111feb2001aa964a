/** What the sections of the schema are made of. Each message completes "<setting> must be". */
import * as v from "valibot";

export function setting<Schema extends v.GenericSchema>(schema: Schema, description: string) {
  return v.optional(v.pipe(schema, v.description(description)));
}

export function oneOf<const Value extends string>(...values: Value[]) {
  const quoted = values.map((value) => `"${value}"`);
  return v.picklist(values, `${quoted.slice(0, -1).join(", ")} or ${quoted.slice(-1).join()}`);
}

export function text(pattern: RegExp, expected: string) {
  return v.pipe(v.string(expected), v.regex(pattern, expected));
}

export function section<Entries extends v.ObjectEntries>(entries: Entries) {
  return v.strictObject(entries, "an object");
}

export function sectionOf<Schema extends v.GenericSchema>(
  keys: readonly string[] | undefined,
  schemaOf: (key: string) => Schema,
) {
  if (!keys) return v.record(v.string(), schemaOf(""), "an object");
  return section(Object.fromEntries(keys.map((key) => [key, schemaOf(key)])));
}

export const flag = v.boolean("true or false");
