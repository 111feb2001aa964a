/** The fixes that replace a data class's generated methods with ones that go by the entity's key. */
import { generatedMethodsOf, type ObjectMethod } from "../../frameworks/jpa/generated-methods";
import { attributesOf, isEntity, mappedClassesOf } from "../../frameworks/jpa/mapping";
import { isFinal } from "../../jvm";
import { listedNames } from "../../prose";
import { directSubclassesOf } from "../../resolve/hierarchy";
import { membersNamed } from "../../resolve/members";
import type { ClassSymbol } from "../../store/symbols";
import { WordSet } from "../../store/words";
import { Imports, standardFunction } from "../edits/imports";
import { kotlinIdentifier } from "../edits/layout";
import { appendMembers } from "../edits/members";
import { removeWord } from "../edits/modifiers";
import { removesMembers } from "../effects";
import { offer, type Offer } from "../fix";
import { keysOf, type Key } from "./keys";

const BY_KEY = "two unsaved objects with equal properties stop being equal";

export function identityFixes(entity: ClassSymbol): Offer[] {
  const keys = keysOf(entity);
  const methods = generatedMethodsOf(entity);
  const title = `Generate proxy-safe ${listedNames(methods)}`;
  if (!keys)
    return [{ title, reason: `\`${entity.name}\` has no id that its own code can read and compare dependably` }];
  if (!methods.includes("hashCode") && methods.includes("equals") && hashesMoreThan(keys, entity))
    return [{ title, reason: "the written `hashCode` reads more than the id, so equal objects would hash apart" }];

  // A final method runs on the proxy itself, so that comparing or printing one loads nothing.
  const runsOnProxy =
    isFinal(entity) === "no" && keys.every((key) => key.overridable) && directSubclassesOf(entity).length === 0;
  const modifiers = runsOnProxy ? "final override" : "override";
  const imports = new Imports(entity);
  const root = rootOf(entity, keys);
  const rootName = root === entity ? kotlinIdentifier(entity.name) : imports.nameFor(root.qualifiedName);
  const identity = { entity, keys, root, rootName, imports };
  const members = methods.map((method) => WRITERS[method](`${modifiers} fun ${method}`, identity));
  const edits = [...imports.edits(), ...appendMembers(entity, members)];
  const data = entity.declaration.modifiers.find(({ keyword }) => keyword === "data");
  const conversion = data && {
    edits: [removeWord(entity.file, data.span), ...edits],
    effect: removesMembers(entity, "data-class"),
  };
  return [
    offer(title, { edits }, BY_KEY),
    conversion && offer("Convert to a regular class", conversion, `${BY_KEY}; \`copy\` and destructuring go`),
  ];
}

/** Objects that are equal by key must hash alike, which a hand-written `hashCode` of other properties would not do. */
function hashesMoreThan(keys: readonly Key[], entity: ClassSymbol): boolean {
  const [written] = membersNamed(entity, "hashCode");
  const body = written?.symbol.kind === "function" ? written.symbol.declaration.body : undefined;
  if (!written || !body) return true;
  const words = WordSet.of(written.symbol.file.slice(body.span));
  const others = mappedClassesOf(entity)
    .flatMap(attributesOf)
    .filter(({ name }) => name !== "hashCode" && !keys.some((key) => key.name === name));
  return ["super", "identityHashCode", ...others.map(({ name }) => name)].some((name) => words.hasWordsOf(name));
}

/** The top of the entity hierarchy. Ids are unique across it, and a proxy may be of that class and no other. */
function rootOf(entity: ClassSymbol, keys: readonly Key[]): ClassSymbol {
  const root = mappedClassesOf(entity).findLast(isEntity);
  return root && !root.owner && keys.every(({ exposed }) => exposed) ? root : entity;
}

interface Identity {
  entity: ClassSymbol;
  keys: readonly Key[];
  root: ClassSymbol;
  rootName: string;
  imports: Imports;
}

const MAX_ONE_LINE_CONDITION = 80;

const WRITERS: Record<ObjectMethod, (head: string, identity: Identity) => string[]> = {
  equals(head, { keys, root, rootName, imports }) {
    const stars = root.declaration.typeParameters.map(() => "*").join(", ");
    const isInstance = `other is ${rootName}${stars && `<${stars}>`}`;
    const own = ({ read }: Key) => (read === "other" ? "this.other" : read);
    const matches = keys.map((key) =>
      [...key.unsavedValues.map((value) => `${own(key)} != ${value}`), `${own(key)} == other.${key.read}`].join(" && "),
    );
    // One part of a key may well be zero. With every part at its default, the key has not been given yet.
    const given = keys.flatMap((key) => (key.initialValue ? `${own(key)} != ${key.initialValue}` : []));
    if (given.length === keys.length) matches.unshift(given.length > 1 ? `(${given.join(" || ")})` : given.join(""));
    const condition = [isInstance, ...matches].join(" && ");
    const signature = `${head}(other: ${imports.nameFor("kotlin.Any")}?): ${imports.nameFor("kotlin.Boolean")} =`;
    if (condition.length <= MAX_ONE_LINE_CONDITION) return [signature, `\tthis === other || (${condition})`];
    const lines = matches.map((match, i) => `\t\t${match}${i < matches.length - 1 ? " &&" : ""}`);
    return [signature, "\tthis === other || (", `\t\t${isInstance} &&`, ...lines, "\t)"];
  },

  hashCode(head, { entity, keys, rootName, imports }) {
    const signature = `${head}(): ${imports.nameFor("kotlin.Int")} =`;
    // A hand-written `equals` may go by anything, and only a constant is sure to agree with it.
    const hashed = generatedMethodsOf(entity).includes("equals") ? keys.filter((key) => key.stable) : [];
    const reads = hashed.map(({ read }) => read).join(", ");
    const listOf = standardFunction("kotlin.collections.listOf", { scope: entity });
    if (hashed.length > 0) return [`${signature} ${hashed.length > 1 ? `${listOf}(${reads})` : reads}.hashCode()`];
    return [
      "// Constant, so that it stays the same when the entity is saved or changed.",
      `${signature} ${rootName}::class.java.name.hashCode()`,
    ];
  },

  toString(head, { entity, keys, imports }) {
    const parts = keys.map(({ name, read }) => `${inString(name)}=${/^\w+$/.test(read) ? `$${read}` : `\${${read}}`}`);
    return [`${head}(): ${imports.nameFor("kotlin.String")} = "${inString(entity.name)}(${parts.join(", ")})"`];
  },
};

function inString(name: string): string {
  return name.replace(/["$]/g, "\\$&");
}
