/** How open each listed library class is, and the variance of its type parameters. The table is generated. */
import table from "./library-types.json";
import { entryIn, hasWord } from "./tables";

export type Variance = "in" | "out" | "invariant";

export interface LibraryType {
  kind: "final" | "open" | "enum" | "interface";
  variances: Variance[];
}

const KINDS: Record<string, LibraryType["kind"]> = { F: "final", O: "open", E: "enum", I: "interface" };
const VARIANCES: Record<string, Variance> = { "+": "out", "-": "in" };

/** By package, then by a code, the names. A code is a kind's letter, then `+`, `-` or `=` for each type parameter. */
const PACKAGES: Record<string, Record<string, string>> = table;

/** Libraries written in Java, which has neither variance to declare, nor aliases, nor value classes. */
const JAVA_LIBRARIES = [
  "java javax jakarta android reactor retrofit2 ch.qos com.amazonaws com.fasterxml tools.jackson software.amazon",
  "com.google.common com.google.gson com.google.protobuf io.micrometer io.netty io.reactivex io.swagger",
  "org.apache org.assertj org.hibernate org.jooq org.junit org.slf4j org.springframework org.testcontainers",
].flatMap((line) => line.split(" ").map((name) => `${name}.`));

export function isJavaLibraryClass(qualifiedName: string): boolean {
  return JAVA_LIBRARIES.some((prefix) => qualifiedName.startsWith(prefix));
}

const decoded = new Map<string, LibraryType | undefined>();

/** Undefined for a class that is not in the table. */
export function libraryTypeNamed(qualifiedName: string): LibraryType | undefined {
  if (!decoded.has(qualifiedName))
    decoded.set(qualifiedName, functionInterface(qualifiedName) ?? listed(qualifiedName));
  return decoded.get(qualifiedName);
}

function listed(qualifiedName: string): LibraryType | undefined {
  const [, packageName = "", name = ""] = /^(.*?)\.(\p{Lu}.*)/u.exec(qualifiedName) ?? [];
  const [code = ""] = Object.entries(entryIn(PACKAGES, packageName) ?? {}).find(([, all]) => hasWord(all, name)) ?? [];
  const kind = KINDS[code.charAt(0)];
  return kind && { kind, variances: Array.from(code.slice(1), (sign) => VARIANCES[sign] ?? "invariant") };
}

/** The compiler makes these up, for any arity. */
function functionInterface(qualifiedName: string): LibraryType | undefined {
  const arity = /^kotlin\.(?:Function|reflect\.K(?:Suspend)?Function)(\d{1,3})$/.exec(qualifiedName)?.[1];
  if (arity === undefined) return undefined;
  return { kind: "interface", variances: [...Array<Variance>(Number(arity)).fill("in"), "out"] };
}
