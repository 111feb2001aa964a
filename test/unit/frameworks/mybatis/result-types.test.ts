import assert from "node:assert/strict";
import { autoMappingsOf } from "../../../../server/src/frameworks/mybatis/results/result-types";
import { symbolsIn } from "../../../../server/src/store/symbols";
import { projectOf } from "../../../support/project";
import { join, mapperXml } from "../../rules/mybatis/fixtures";

const MODEL = `
  //- Model.kt
  package shop
  open class Book(val author: Author) { class Page }
  class Novel
  class Author
  typealias Volume = Book`;

/** The classes whose constructors MyBatis has to choose. */
function built(...pieces: string[]) {
  const classes = projectOf(join(MODEL, ...pieces))
    .sources()
    .flatMap((file) => symbolsIn(file, "class"));
  return classes.filter((symbol) => autoMappingsOf(symbol).length > 0).map(({ name }) => name);
}

const kotlin = (members: string, header = "interface BookMapper") =>
  `//- BookMapper.kt\npackage shop\nimport org.apache.ibatis.annotations.*\n${header} {\n${members}\n}`;

const java = (members: string) =>
  `//- BookMapper.java\npackage shop;\nimport java.util.*;\nimport org.apache.ibatis.annotations.*;\ninterface BookMapper {\n${members}\n}`;

function cases(wrap: (text: string) => string, table: Record<string, string[]>) {
  for (const [text, expected] of Object.entries(table)) {
    it(`${text.replace(/\s+/g, " ")} builds ${expected.join(" and ") || "nothing"}`, () =>
      assert.deepEqual(built(wrap(text)), expected));
  }
}

describe("result types of a Kotlin select", () =>
  cases((signature) => kotlin(`@Select("") ${signature}`), {
    "fun f(): Book?": ["Book"],
    "fun f(): Volume": ["Book"],
    "fun f(): MutableSet<Book.Page>": ["Page"],
    "fun f(): Array<Book>": ["Book"],
    "fun f(): java.util.Optional<Book>": ["Book"],
    "fun f(): org.apache.ibatis.cursor.Cursor<Book>": ["Book"],
    "fun f(): com.baomidou.mybatisplus.core.metadata.IPage<Book>": ["Book"],
    '@MapKey("id") fun f(): Map<Author, Book>': ["Book"],
    "@ResultType(Book::class) fun f(author: Author)": ["Book"],
    "fun f(): Map<String, Book>": [],
    "fun f(): Sequence<Book>": [],
    "fun f(): List<List<Book>>": [],
    "suspend fun f(): Book": [],
    '@Results(Result(property = "a", column = "a")) fun f(): Book': ["Book"],
    '@Arg(column = "a") fun f(): Book': [],
    '@ConstructorArgs(value = [Arg(column = "a")]) fun f(): Book': [],
    '@ResultMap("elsewhere") fun f(): Book': [],
    '@TypeDiscriminator(column = "k", cases = [Case(value = "n", type = Novel::class)]) fun f(): Book': [
      "Book",
      "Novel",
    ],
    '@TypeDiscriminator(column = "k", cases = [Case(value = "n", type = Novel::class, constructArgs = [Arg()])]) fun f(): Book':
      ["Book"],
  }));

describe("result types of a Java select", () =>
  cases((signature) => java(`@Select("") ${signature};`), {
    "List<Book> f()": ["Book"],
    "Book[] f()": ["Book"],
    "@ResultType(Book.class) void f()": ["Book"],
    "List<? extends Book> f()": [],
    '@ConstructorArgs({ @Arg(column = "a") }) Book f()': [],
  }));

describe("result types in XML", () => {
  const CONSTRUCTOR = `<constructor><arg column="a"/></constructor>`;
  const map = (content: string, id = "m", more = "") =>
    `<resultMap id="${id}" type="shop.Book" ${more}>${content}</resultMap>`;
  const used = (id: string) => `<select id="s" resultMap="${id}"/>`;
  cases(mapperXml, {
    '<select id="s" resultType="shop.Book$Page" parameterType="shop.Book"/>': ["Page"],
    '<select id="s" resultType="shop.Book.Page"/>': [],
    '<select id="s" resultType="shop.Volume"/>': [],
    '<insert id="i"><selectKey resultType="shop.Author"/></insert>': ["Author"],
    [map(`<result property="a" javaType="shop.Author"/>`)]: ["Book"],
    [map(`<association property="author"/>`)]: ["Book", "Author"],
    [map(`<association property="author" javaType="shop.Author" select="other"/>`)]: ["Book"],
    [map(`${CONSTRUCTOR}<collection property="p" javaType="list" ofType="shop.Novel"/>`)]: ["Novel"],
    [map(`<discriminator><case value="n" resultType="shop.Novel"/></discriminator>`)]: ["Book", "Novel"],
    [map(`${CONSTRUCTOR}<discriminator><case value="n" resultType="shop.Novel"/></discriminator>`)]: [],
    [map(`<constructor><arg resultMap="a"/></constructor>`) + `<resultMap id="a" type="shop.Author"/>`]: ["Author"],
    [map("", "m", `autoMapping="false"`)]: [],
    [map(CONSTRUCTOR, "base") + map("", "m", `extends="shop.BookMapper.base"`) + used("m")]: [],
    [map("", "base") + map(CONSTRUCTOR, "m", `extends="base"`) + used("m")]: [],
    [map("", "base") + map(CONSTRUCTOR, "m", `extends="base"`) + used("base")]: ["Book"],
    [map("", "m", `extends="unseen.Mapper.base"`)]: [],
    [map("", "m", `extends="m"`)]: [],
  });
});

