import assert from "node:assert/strict";
import { fixAll, type FixOptions } from "../../../server/src/analysis/fix-all";
import { applyEdits } from "../../../server/src/fixes/edits/edit";
import { projectOf, ROOT } from "../../support/project";
import { findingsOf } from "../../support/rules";

/** Each of its two findings has a safe fix. */
const CATALOG = `import org.springframework.transaction.annotation.Transactional

open class Catalog {
    @Transactional
    open fun search(limit: Int = 20) {}

    @Transactional
    open fun restock(count: Int = 1) {}
}
`;
const FIXED_CATALOG = CATALOG.replaceAll("    @", "    @JvmOverloads\n    @");

/** Its finding has only unsafe fixes. */
const CUSTOMER = "import jakarta.persistence.*\n\n@Entity\ndata class Customer(@Id var id: Long? = null)\n";

/** The finding is in the Java file, and its fix edits the Kotlin file. */
const JAVA_CALL = {
  "Till.java": "class Till {\n    int total(Prices prices) { return prices.gross(10); }\n}\n",
  "Prices.kt": "class Prices {\n    fun gross(net: Int, tax: Int = 7): Int = net + tax\n}\n",
};

const handler = (parameter: string) => `import org.springframework.web.bind.annotation.*

@RestController
class Books {
    @JvmOverloads
    @GetMapping("/books")
    fun list(@RequestParam ${parameter}): String = "books"
}
`;

const relative = (path: string) => path.slice(ROOT.length);

function fix(files: Record<string, string>, options: FixOptions = {}, named = Object.keys(files)) {
  const project = projectOf(Object.entries(files));
  const paths = named.map((name) => ROOT + name);
  const result = fixAll(project, paths, options);
  const texts = Object.fromEntries(result.files.map(({ path, after }) => [relative(path), after]));
  const applied = result.applied.map(({ rule, path }) => `${relative(path)} ${rule}`);
  return { project, result, texts, applied };
}

