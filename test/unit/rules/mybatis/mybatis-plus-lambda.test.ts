import assert from "node:assert/strict";
import { outcomesOf } from "../outcomes";
import { dependency, gradle } from "./fixtures";

const RULE = "mybatis-plus-lambda";
const { flagged, offered, fixed } = outcomesOf(RULE);

const IMPORTS = ["core.conditions.query.*", "core.toolkit.Wrappers", "extension.kotlin.KtQueryWrapper"].map(
  (name) => `import com.baomidou.mybatisplus.${name}`,
);

const project = (code: string, version = "3.5.9") =>
  [
    "//- src/main/kotlin/Books.kt\npackage shop",
    ...IMPORTS,
    `class Book(var title: String, var stock: Int)\n${code}`,
    gradle("2.2.0", dependency(`com.baomidou:mybatis-plus:${version}`)),
  ].join("\n");
const body = (code: string) => project(`class Books : lib.Service() {\nfun f() { ${code} }\n}`);

describe(RULE, () => {
  for (const code of [
    'LambdaQueryWrapper<Book>().eq(Book::title, "a").or().gt(Book::stock, 1)',
    'val query = Wrappers.lambdaQuery(Book::class.java); query.eq(Book::title, "a"); query.orderByAsc(Book::stock)',
    'lambdaUpdate().set(Book::title, "a").update()',
    "QueryWrapper<Book>().lambda().select(Book::title)",
    'LambdaQueryWrapper<Book>().apply { like(true, Book::title, "a") }',
    'LambdaQueryWrapper<Book>().and { inner -> inner.eq(Book::title, "a") }',
  ]) {
    it(`flags, once, ${code}`, () => assert.deepEqual(flagged(body(code)), ["Book::title"]));
  }

  for (const code of [
    'QueryWrapper<Book>(); KtQueryWrapper(Book::class.java).eq(Book::title, "a")',
    "lambdaQuery().list().groupBy(Book::title)",
    'lambdaQuery().`in`("title", books.map(Book::title))',
  ]) {
    it(`is silent on ${code}`, () => assert.deepEqual(flagged(body(code)), []));
  }

  it("follows a wrapper through the project's own functions", () => {
    const builder = "fun <T> where(block: LambdaQueryWrapper<T>.() -> Unit) = LambdaQueryWrapper<T>().apply(block)";
    const uses =
      'val some = where<Book> { eq(Book::title, "a") }\nfun LambdaQueryWrapper<Book>.inStock() = gt(Book::stock, 0)';
    assert.deepEqual(flagged(project(`${builder}\n${uses}`)), ["Book::title", "Book::stock"]);
  });

  it("is silent on a function of the project's own, and from 3.5.17", () => {
    const use = 'fun f() = lambdaQuery().eq(Book::title, "a")';
    assert.deepEqual(flagged(project(`fun lambdaQuery() = KtQueryWrapper(Book::class.java)\n${use}`)), []);
    assert.deepEqual(flagged(project(use, "3.5.17")), []);
  });

  it("swaps the wrapper for its Kotlin twin", () => {
    const twinOf = (wrapper: string) =>
      /fun f\(\) \{ (.*)\.eq/.exec(fixed("Kotlin wrapper", body(`${wrapper}.eq(Book::title, "a")`)))?.[1];
    assert.equal(twinOf("LambdaQueryWrapper<Book>()"), "KtQueryWrapper(Book::class.java)");
    assert.equal(twinOf("QueryWrapper<Book>().lambda()"), "KtQueryWrapper(Book::class.java)");
    assert.equal(twinOf("Wrappers.lambdaUpdate(Book::class.java)"), "KtUpdateWrapper(Book::class.java)");
    assert.equal(twinOf("this.lambdaQuery()"), "this.ktQuery()");
  });

  it("keeps a wrapper whose type is stated", () =>
    assert.deepEqual(
      offered(project('fun f(): LambdaQueryWrapper<Book> = LambdaQueryWrapper<Book>().eq(Book::title, "a")')),
      [],
    ));
});