describe("result types", () => {
  it("come from the mapper's method where XML states none", () =>
    assert.deepEqual(built(kotlin("fun all(): List<Book>"), mapperXml(`<select id="all"/>`)), ["Book"]));

  it("come from a provider's method, and from a named result map", () => {
    assert.deepEqual(built(kotlin("@SelectProvider(Sql::class) fun f(): Book")), ["Book"]);
    assert.deepEqual(built(kotlin("", `@NamedResultMap(id = "m", javaType = Novel::class) interface M`)), ["Novel"]);
  });

  it("are resolved against each mapper that inherits a generic method", () =>
    assert.deepEqual(
      built(
        kotlin(`@Select("") fun all(): List<T>`, "interface Finder<T>"),
        "//- Middle.java\npackage shop;\ninterface Middle<K, E> extends Finder<E> {}",
        "//- Novels.kt\npackage shop\ninterface Novels : Middle<Author, Novel>",
      ),
      ["Novel"],
    ));

  it("come from MyBatis-Plus, through the workspace's own base mappers", () =>
    assert.deepEqual(
      built(
        "//- Base.kt\npackage shop\nimport com.baomidou.mybatisplus.core.mapper.BaseMapper as Plus\ninterface Base<T> : Plus<T>",
        "//- Novels.java\npackage shop;\ninterface Novels extends Base<Novel> {}",
      ),
      ["Novel"],
    ));

  it("follow a MyBatis-Plus table's result map", () =>
    assert.deepEqual(
      built(
        `//- Row.kt\npackage shop\n@com.baomidou.mybatisplus.annotation.TableName(resultMap = "m") class Row`,
        kotlin("", "interface BookMapper : com.baomidou.mybatisplus.core.mapper.BaseMapper<Row>"),
        mapperXml(`<resultMap id="m" type="shop.Row"><constructor><arg column="a"/></constructor></resultMap>`),
      ),
      [],
    ));

  it("do not come from another library's annotations", () =>
    assert.deepEqual(
      built(kotlin(`@Select("") fun f(): Book`).replace("\ninterface", "\nimport jdbi.Select\ninterface")),
      [],
    ));

  it("leave out a class with a type handler", () =>
    assert.deepEqual(
      built(
        kotlin(`@Select("") fun f(): Book\n@Select("") fun g(): Novel\n@Select("") fun h(): Author`),
        `//- Handlers.kt\npackage shop\nimport org.apache.ibatis.type.*
         abstract class Json<T> : BaseTypeHandler<T>()
         class BookHandler : Json<Book>()
         @MappedTypes(Novel::class) class AnyHandler : Json<Any>()`,
      ),
      ["Author"],
    ));

  it("leave out everything where auto-mapping is off, unless a map turns it on", () =>
    assert.deepEqual(
      built(
        mapperXml(`<select id="s" resultType="shop.Book"/><resultMap id="m" type="shop.Novel" autoMapping="true"/>`),
        "//- application.yml\nmybatis.configuration.auto-mapping-behavior: none",
      ),
      ["Novel"],
    ));

  it("carry the columns of each query that uses a map, across files and through fragments", () => {
    const project = projectOf(
      join(
        MODEL,
        kotlin(`@Select("select a,", "b from t") @ResultMap("m") fun f(): Book`),
        mapperXml(
          `<resultMap id="m" type="shop.Book"/><resultMap id="unused" type="shop.Book"/><sql id="c">c, d</sql>`,
        ),
        `//- Other.xml\n<mapper namespace="other">
           <select id="s" resultMap="shop.BookMapper.m">select <include refid="shop.BookMapper.c"/>, e from t <where/></select>
           <select id="t" resultMap="shop.BookMapper.m">select a <if test="b">, b</if> from t</select>
           <sql id="loop"><include refid="loop"/><include refid="loop"/></sql>
           <select id="u" resultMap="shop.BookMapper.m">select <include refid="loop"/> from t</select>
         </mapper>`,
      ),
    );
    const [book] = project.sources().flatMap((file) => symbolsIn(file, "class").filter(({ name }) => name === "Book"));
    assert.deepEqual(
      autoMappingsOf(book).map(({ columns }) => columns),
      [["a", "b"], ["c", "d", "e"], undefined, undefined],
    );
  });
});

describe("registered type handlers", () => {
  const ALL = kotlin('@Select("select json from books") fun all(): List<Book>');
  const setup = (code: string) => `//- Setup.kt\npackage shop\nimport org.apache.ibatis.session.*\n${code}`;
  const config = (type: string) =>
    `//- config.xml\n<configuration><typeAliases><package name="shop"/></typeAliases><typeHandlers><typeHandler javaType="${type}" handler="lib.Json"/></typeHandlers></configuration>`;

  for (const [title, registration] of Object.entries({
    "in XML": config("shop.Book"),
    "in XML, by an alias": config("book"),
    "with the registry": setup("fun Configuration.f() = typeHandlerRegistry.register(Book::class.java, lib.Json())"),
    "as a bean": setup("fun handler() = lib.JacksonTypeHandler(Book::class.java)"),
  })) {
    it(`take over a class ${title}`, () => assert.deepEqual(built(ALL, registration), []));
  }

  it("leave other classes alone", () => assert.deepEqual(built(ALL, config("shop.Author")), ["Book"]));
});