describe("fixing all", () => {
  it("applies only the safe fixes by default", () =>
    assert.deepEqual(fix({ "Catalog.kt": CATALOG, "Customer.kt": CUSTOMER }).texts, { "Catalog.kt": FIXED_CATALOG }));

  it("applies the others too when asked, and leaves nothing to find", () => {
    const { texts, applied } = fix({ "Catalog.kt": CATALOG, "Customer.kt": CUSTOMER }, { unsafe: true });
    assert.equal(texts["Catalog.kt"], FIXED_CATALOG);
    assert.match(texts["Customer.kt"], /override fun equals/);
    assert.equal(applied.at(-1), "Customer.kt jpa-data-class");
    assert.deepEqual(findingsOf(projectOf(Object.entries(texts))), []);
  });

  it("gives several fixes in one file as one list of edits to the original text", () => {
    const { result, applied } = fix({ "Catalog.kt": CATALOG });
    assert.deepEqual(applied, ["Catalog.kt annotated-default-args", "Catalog.kt annotated-default-args"]);
    const [{ before, after, edits }] = result.files;
    assert.deepEqual([before, after, applyEdits(before, edits)], [CATALOG, FIXED_CATALOG, FIXED_CATALOG]);
  });

  it("goes on past a finding that it may not fix", () => {
    const entity = "@jakarta.persistence.Entity\ndata class Customer(@jakarta.persistence.Id var id: Long? = null)\n\n";
    const withEntity = (text: string) => text.replace("open class", `${entity}open class`);
    const { project, texts } = fix({ "All.kt": withEntity(CATALOG) });
    assert.equal(findingsOf(project)[0].rule, "jpa-data-class");
    assert.deepEqual(texts, { "All.kt": withEntity(FIXED_CATALOG) });
  });

  it("fixes only the findings of the files and rules that are named", () => {
    const files = { "Catalog.kt": CATALOG, "Customer.kt": CUSTOMER };
    const expected = ["Customer.kt jpa-data-class"];
    assert.deepEqual(fix(files, { unsafe: true }, ["Customer.kt"]).applied, expected);
    assert.deepEqual(fix(files, { unsafe: true, rules: new Set(["jpa-data-class"]) }).applied, expected);
  });

  it("edits another file than the finding's, and names both", () => {
    const { result, texts } = fix(JAVA_CALL, {}, ["Till.java"]);
    assert.deepEqual(texts, { "Prices.kt": JAVA_CALL["Prices.kt"].replace("fun", "@JvmOverloads\n    fun") });
    assert.deepEqual(
      result.applied.map(({ path, paths }) => [path, paths]),
      [[`${ROOT}Till.java`, [`${ROOT}Prices.kt`]]],
    );
  });

  it("leaves out a fix that needs a file which it may not edit, and applies the rest", () => {
    const mayEdit = (path: string) => relative(path) !== "Prices.kt";
    assert.deepEqual(fix({ ...JAVA_CALL, "Catalog.kt": CATALOG }, { mayEdit }).texts, { "Catalog.kt": FIXED_CATALOG });
  });

  it("leaves alone the findings that are not wanted", () => {
    const wanted = ({ severity }) => severity !== "info";
    const { applied } = fix({ "Catalog.kt": CATALOG, "Customer.kt": CUSTOMER }, { unsafe: true, wanted });
    assert.deepEqual(applied, ["Customer.kt jpa-data-class"]);
  });

  it("tries the next fix where the first leaves a finding behind", () => {
    const { result, texts } = fix({ "Books.kt": handler("page: Int = 1") });
    assert.deepEqual(
      result.applied.map(({ title }) => title),
      ["Write the overloads out"],
    );
    assert.deepEqual(findingsOf(projectOf(Object.entries(texts))), []);
  });

  it("settles for a milder finding where no fix clears it", () => {
    const { result, texts } = fix({ "Books.kt": `${handler("page: Int = 1")}\nval action = Books::list\n` });
    assert.deepEqual(
      result.applied.map(({ title }) => title),
      ["Remove `@JvmOverloads`"],
    );
    assert.deepEqual(
      findingsOf(projectOf(Object.entries(texts))).map(({ severity }) => severity),
      ["info"],
    );
  });

  it("does not apply together two fixes that are harmless only alone", () => {
    const twins = CATALOG.replace("restock(count: Int = 1)", 'search(text: String = "")');
    assert.equal(fix({ "Catalog.kt": twins }).texts["Catalog.kt"].match(/@JvmOverloads/g)?.length, 1);
  });

  it("changes a file as often for many findings as for few, and adds their import once", () => {
    const changesFor = (count: number) => {
      const mappers = Array.from(
        { length: count },
        (_, i) => `    @Select("select #{a}, #{b}") fun f${i}(a: Int, b: Int): Int`,
      );
      const text = `import org.apache.ibatis.annotations.Select\n\ninterface Sums {\n${mappers.join("\n")}\n}\n`;
      const build =
        'plugins { kotlin("jvm") version "2.1.21" }\ndependencies { implementation("org.mybatis:mybatis:3.5.19") }';
      const project = projectOf(Object.entries({ "build.gradle.kts": build, "src/main/kotlin/Sums.kt": text }));
      let changes = 0;
      project.onChange(() => changes++);
      const { applied, files } = fixAll(project, [`${ROOT}src/main/kotlin/Sums.kt`]);
      assert.equal(applied.length, count);
      assert.equal(files[0].after.match(/import .*Param/g)?.length, 1);
      return changes;
    };
    assert.equal(changesFor(40), changesFor(2));
  });

  it("leaves the project as it was", () => {
    const files = { ...JAVA_CALL, "Catalog.kt": CATALOG, "Customer.kt": CUSTOMER };
    const { project, result } = fix(files, { unsafe: true });
    assert.equal(result.files.length, 3);
    assert.deepEqual(Object.fromEntries(project.sources().map(({ path, text }) => [relative(path), text])), files);
    assert.equal(findingsOf(project).length, result.applied.length);
  });

  it("leaves the project as it was when an error ends the work", () => {
    const project = projectOf(Object.entries({ "Catalog.kt": CATALOG, "Customer.kt": CUSTOMER }));
    const path = `${ROOT}Catalog.kt`;
    const mayEdit = () => project.file(path)?.text === CATALOG || assert.fail("after the first fix");
    assert.throws(
      () => fixAll(project, [path, `${ROOT}Customer.kt`], { mayEdit, unsafe: true }),
      /after the first fix/,
    );
    assert.equal(project.file(path)?.text, CATALOG);
  });
});
