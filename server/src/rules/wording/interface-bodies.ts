/** For the rules about an interface's body that a framework's proxy never runs. */
import { factsOf } from "../../builds";
import type { SourceFile } from "../../store/files";
import type { FunctionSymbol, PropertySymbol } from "../../store/symbols";
import type { RelatedLocation } from "../rule";

export function bodyKeptApart({ owner }: FunctionSymbol | PropertySymbol, jvmName: string): string {
  return `The compiler puts the body in \`${owner?.name ?? ""}$DefaultImpls\` and leaves \`${jvmName}\` abstract`;
}

export function wayOutOfDefaultImpls({ kind }: FunctionSymbol | PropertySymbol): string {
  return `Make it an extension ${kind}, or compile with \`-Xjvm-default=all\` (from Kotlin 2.2, \`-jvm-default=enable\`).`;
}

export function relatedJvmDefault(file: SourceFile): RelatedLocation[] {
  const { jvmDefault, languageVersion, kotlinVersion } = factsOf(file);
  if (jvmDefault.value === "disable" && jvmDefault.evidence) {
    return [{ ...jvmDefault.evidence, message: "JVM default methods are turned off here" }];
  }
  const evidence = languageVersion.evidence ?? kotlinVersion.evidence;
  return evidence ? [{ ...evidence, message: "Kotlin writes JVM default methods by itself only from 2.2" }] : [];
}
