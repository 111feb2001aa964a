import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { classFilesInFolder } from "../archives";
import { ACCESS, type ClassFile } from "../class-file";

/** The packages that Kotlin and Java code star-imports. */
const PACKAGES = [
  "java.awt java.awt.event java.awt.geom java.awt.image java.beans java.io java.math java.net java.net.http",
  "java.lang java.lang.annotation java.lang.invoke java.lang.management java.lang.ref java.lang.reflect",
  "java.nio java.nio.channels java.nio.charset java.nio.file java.nio.file.attribute",
  "java.security java.security.cert java.security.interfaces java.security.spec java.sql java.text",
  "java.time java.time.chrono java.time.format java.time.temporal",
  "java.util java.util.concurrent java.util.concurrent.atomic java.util.concurrent.locks java.util.function",
  "java.util.jar java.util.logging java.util.regex java.util.stream java.util.zip",
  "javax.crypto javax.crypto.spec javax.annotation.processing javax.lang.model.element javax.lang.model.type",
  "javax.lang.model.util javax.net.ssl javax.sql",
  "javax.swing javax.swing.event",
].flatMap((line) => line.split(" "));

/** The classes of those packages, package-private ones included, as public classes inherit from them. */
export function jdkClasses(javaHome: string): ClassFile[] {
  const folder = mkdtempSync(join(tmpdir(), "ktlens-jdk-"));
  try {
    const include = `regex:/[^/]+/(${PACKAGES.map((name) => name.replaceAll(".", "/")).join("|")})/[^/]+`;
    const options = ["extract", "--dir", folder, "--include", include, join(javaHome, "lib", "modules")];
    execFileSync(join(javaHome, "bin", "jimage"), options);
    return classFilesInFolder(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function isPublicTopLevel({ name, access }: ClassFile): boolean {
  return (access & ACCESS.public) !== 0 && !name.includes("$");
}
