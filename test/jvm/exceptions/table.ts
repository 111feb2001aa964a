/** The table of checked exceptions, as the class files of the JDK and of common libraries give it. */
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { classFilesInFolder, classFilesInJar } from "../model/archives";
import { ACCESS } from "../model/class-file";
import { artifactsOf, kotlinJar, NEWEST_KOTLIN } from "../support/toolchain";

/** A class that is checked in one of its releases and not in another, as org.json's is, must stay out. */
const LIBRARIES = [
  "com.fasterxml.jackson.core:jackson-core:2.23.0",
  "com.fasterxml.jackson.core:jackson-databind:2.23.0",
  "com.google.android:android:4.1.1.4",
  "com.nimbusds:nimbus-jose-jwt:10.10",
  "io.grpc:grpc-api:1.85.1",
  "jakarta.mail:jakarta.mail-api:2.1.5",
  "jakarta.transaction:jakarta.transaction-api:2.0.1",
  "jakarta.xml.bind:jakarta.xml.bind-api:4.0.5",
  "javax.servlet:javax.servlet-api:4.0.1",
  "javax.xml.bind:jaxb-api:2.3.1",
  "org.apache.tomcat.embed:tomcat-embed-core:11.0.29",
  "org.javassist:javassist:3.33.0-GA",
  "org.quartz-scheduler:quartz:2.5.2",
  "org.springframework:spring-context:7.1.0",
  "org.springframework:spring-web:7.1.0",
  "org.springframework.data:spring-data-commons:4.2.0",
];

/** The jars also hold copies of other libraries, and classes for their own use. */
const FOR_INTERNAL_USE = /^(org\.(json|apache\.(?!coyote))|dalvik|junit)|\.(shaded|internal|impl)\./;

/** The qualified names of the checked exceptions, by their nearest public superclass. */
export async function checkedExceptionTable() {
  const jars = [...(await artifactsOf(LIBRARIES)), await kotlinJar(NEWEST_KOTLIN, "kotlin-stdlib")];
  // Android's jar has its own copies of JDK classes, which must not win.
  const classes = new Map([...jars.flatMap(classFilesInJar), ...jdkExceptions()].map((each) => [each.name, each]));
  const lineage = (name?: string): string[] => (name ? [name, ...lineage(classes.get(name)?.superclass)] : []);
  const isListed = (name: string) =>
    ((classes.get(name)?.access ?? 0) & ACCESS.public) !== 0 && !FOR_INTERNAL_USE.test(name);
  const table: Record<string, string[]> = {};
  for (const name of [...classes.keys()].filter(isListed).sort()) {
    const line = lineage(name);
    if (!line.includes("java.lang.Exception") || line.includes("java.lang.RuntimeException")) continue;
    const [own, superclass] = line.filter(isListed).map((each) => each.replaceAll("$", "."));
    (table[superclass] ??= []).push(own);
  }
  return Object.fromEntries(Object.entries(table).map(([superclass, names]) => [superclass, names.join(" ")]));
}

/** Those of the JDK that runs the proofs. */
function jdkExceptions() {
  const { stderr } = spawnSync("java", ["-XshowSettings:properties", "-version"], { encoding: "utf8" });
  const home = /java\.home = (.*)/.exec(stderr)?.[1];
  if (!home) throw new Error(`java does not say where its JDK is: ${stderr}`);
  const folder = mkdtempSync(join(tmpdir(), "ktlens-jdk-"));
  try {
    const include = "regex:/[^/]+/(javax?|org/xml)/.*(Exception|Throwable)\\.class";
    const modules = join(home, "lib", "modules");
    execFileSync(join(home, "bin", "jimage"), ["extract", "--dir", folder, "--include", include, modules]);
    return classFilesInFolder(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
