import assert from "node:assert/strict";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parser, sample, startParser } from "../../unit/syntax/support";
import { sourcesInJar } from "../model/archives";
import { cachedDirectory, hashOf } from "../support/cache";
import { artifactsOf, kotlinJar, NEWEST_KOTLIN, runTool } from "../support/toolchain";
import { listingOf } from "./listing";

const LIBRARIES = [
  "com.squareup.okhttp3:okhttp-jvm:5.5.1",
  "com.squareup.okio:okio-jvm:3.18.2",
  "com.squareup:kotlinpoet-jvm:2.4.0",
  "io.arrow-kt:arrow-core-jvm:2.2.3",
  "io.ktor:ktor-client-core-jvm:3.6.1",
  "io.ktor:ktor-server-core-jvm:3.6.1",
  "io.mockk:mockk-jvm:1.14.12",
  "org.jetbrains.exposed:exposed-core:1.6.1",
  "org.jetbrains.exposed:exposed-dao:1.6.1",
  "org.jetbrains.kotlin:kotlin-stdlib:2.4.21",
  "org.jetbrains.kotlinx:kotlinx-coroutines-core-jvm:1.11.0",
];
const LISTER = join(__dirname, "TreeListing.java");

/** For each text, the lines of kotlinc's tree; undefined where it found a syntax error. */
async function kotlincListingsOf(texts: string[]) {
  const key = hashOf([NEWEST_KOTLIN, readFileSync(LISTER, "utf8"), texts]);
  const folder = await cachedDirectory(`trees/${key}`, async (draft) => {
    texts.forEach((text, index) => writeFileSync(join(draft, `${index}.kt`), text));
    // The compiler's platform code insists on an installation of its own.
    mkdirSync(join(draft, "bin"));
    writeFileSync(join(draft, "bin", "idea.properties"), "");
    const places = ["home", "config", "system"].map((place) => `-Didea.${place}.path=${draft}`);
    await runTool("java", [...places, "-cp", await kotlinJar(NEWEST_KOTLIN, "kotlin-compiler"), LISTER, draft], draft);
  });
  return texts.map((_, index) => {
    const path = join(folder, `${index}.kt.txt`);
    return existsSync(path) ? readFileSync(path, "utf8").split("\n").filter(Boolean) : undefined;
  });
}

async function assertAgreement(sources: string[][]) {
  // kotlinc's parser is given texts without a byte order mark, and with LF only.
  const texts = sources.map(([, text]) => text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n"));
  const expected = await kotlincListingsOf(texts);
  texts.forEach((text, index) => {
    const [path] = sources[index];
    assert.ok(expected[index], `kotlinc finds a syntax error in ${path}`);
    assert.deepEqual({ path, nodes: listingOf(parser, text).sort() }, { path, nodes: expected[index].sort() });
  });
  console.log(`\n  ${texts.length} files and ${expected.flat().length} nodes agree with kotlinc ${NEWEST_KOTLIN}`);
}

describe("declarations and code, against the trees of kotlinc's parser", () => {
  before(startParser);

  it("agree on the samples", () =>
    assertAgreement(["Declarations.kt", "Code.kt", "LateArguments.kt"].map((name) => [name, sample(name).text])));

  it("agree on released libraries", async () => {
    const jars = await artifactsOf(LIBRARIES.map((library) => `${library}:sources`));
    await assertAgreement(jars.flatMap(sourcesInJar).filter(([path]) => path.endsWith(".kt")));
  });
});
