/** What a person at the editor waits for, measured through the built server over stdio. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { LspClient } from "../e2e/lsp-client";
import { percentile, residentMegabytes } from "./process";

const initializationOptions = { debounceMs: 0 };

/** From the start of the process to `initialize`'s answer, and to the findings of one file, in milliseconds. */
export async function measureStart(root: string, path: string, runs: number) {
  const [initialized, findings] = [[], []];
  for (let i = 0; i < runs; i++) {
    const start = performance.now();
    const client = await LspClient.start({ root, initializationOptions });
    initialized.push(performance.now() - start);
    await client.open(path);
    await client.diagnostics(path, (diagnostics) => diagnostics.length > 0);
    findings.push(performance.now() - start);
    await client.stop();
  }
  return { initialized: percentile(initialized, 50), findings: percentile(findings, 50) };
}

/** From the start of the process to the answer to an immediate hover on a declaration, in milliseconds. */
export async function measureFirstHover(root: string, path: string, runs: number) {
  const declared = /(?<=^\w* ?(?:class|interface|object|fun) )\w+.*/m.exec(readFileSync(join(root, path), "utf8"))?.[0];
  if (!declared) throw new Error(`${path} has no top-level declaration to hover on`);
  const times = [];
  for (let i = 0; i < runs; i++) {
    const start = performance.now();
    const client = await LspClient.start({ root, initializationOptions });
    await client.open(path);
    const hover = await client.hover(path, declared);
    times.push(performance.now() - start);
    await client.stop();
    if (!hover) throw new Error("The hover is empty");
  }
  return percentile(times, 50);
}

const LONG_FILE = "src/main/kotlin/shop/f0/Long.kt";

/** A thousand lines, with an entity, a MyBatis result class and annotated functions with defaults. */
function longFile() {
  const functions = Array.from({ length: 70 }, (_, n) => [
    `    /** Lists page ${n}. */`,
    ...(n % 5 === 0 ? [`    @GetMapping("/page${n}")`] : [""]),
    `    fun page${n}(query: String, size: Int = ${n}): List<Summary0> {`,
    `        val rows = reports.summaries(size)`,
    `        val wanted = rows.filter { it.name.contains(query, ignoreCase = true) }`,
    `        if (wanted.isEmpty()) {`,
    `            println("Nothing for $query on page ${n}")`,
    `            return emptyList()`,
    `        }`,
    `        val price = Pricing0().gross(wanted.size.toDouble())`,
    `        check(price >= 0) { "A negative price" }`,
    `        return wanted.sortedBy { it.total }.take(size)`,
    `    }`,
    "",
  ]);
  return [
    "package shop.f0",
    "",
    "import jakarta.persistence.*",
    "import org.apache.ibatis.annotations.Select",
    "import org.springframework.web.bind.annotation.*",
    "",
    "@Entity",
    'data class Visit(@Id @GeneratedValue var id: Long? = null, var page: String = "")',
    "",
    "data class Hit(val page: String, val count: Int = 0)",
    "",
    "interface HitMapper {",
    '    @Select("select * from hits")',
    "    fun hits(): List<Hit>",
    "}",
    "",
    "@RestController",
    "class Pages(private val reports: ReportMapper0) {",
    ...functions.flat(),
    "}",
    "",
  ].join("\n");
}

/** Edits go in turn to a body, a parameter's name and a class's name, so that no cache answers them all. */
const EDITED_WORDS = ["on page 35", "page36(query", "class Visit"];

/** The 95th percentiles in milliseconds, and the server's peak resident memory in each tenth of the edits. */
export async function measureEditing(root: string, edits: number) {
  const client = await LspClient.start({ root, initializationOptions });
  await client.open(LONG_FILE, longFile());
  await client.diagnostics(LONG_FILE, (diagnostics) => diagnostics.length > 0);
  const [editTimes, hoverTimes, megabytes] = [[], [], []];
  for (let i = 0; i < edits; i++) {
    const { end } = client.rangeOf(LONG_FILE, EDITED_WORDS[i % EDITED_WORDS.length]);
    const typedBefore = i < EDITED_WORDS.length ? 0 : 6;
    const range = { start: end, end: { ...end, character: end.character + typedBefore } };
    editTimes.push(
      await timed(async () => {
        await client.change(LONG_FILE, `_${String(i).padStart(5, "0")}`, range);
        await client.diagnostics(LONG_FILE, (diagnostics) => diagnostics.length > 0);
      }),
    );
    const position = client.rangeOf(LONG_FILE, ["page20(", "Hit(val", "gross("][i % 3]).start;
    const params = { textDocument: { uri: client.uri(LONG_FILE) }, position };
    hoverTimes.push(
      await timed(async () => {
        if (!(await client.request("textDocument/hover", params))) throw new Error("The hover is empty");
      }),
    );
    client.received.length = 0;
    // Garbage builds up between collections, so a single sample would tell only when it was taken.
    const tenth = Math.floor((i * 10) / edits);
    megabytes[tenth] = Math.max(megabytes[tenth] ?? 0, residentMegabytes(client.process.pid));
  }
  await client.stop();
  return { edit: percentile(editTimes, 95), hover: percentile(hoverTimes, 95), megabytes };
}

async function timed(action: () => Promise<void>) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}
