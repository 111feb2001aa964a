/** `explain --trace` on traces that real programs print. */
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { explainTrace } from "../../../server/src/analysis/trace";
import { projectOf } from "../../support/project";
import type { BuildOptions } from "../support/build-file";
import { compileAndRun } from "../support/program";
import { filesOf } from "../support/proof";
import { kotlinJar, NEWEST_KOTLIN } from "../support/toolchain";
import { kotlinc, runMain } from "../support/worker";
import { SPRING, SPRING_5, withRequests, withTransactions } from "./programs/spring";

function summaryOf(files: Parameters<typeof projectOf>[0], trace: string) {
  const explanations = explainTrace(projectOf(files), trace);
  return {
    leads: explanations.map(
      ({ rule, evidence, sites }) => `${rule ?? "no rule"} ${evidence} ${sites.map(({ name }) => name)}`,
    ),
    causes: explanations.map(({ cause }) => cause).join("\n"),
  };
}

async function explained(project: string, options: BuildOptions = { libraries: SPRING }) {
  const files = filesOf({ project, ...options });
  const { stage, ok, trace, stderr } = await compileAndRun(files);
  assert.deepEqual([stage, ok], ["run", false], stderr);
  return summaryOf(files, trace);
}

const calling = (members: string, call: string) =>
  withTransactions(`
    @Service open class Orders {
        private val prefix = StringBuilder("No. ").toString()
        ${members}
    }
    fun main() = start(Transactions::class, Orders::class) { getBean<Orders>().${call} }`);

describe("a null argument in a real trace", () => {
  it("is blamed on the default that reads a proxy's field", async () => {
    const { leads, causes } = await explained(
      calling("@Transactional open fun label(start: String = prefix) = start", "label()"),
    );
    assert.deepEqual(leads, ["spring-default-reads-state found prefix"]);
    assert.doesNotMatch(causes, /reflection/);
  });

  it("is blamed on reflection where Spring calls a handler without its default", async () => {
    const project = withRequests(`
      @RestController class Books { @GetMapping("/") fun all(@RequestParam(required = false) sort: String = "title") = sort }
      fun main() = println(get(Books(), "/"))`);
    const { leads } = await explained(project, { libraries: SPRING_5, flags: ["-java-parameters"] });
    assert.deepEqual(leads, ["annotated-default-args found all"]);
  });

  it("names a Java caller, and blames no default that it did not meet", async () => {
    const { leads, causes } = await explained(
      `
      //- Desk.kt
      annotation class Audited
      class Desk { @Audited fun lend(title: String = "") = title }
      //- Visitor.java
      public class Visitor { public static void main(String[] a) { new Desk().lend(null); } }`,
      {},
    );
    assert.deepEqual(leads, ["no rule plain Desk.lend"]);
    assert.match(causes, /^`Visitor\.main` passed `null` for `title`/);
  });

  it("names Jackson", async () => {
    const { causes } = await explained(
      `
      import com.fasterxml.jackson.annotation.*
      class Book @JsonCreator constructor(@JsonProperty("title") val title: String)
      fun main() = println(com.fasterxml.jackson.databind.ObjectMapper().readValue("{}", Book::class.java))`,
      { libraries: ["com.fasterxml.jackson.core:jackson-databind:2.23.0"] },
    );
    assert.match(causes, /^Jackson [^\n]*$/);
  });
});

describe("a null field in a real trace", () => {
  const ADVISED = "@Transactional open fun place() = 1";

  it("leads to the final function", async () => {
    const { leads } = await explained(
      calling(`${ADVISED}; fun width() = measure(); private fun measure() = prefix.length`, "width()"),
    );
    assert.deepEqual(leads, ["spring-final-proxy found width"]);
  });

  it("does not blame it where it ran on the real bean", async () => {
    const members =
      "@Transactional open fun place() = width(); @Transactional fun width() = prefix.length + System.getenv(prefix)!!.length";
    assert.deepEqual((await explained(calling(members, "place()"))).leads, []);
  });

  it("leads to the final property", async () => {
    const { leads } = await explained(
      withTransactions(`
        @Service open class Orders { val names = listOf("a"); ${ADVISED} }
        fun count(orders: Orders) = orders.names.size
        fun main() = start(Transactions::class, Orders::class) { count(getBean()) }`),
    );
    assert.deepEqual(leads, ["spring-final-proxy found names"]);
  });
});

describe("an undeclared exception in a real trace", () => {
  it("leads to the function that threw it", async () => {
    const { leads } = await explained(
      withTransactions(`
        interface Desk { fun lend(); fun renew() }
        @Service @Transactional class MainDesk : Desk {
            override fun lend() { throw Exception() }
            override fun renew() { throw Exception() }
        }
        fun main() = start(Transactions::class, MainDesk::class) { getBean<Desk>().renew() }`),
    );
    assert.deepEqual(leads, ["undeclared-checked-exception found renew"]);
  });
});

describe("a caller that was compiled against another parameter list", () => {
  const library = (more: string) =>
    `package shop\nclass Desk @JvmOverloads constructor(val floor: Int = 0${more}) { @JvmOverloads fun lend(days: Int = 7${more}) = days }`;
  const [older, newer] = [library(""), library(', note: String = ""')];
  let folder: string;
  let stdlib: string;

  async function compile(name: string, ...texts: string[]) {
    const sources = texts.map((text, i) => {
      writeFileSync(join(folder, `${name}${i}.kt`), text);
      return join(folder, `${name}${i}.kt`);
    });
    const { ok, stderr } = await kotlinc(NEWEST_KOTLIN, [
      "-no-stdlib",
      "-cp",
      stdlib,
      "-d",
      join(folder, name),
      ...sources,
    ]);
    assert.ok(ok, stderr);
  }

  before(async () => {
    folder = mkdtempSync(join(tmpdir(), "ktlens-traces-"));
    stdlib = await kotlinJar(NEWEST_KOTLIN, "kotlin-stdlib");
    await compile("Old", older, "fun main() { shop.Desk(1).lend() }", "fun main() { shop.Desk() }");
    await compile("New", newer);
  });
  after(() => rmSync(folder, { recursive: true }));

  for (const [main, site] of [
    ["Old1Kt", "Desk.lend"],
    ["Old2Kt", "Desk.<init>"],
  ]) {
    it(`is explained for ${site}, which @JvmOverloads does not save`, async () => {
      const { trace } = await runMain(main, [join(folder, "New"), join(folder, "Old")], [stdlib]);
      const { leads, causes } = summaryOf(newer, trace);
      assert.deepEqual(leads, [`no rule plain ${site}`], trace);
      assert.match(causes, /compiled against another parameter list/);
    });
  }
});
