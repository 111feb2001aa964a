/**
 * Rewrites the tables of library facts: `npx tsx test/jvm/model/tables/generate.ts`. `JAVA_HOME` names the JDK to
 * read, which should be the newest long-term release. The libraries' sources are resolved with the tables as they
 * stand, so run it again after adding a library.
 */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadParser, projectOf } from "../../../support/project";
import { kotlinJar, NEWEST_KOTLIN } from "../../support/toolchain";
import { classFilesInJar, sourcesInJar } from "../archives";
import { annotationTable } from "./annotation-table";
import { classTable } from "./class-table";
import { jdkClasses } from "./jdk";
import { memberTable } from "./member-table";
import { popularClasses, popularKotlinSources } from "./popular-libraries";
import { typeTable } from "./type-table";

function write(path: string, table: unknown) {
  writeFileSync(join(__dirname, "../../../../server/src", path), `${JSON.stringify(table, null, 2)}\n`);
}

async function main() {
  if (!process.env.JAVA_HOME) throw new Error("Set JAVA_HOME to the JDK whose classes the tables should list.");
  await loadParser();
  const jdk = jdkClasses(process.env.JAVA_HOME);
  const popular = await popularClasses();
  const stdlibClasses = classFilesInJar(await kotlinJar(NEWEST_KOTLIN, "kotlin-stdlib"));
  const stdlib = projectOf(sourcesInJar(await kotlinJar(NEWEST_KOTLIN, "kotlin-stdlib-sources")));
  const popularSources = projectOf(await popularKotlinSources());
  write("resolve/libraries/library-classes.json", classTable(jdk, stdlib, popular, popularSources));
  write("resolve/libraries/library-types.json", typeTable([...popular, ...jdk], [popularSources, stdlib]));
  // Android's jar has its own copies of JDK classes, which must not win.
  write("resolve/libraries/library-members.json", memberTable([...popular, ...jdk], stdlib, popularSources));
  write("jvm/annotations/library-annotations.json", annotationTable([...jdk, ...stdlibClasses, ...popular]));
}

void main();
