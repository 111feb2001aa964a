/** The workspaces that the benchmark runs on, written under .cache/ once. */
import { unzipSync } from "fflate";
import { lstatSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileKindOf } from "../../server/src/store/files";
import { cachedDirectory, hashOf } from "../jvm/support/cache";
import { artifactOf } from "../jvm/support/toolchain";
import { generateApp } from "../support/generated-app";

const LIBRARIES = `
  com.expediagroup:graphql-kotlin-schema-generator:8.4.0
  com.fasterxml.jackson.module:jackson-module-kotlin:2.18.2
  com.pinterest.ktlint:ktlint-ruleset-standard:1.5.0
  com.squareup:kotlinpoet-jvm:2.2.0
  com.squareup.okhttp3:okhttp:4.12.0
  com.squareup.okio:okio-jvm:3.10.2
  com.squareup.wire:wire-schema-jvm:5.3.1
  io.arrow-kt:arrow-core-jvm:2.1.2
  io.gitlab.arturbosch.detekt:detekt-api:1.23.8
  io.gitlab.arturbosch.detekt:detekt-core:1.23.8
  io.gitlab.arturbosch.detekt:detekt-rules-style:1.23.8
  io.insert-koin:koin-core-jvm:4.0.4
  io.javalin:javalin:6.6.0
  io.kotest:kotest-assertions-core-jvm:5.9.1
  io.kotest:kotest-assertions-shared-jvm:5.9.1
  io.kotest:kotest-framework-api-jvm:5.9.1
  io.kotest:kotest-framework-engine-jvm:5.9.1
  io.kotest:kotest-property-jvm:5.9.1
  io.ktor:ktor-client-core-jvm:3.1.3
  io.ktor:ktor-http-jvm:3.1.3
  io.ktor:ktor-server-core-jvm:3.1.3
  io.ktor:ktor-utils-jvm:3.1.3
  io.mockk:mockk-jvm:1.13.17
  org.http4k:http4k-core:5.47.0.0
  org.jetbrains.dokka:dokka-base:2.0.0
  org.jetbrains.dokka:dokka-core:2.0.0
  org.jetbrains.exposed:exposed-core:0.61.0
  org.jetbrains.kotlin:kotlin-gradle-plugin:2.1.21
  org.jetbrains.kotlin:kotlin-gradle-plugin-api:2.1.21
  org.jetbrains.kotlin:kotlin-reflect:2.1.21
  org.jetbrains.kotlinx:kotlinx-coroutines-core-jvm:1.10.2
  org.jetbrains.kotlinx:kotlinx-serialization-core-jvm:1.8.1
  org.jetbrains.kotlinx:kotlinx-serialization-json-jvm:1.8.1
  org.ktorm:ktorm-core:4.1.1
`
  .trim()
  .split(/\s+/);

/** The libraries' sources under `libraries/`, and a generated application of 40 features under `app/`. */
export function mixedWorkspace() {
  const app = generateApp(40);
  return workspace([LIBRARIES, [...app]], async (root) => {
    for (const coordinate of LIBRARIES) {
      const jar = readFileSync(await artifactOf(`${coordinate}:sources`));
      const sources = unzipSync(jar, { filter: ({ name }) => /\.(kt|java)$/.test(name) });
      write(join(root, "libraries", coordinate.split(":")[1]), Object.entries(sources));
    }
    write(join(root, "app"), app);
  });
}

/** A generated application alone. Nearly every file in it concerns some rule, which makes it the costly case. */
export function generatedWorkspace(features: number) {
  const app = generateApp(features);
  return workspace([...app], async (root) => write(root, app));
}

/** The files of a checkout that KtLens reads, where ktlint meets none of the project's own settings. */
export function copyOfApplication(folder: string) {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => !/(^|\/)(\.git|node_modules)\//.test(path) && fileKindOf(path))
    .filter((path) => lstatSync(join(folder, path)).isFile())
    .map((path): [string, string] => [path, readFileSync(join(folder, path), "utf8")]);
  return workspace(files, async (root) => write(root, files));
}

function workspace(identity: unknown, fill: (root: string) => Promise<void>) {
  return cachedDirectory(`bench/${hashOf(identity)}`, async (root) => {
    // It makes the folder a project of its own, out of reach of this repository's settings.
    mkdirSync(join(root, ".git"));
    await fill(root);
  });
}

export function write(folder: string, files: Iterable<[string, string | Uint8Array]>) {
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}
