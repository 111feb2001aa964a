/** The fixes that make a framework and the source agree on a property's name. */
import { posix } from "node:path";
import type { UnusualGetter } from "../../frameworks/common/property-name";
import { firestoreAnnotation } from "../../frameworks/firestore/mapper";
import { JSON_PROPERTY } from "../../frameworks/jackson/names";
import { statedNameOf } from "../../frameworks/jackson/property-names";
import type { MisspeltKey } from "../../frameworks/spring-boot/keys";
import { relaxedKey } from "../../frameworks/spring/config-files";
import type { Place, SourceFile } from "../../store/files";
import type { PropertySymbol } from "../../store/symbols";
import { replace } from "../edits/edit";
import { Imports } from "../edits/imports";
import { addAnnotation } from "../edits/modifiers";
import type { Fix, Offer } from "../fix";

export function nameForJackson({ property }: UnusualGetter): Fix {
  const stated = statedNameOf(property)?.syntax.arguments.find(({ name = "value" }) => name === "value");
  const argument = stated ? property.file.slice(stated.value) : quoted(property.name);
  const edits = annotate(property, ["get"], JSON_PROPERTY, argument);
  return { title: "Name it with `@get:JsonProperty`", safe: false, mayChange: "the JSON key changes", edits };
}

/** `user` is a file that hands the class to Firestore, and so shows which of its two libraries is in use. */
export function nameForFirestore({ property }: UnusualGetter, user: SourceFile): Fix {
  const [server = "", android = ""] = firestoreAnnotation("PropertyName");
  const annotation = user.text.includes("com.google.cloud.firestore") ? server : android;
  return {
    title: "Name it with `@get:PropertyName`",
    safe: false,
    mayChange: "documents that are stored already keep the old name",
    edits: annotate(
      property,
      property.declaration.mutable ? ["get", "set"] : ["get"],
      annotation,
      quoted(property.name),
    ),
  };
}

const quoted = (name: string) => `"${name.replace(/[$"]/g, "\\$&")}"`;

function annotate(property: PropertySymbol, targets: readonly string[], annotation: string, argument: string) {
  const imports = new Imports(property);
  const name = imports.nameFor(annotation);
  return [...targets.map((target) => addAnnotation(property, `@${target}:${name}(${argument})`)), ...imports.edits()];
}

export function respellKey({ file, span, given, wanted }: MisspeltKey): Offer {
  const segment = /^((?:[\w[\]-]+\.)*)([\w-]+)\s*[:=\s]/.exec(file.slice(span));
  const [, path = "", last = ""] = segment ?? [];
  if (wanted === undefined || relaxedKey(last) !== relaxedKey(given)) return undefined;
  const title = `Spell the key \`${wanted}\``;
  // A placeholder or a condition finds the key by its text.
  const reader = [...file.project.sources(), ...file.project.filesOfKind("properties", "yaml")].find(
    ({ text, kind }) =>
      kind === "properties" || kind === "yaml"
        ? new RegExp(`\\$\\{[^}]*\\.${last}[:}]`).test(text)
        : text.includes(last) &&
          new RegExp(`[".]${last}[":}]`).test(text) &&
          /@(\w+:)?(Value|Conditional)|[gG]etProperty/.test(text),
  );
  if (reader) return { title, reason: `${posix.basename(reader.path)} may read the key as it is spelt now` };
  const start = span.start + path.length;
  const edits = [replace(file, { start, end: start + last.length }, wanted)];
  return { title, safe: false, mayChange: "the setting takes effect", edits };
}

export function respellAlias({ file, span }: Place, wanted: string): Offer {
  const title = `Change the alias to \`${wanted}\``;
  const alias = file.slice(span);
  const rest = file.text
    .slice(span.end)
    .split(/\bfun\b/, 1)
    .join("");
  if (new RegExp(`(?<![.\\w])(${alias}|${wanted})\\b`, "i").test(rest))
    return { title, reason: "the rest of the query uses one of the two names" };
  return {
    title,
    safe: false,
    mayChange: "a `Sort` that names the alias must follow",
    edits: [replace(file, span, wanted)],
  };
}
