import assert from "node:assert/strict";
import { outcomesOf } from "../outcomes";
import { BY_NAME, JAVA_PARAMETERS, join, mapperXml, select } from "./fixtures";

const RULE = "mybatis-constructor-mapping";
const { findings, flagged, offered, fixed } = outcomesOf(RULE);

const BOOK = "(val id: Long, val title: String)";
const project = (book: string, ...others: string[]) =>
  join(`//- Book.kt\npackage shop\nimport org.apache.ibatis.annotations.*\ndata class Book${book}`, ...others);
const selecting = (columns: string, book = BOOK, ...others: string[]) =>
  project(book, mapperXml(select(columns)), ...others);
const messageFor = (fixture: string) =>
  findings(fixture)
    .map(({ message }) => message)
    .join();

describe(`${RULE} on select lists`, () => {
  const NAMES = "(val firstName: String, val lastName: String)";
  const UNDERSCORES = "//- application.properties\nmybatis.configuration.map-underscore-to-camel-case=true";

  for (const [title, fixture, expected] of [
    [
      "another order",
      selecting("b.title, b.id"),
      /^MyBatis cannot build `Book` from the rows of `all`.*`title` goes to `id`/,
    ],
    [
      "another order beside a default",
      selecting("title, id", '(val id: Long, val title: String = "")'),
      /goes to `id`/,
    ],
    [
      "texts that stay swapped",
      selecting("last_name, first_name", NAMES),
      /^`Book.firstName` gets the value of another column/,
    ],
    ["too few columns", selecting("id"), /lists 1 column and the constructor takes 2/],
    ["a missing name", selecting("id, name", BOOK, BY_NAME, JAVA_PARAMETERS), /no column for `title`/],
  ] as const) {
    it(`flags ${title}`, () => assert.match(messageFor(fixture), expected));
  }

  for (const [title, fixture] of Object.entries({
    "the same order": selecting("id, title, shelf"),
    "columns of other names": selecting("book_id, name"),
    "a list out of sight": selecting("*"),
    "mapping by name": selecting("title, id", BOOK, BY_NAME),
    "a swap that is repaired by name": selecting("last_name, first_name", NAMES, UNDERSCORES),
    "a no-argument constructor": selecting("title, id", '(val id: Long = 0, val title: String = "")'),
  })) {
    it(`is silent for ${title}`, () => assert.deepEqual(flagged(fixture), []));
  }

  it("reorders the columns in their own layout", () =>
    assert.match(
      fixed("order", selecting("distinct b.name as title,\n  b.id,\n  shelf")),
      /select distinct b\.id,\n {2}b\.name as title,\n {2}shelf from/,
    ));

  it("leaves a query that rests on the order", () => {
    assert.deepEqual(offered(selecting("title, id").replace("from book", "from book order by 2")), []);
    assert.deepEqual(offered(selecting("upper(title) as title, id")), []);
  });

  it("reports two marked constructors by itself", () => {
    const fixture = selecting(
      "*",
      ` @AutomapConstructor constructor(val id: Long, val n: Int = 0) { @AutomapConstructor constructor(s: String) : this(0) }`,
    );
    assert.match(messageFor(fixture), /`@AutomapConstructor` twice/);
    assert.deepEqual(outcomesOf("mybatis-default-args").flagged(fixture), []);
  });
});

describe(`${RULE} on listed arguments`, () => {
  const xml = (type: string, book: string) =>
    project(
      book,
      mapperXml(
        `<resultMap id="row" type="shop.Book"><constructor><arg column="n" javaType="${type}"/></constructor></resultMap>`,
      ),
    );
  const annotated = (literal: string, book: string) =>
    project(
      `${book}\ninterface Books { @Select("select n from b") @Arg(column = "n", javaType = ${literal}) fun one(): Book }`,
    );

  it("names the primitive in XML", () => {
    for (const type of ["int", "Integer", "java.lang.Integer"])
      assert.match(fixed("javaType", xml(type, "(val n: Int)")), /"_int"/);
  });

  it("names the wrapper in Kotlin", () =>
    assert.match(fixed("javaType", annotated("Long::class", "(val n: Long?)")), /java\.lang\.Long::class/));

  it("names the primitive in Java", () => {
    const java =
      '//- Books.java\npackage shop;\nimport org.apache.ibatis.annotations.*;\ninterface Books { @Select("select n from b") @Arg(column = "n", javaType = Long.class) Book one(); }';
    assert.match(fixed("javaType", project("(val n: Long)", java)), /= long\.class/);
  });

  it("is silent where some constructor fits", () => {
    assert.deepEqual(flagged(xml("int", "(val n: Int?)")), []);
    assert.deepEqual(flagged(xml("int", "(val n: Int) { constructor(n: Int?) : this(n ?: 0) }")), []);
    assert.deepEqual(flagged(annotated("Long::class", "(val n: Long)")), []);
  });
});
