import assert from "node:assert/strict";
import { projectOf } from "../../../support/project";
import { checkFindings, checkFix, checkNoFix, findingsOf } from "../../../support/rules";
import { BY_NAME, dependency, gradle, JAVA_PARAMETERS, join, mapperXml, select } from "./fixtures";

const RULE = "mybatis-default-args";
const ALL = mapperXml(select());

/** Book.kt, with the marker under the class's name. */
function book(declaration: string, severity?: string) {
  const lines = join(declaration).split("\n");
  const at = lines.findIndex((line) => /class Book\b/.test(line));
  const marker = `//${" ".repeat(lines[at].search(/(?<=class )Book\b/) - 2)}^^^^ ${severity} ${RULE}`;
  if (severity) lines.splice(at + 1, 0, marker);
  return ["//- Book.kt", "package shop", "", ...lines].join("\n");
}

const BOOK = "data class Book(val title: String, val stock: Int = 0)";
const IMPORT = "import org.apache.ibatis.annotations.AutomapConstructor\n\n";
const BOOK_ID = "//- BookId.kt\npackage shop\n@JvmInline value class BookId(val value: Long)";

const check = (...pieces: string[]) => checkFindings(join(...pieces), RULE);

describe(RULE, () => {
  it("is an error by name, and points at the query and the setting", () => {
    const [finding] = check(book(BOOK, "error"), ALL, BY_NAME);
    assert.match(finding.message, /^MyBatis cannot build `Book` from any row\. Default arguments give/);
    assert.match(finding.message, /the class 'shop\.Book' has multiple constructors/);
    assert.deepEqual(
      finding.related.map(({ path, message }) => `${path}: ${message}`),
      [
        "/project/BookMapper.xml: `all` builds `Book`",
        "/project/application.properties: Mapping by name is turned on here",
      ],
    );
  });

  it("is a warning by position", () => {
    const [finding] = check(book(BOOK, "warning"), ALL);
    assert.match(finding.message, /exactly 2 columns.*No constructor found in shop\.Book matching/);
  });

  it("is an info where every query lists that many columns", () => {
    check(book(BOOK, "info"), mapperXml(select("title, count(*) as stock")));
    check(book(BOOK, "warning"), mapperXml(select("title, stock") + select().replace("all", "more")));
    check(book(BOOK, "error"), mapperXml(select("title, stock")), BY_NAME);
  });

  it("names a query that lists another number", () => {
    const [finding] = check(book(BOOK, "warning"), mapperXml(select("title")));
    assert.match(finding.message, /`all` lists 1,/);
  });

  it("stays a warning where only a profile maps by name, whatever the columns", () =>
    check(
      book(BOOK, "warning"),
      mapperXml(select("title, stock")),
      BY_NAME.replace("application", "application-prod"),
    ));

  it("lets each @JvmOverloads constructor serve its own column count", () => {
    const overloaded = BOOK.replace("Book", "Book @JvmOverloads constructor");
    check(book(overloaded, "info"), mapperXml(select("title")));
    check(book(overloaded, "error"), mapperXml(select("title")), BY_NAME);
  });

  it("is an error where @JvmOverloads copies the mark, except on a MyBatis that takes the first", () => {
    const both = IMPORT + BOOK.replace("Book", "Book @JvmOverloads @AutomapConstructor constructor");
    check(book(both, "error"), ALL);
    check(book(both, "warning"), ALL, gradle("2.2.0", dependency("org.mybatis:mybatis:3.5.9")));
  });

  it("counts the constructor that a value-class parameter adds", () => {
    check(book("class Book(val id: BookId)", "error"), BOOK_ID, ALL, BY_NAME);
    check(book("class Book(val copies: UInt)", "warning"), ALL);
    check(book("import shop.BookId as Key\nclass Book(val id: Key)", "warning"), BOOK_ID, ALL);
    check(book(`${IMPORT}class Book @AutomapConstructor constructor(val id: BookId)`, "error"), BOOK_ID, ALL);
  });

  it("knows where all defaults give no no-argument constructor", () => {
    check(book("class Book private constructor(val stock: Int = 0)", "warning"), ALL);
    check(book('class Book(val title: String) { constructor(stock: Int = 0) : this("") }', "warning"), ALL);
  });

  it("reads a pasted snippet", () =>
    checkFindings(`
      data class User(val name: String, val role: String = "user")
      //         ^^^^ warning mybatis-default-args
      @Mapper interface Users { @Select("select * from users") fun all(): List<User> }`));

  for (const [name, declaration] of Object.entries({
    "no defaults": "class Book(val title: String)",
    "all defaults": `class Book(val title: String = "", val stock: Int = 0)`,
    "a written no-argument constructor": `${BOOK} { private constructor() : this("") }`,
    "one marked constructor": IMPORT + BOOK.replace("Book", "Book @AutomapConstructor constructor"),
    "a mark under an alias": `import org.apache.ibatis.annotations.AutomapConstructor as Auto\nclass Book @Auto constructor(val a: Int, val b: Int = 0)`,
    "several written constructors": `class Book(val title: String) { constructor(id: Int) : this("$id") }`,
    "an abstract class": "abstract class Book(val title: String, val stock: Int = 0)",
    "an enum": 'enum class Book(val title: String, val stock: Int = 0) { EMMA("Emma") }',
    "an annotation that an unseen no-arg plugin may know": `annotation class NoArg\n@NoArg ${BOOK}`,
  })) {
    it(`is silent with ${name}`, () => check(book(declaration), ALL, BY_NAME));
  }

  it("is not silenced by another library's @AutomapConstructor", () =>
    check(
      book(
        `import other.AutomapConstructor\nclass Book @AutomapConstructor constructor(val a: Int, val b: Int = 0)`,
        "warning",
      ),
      ALL,
    ));

  it("follows the no-arg plugin", () => {
    const plugin = `//- build.gradle.kts\nplugins { kotlin("jvm") version "2.2.0"; kotlin("plugin.noarg") version "2.2.0" }`;
    check(book(`annotation class Row\n@Row ${BOOK}`), ALL, `${plugin}\nnoArg { annotation("shop.Row") }`);
    check(book(`annotation class Row\n@Row ${BOOK}`, "warning"), ALL, gradle("2.2.0"));
  });

  it("with no build, suspects the no-arg plugin only behind an annotation that may be meant for it", () => {
    check(book(`@com.fasterxml.jackson.annotation.JsonInclude\n${BOOK}`, "warning"), ALL);
    check(book(`@com.acme.NoArg\n${BOOK}`), ALL);
  });

  it("takes an alias that is registered out of sight, where the method returns a class of that name", () => {
    const mapper = "//- BookMapper.kt\npackage shop\ninterface BookMapper { fun all(): List<Book> }";
    const aliased = (alias: string) => mapperXml(select().replace("shop.Book", alias));
    check(book(BOOK, "warning"), mapper, aliased("book"));
    check(book(BOOK), mapper, aliased("Novel"));
    check(book(BOOK), aliased("book"));
  });

  it("is silent on a class that nothing maps", () => check(book(BOOK), BY_NAME));
});

describe(`${RULE}: the secondary constructor`, () => {
  const MOVE = "Move the defaults to a secondary constructor";
  const ADD = "Add a secondary constructor";
  const fixes = (title: string, before: string, after: string, ...more: string[]) =>
    checkFix(title, join(book(before), ALL, ...more), book(IMPORT + join(after)));
  const TWO = `data class Book(val title: String, val stock: Int = 0, val shelf: String = "new")`;
  const calls = (code: string) => `//- Calls.kt\npackage other\nimport shop.Book as B\n${code}`;

  it("takes over the defaults", () => {
    const fix = fixes(
      MOVE,
      BOOK,
      `
      data class Book(val title: String, val stock: Int) {
          @AutomapConstructor
          constructor(title: String) : this(title, 0)
      }`,
    );
    assert.equal(fix.safe, false);
  });

  it("takes over several where each call passes all of them or none", () =>
    fixes(
      MOVE,
      TWO,
      `
      data class Book(val title: String, val stock: Int, val shelf: String) {
          @AutomapConstructor
          constructor(title: String) : this(title, 0, "new")
      }`,
      calls(`val books = listOf(B("a"), B(shelf = "s", title = "b", stock = 1).copy(stock = 2))`),
    ));

  for (const [name, code] of Object.entries({
    "a positional call passes some": `val book = B("a", 1)`,
    "a named call passes some": `fun make() = run { shop.Book("a", shelf = "s") }`,
    "a call cannot be read": `enum class Kind { A { fun make() = B("a", 1) } }`,
  })) {
    it(`leaves the defaults in place where ${name}`, () =>
      fixes(
        ADD,
        TWO,
        `
        ${TWO} {
            @AutomapConstructor
            constructor(title: String) : this(title = title, stock = 0)
        }`,
        calls(code),
      ));
  }

  it("leaves them where a subclass, a serialiser, another default or a comment needs them", () => {
    for (const declaration of [
      `${TWO.replace("data", "open")}\nclass Novel : Book { constructor() : super("a", 1) }`,
      `@kotlinx.serialization.Serializable ${BOOK}`,
      "class Book(val title: String, val stock: Int = 0, val ordered: Int = stock)",
      "class Book(val title: String, val stock: Int /* copies */ = 0)",
    ]) {
      const [finding] = findingsOf(projectOf(join(book(declaration), ALL, gradle("2.2.0"))));
      assert.ok(finding.fixes()[0].title.startsWith(ADD), declaration);
    }
  });

  it("writes out what @JvmOverloads gave Java", () =>
    fixes(
      MOVE,
      TWO.replace("Book", "Book @JvmOverloads constructor"),
      `
      data class Book(val title: String, val stock: Int, val shelf: String) {
          constructor(title: String, stock: Int) : this(title, stock, "new")

          @AutomapConstructor
          constructor(title: String) : this(title, 0, "new")
      }`,
      calls(`val book = B("a", 1)`),
    ));

  it("unwraps a value class", () =>
    fixes(
      ADD,
      "class Book internal constructor(val id: BookId, val stock: Int = 0)",
      `
      class Book internal constructor(val id: BookId, val stock: Int = 0) {
          @AutomapConstructor
          internal constructor(id: Long) : this(id = BookId(id), stock = 0)
      }`,
      BOOK_ID,
    ));

  it("takes a leading default by name, and names the parameters where the build may not", () =>
    checkFix(
      MOVE,
      join(book("class Book(val id: Long? = null, val `in`: String)"), ALL, BY_NAME),
      book(`
        import org.apache.ibatis.annotations.AutomapConstructor
        import org.apache.ibatis.annotations.Param

        class Book(val id: Long?, val \`in\`: String) {
            @AutomapConstructor
            constructor(@Param("in") \`in\`: String) : this(null, \`in\`)
        }`),
    ));

  it("breaks a long line", () =>
    fixes(
      MOVE,
      "class Book(val internationalStandardBookNumber: String, val titleOfTheFirstEdition: String, val stock: Int = 0)",
      `
      class Book(val internationalStandardBookNumber: String, val titleOfTheFirstEdition: String, val stock: Int) {
          @AutomapConstructor
          constructor(
              internationalStandardBookNumber: String,
              titleOfTheFirstEdition: String
          ) : this(
              internationalStandardBookNumber,
              titleOfTheFirstEdition,
              0
          )
      }`,
    ));

  const CAMEL = "class Book(val title: String, val inStock: Int = 0)";
  const joined = (mappings: string) =>
    mapperXml(
      `<resultMap id="m" type="shop.Book">${mappings}<collection property="tags" ofType="string"/></resultMap>`,
    );

  for (const [name, pieces] of Object.entries({
    "an initialiser reads the default": [book(`${BOOK} { val isSoldOut = stock == 0 }`), ALL],
    "the parameter is no property": [book("class Book(val title: String, stock: Int = 0)"), ALL],
    "a default comes first, by position": [book("class Book(val id: Long = 0, val title: String)"), ALL],
    "the column may have underscores": [book(CAMEL), ALL],
    "the column has another name": [book(BOOK), mapperXml(select("title, copies"))],
    "a joined map would not fill the property": [book(BOOK), joined("")],
    "the class is a record": [book(`@JvmRecord ${BOOK}`), ALL],
    "a reference would become ambiguous": [book(BOOK), ALL, calls("val make = ::B")],
    "a factory function would clash": [book(`${BOOK}\nfun Book(title: String) = Book(title, 1)`), ALL],
    "a written constructor would clash": [book(`${BOOK} { constructor(other: CharSequence) : this("", 1) }`), ALL],
    "there is no default to move": [book("class Book(val id: BookId)"), BOOK_ID, ALL],
    "MyBatis has no such annotation yet": [book(BOOK), ALL, gradle("2.2.0", dependency("org.mybatis:mybatis:3.4.2"))],
  })) {
    it(`is not offered where ${name}`, () => checkNoFix("secondary constructor", join(...pieces)));
  }

  it("is offered once such a column is sure to arrive", () => {
    const underscores = "//- application.properties\nmybatis.configuration.map-underscore-to-camel-case=true";
    for (const fixture of [
      join(book(CAMEL), ALL, underscores),
      join(book(BOOK), joined(`<result property="stock" column="n"/>`)),
    ]) {
      assert.ok(findingsOf(projectOf(fixture))[0].fixes()[0].title.startsWith(MOVE));
    }
  });
});

describe(`${RULE}: parameters that the queries cannot supply`, () => {
  const SHELF = "//- Shelf.kt\npackage shop\nclass Shelf { var books: List<Book>? = null }";
  const PLUS = `
    //- BookMapper.kt
    package shop
    interface BookMapper : com.baomidou.mybatisplus.core.mapper.BaseMapper<Book>`;
  const plus = (declaration: string) => book(`import com.baomidou.mybatisplus.annotation.*\n${declaration}`);
  const tagged = (initial: string) => book(`class Book(val title: String, val tags: List<String>? = ${initial})`);
  const TAGS = mapperXml(`
    <resultMap id="m" type="shop.Book"><collection property="tags" ofType="string"/></resultMap>
    <select id="all" resultMap="m">select title, tag from book</select>`);
  const ON_SHELF = mapperXml(
    `<resultMap id="m" type="shop.Shelf"><collection property="books" ofType="shop.Book" autoMapping="true"/></resultMap>`,
  );
  const findingIn = (...pieces: string[]) => findingsOf(projectOf(join(...pieces)))[0];
  const offered = (...pieces: string[]) =>
    findingIn(...pieces)
      .fixes()
      .map(({ title }) => title.split(" ")[0]);

  it("never calls a class harmless whose constructor takes a joined collection", () => {
    const { severity, message } = findingIn(tagged("null"), TAGS);
    assert.equal(severity, "warning");
    assert.match(message, /No column can fill `tags`/);
  });

  it("leaves a joined collection to the property, if its default can take rows", () => {
    assert.deepEqual(offered(tagged("null"), TAGS), ["Move"]);
    assert.deepEqual(offered(tagged("mutableListOf()"), TAGS), ["Move"]);
    assert.deepEqual(offered(tagged("emptyList()"), TAGS), []);
  });

  it("marks no constructor of a joined class, unless mapping is by name", () => {
    assert.deepEqual(offered(book(BOOK), SHELF, ON_SHELF), []);
    assert.match(findingIn(book(BOOK), SHELF, ON_SHELF).message, /Map the constructor explicitly/);
    assert.deepEqual(offered(book(BOOK), SHELF, ON_SHELF, BY_NAME), ["Move", "Mark"]);
  });

  it("takes an enum from a column, and no other class of the workspace", () => {
    const declared = (kind: string) => book(`class Book(val state: State, val stock: Int = 0)\n${kind} State {}`);
    assert.deepEqual(offered(declared("enum class"), ALL), ["Move", "Mark"]);
    assert.deepEqual(offered(declared("class"), ALL), []);
  });

  it("looks for each name among the listed columns, when mapping by name", () => {
    assert.deepEqual(offered(book(BOOK), mapperXml(select("id, title")), BY_NAME), ["Move"]);
    assert.deepEqual(offered(book(BOOK), mapperXml(select("id, stock")), BY_NAME), []);
  });

  it("knows which properties MyBatis-Plus leaves out", () => {
    for (const annotation of ["@TableField(exist = false)", "@field:TableField(select = false)", "@Transient"]) {
      assert.deepEqual(offered(plus(`class Book(val id: Long, ${annotation} val note: String = "")`), PLUS), ["Move"]);
    }
  });

  it("knows that MyBatis-Plus selects the id first", () => {
    const late = plus("class Book(val title: String, @TableId val isbn: String, val stock: Int = 0)");
    assert.deepEqual(offered(late, PLUS), []);
    assert.deepEqual(offered(late, PLUS, BY_NAME.replace("mybatis.", "mybatis-plus.")), ["Move", "Mark"]);
    assert.deepEqual(offered(plus(`open class Row { var id = 0L }\n${BOOK} : Row()`), PLUS), []);
    assert.deepEqual(offered(plus(BOOK), PLUS), ["Move", "Mark"]);
  });
});

describe(`${RULE}: marking the primary constructor`, () => {
  const MARK = "Mark the primary constructor";

  it("is safe", () => {
    const after = IMPORT + BOOK.replace("Book", "Book @AutomapConstructor constructor");
    assert.equal(checkFix(MARK, join(book(BOOK), ALL, BY_NAME, JAVA_PARAMETERS), book(after)).safe, true);
  });

  it("is unsafe where another constructor may have served a query", () => {
    const before = `${BOOK} { constructor(id: Int) : this("$id") }`;
    const after = IMPORT + before.replace("Book", "Book @AutomapConstructor constructor");
    assert.equal(checkFix(MARK, join(book(before), ALL), book(after)).safe, false);
  });

  it("names the parameters that mapping by name would not find", () =>
    checkFix(
      MARK,
      join(book(BOOK), ALL, BY_NAME, gradle("2.2.0")),
      book(`
        import org.apache.ibatis.annotations.AutomapConstructor
        import org.apache.ibatis.annotations.Param

        data class Book @AutomapConstructor constructor(@Param("title") val title: String, @Param("stock") val stock: Int = 0)`),
    ));

  for (const [name, pieces] of Object.entries({
    "@JvmOverloads": [book(BOOK.replace("Book", "Book @JvmOverloads constructor")), ALL],
    "a value-class parameter": [book("class Book(val id: BookId, val stock: Int = 0)"), BOOK_ID, ALL],
    "a query of too few columns": [book(BOOK), mapperXml(select("title"))],
    "a compiler that would copy the mark": [book(BOOK), ALL, gradle("1.3.31")],
  })) {
    it(`is not offered with ${name}`, () => checkNoFix(MARK, join(...pieces)));
  }
});

describe(`${RULE} with kotlinx.serialization`, () => {
  const SERIALIZABLE = "@kotlinx.serialization.Serializable data class Book(val title: String)";
  const PLUGIN = gradle("2.4.20").replace(" }", '; kotlin("plugin.serialization") version "2.4.20" }');

  it("counts the plugin's constructor", () => {
    const [{ message }] = checkFindings(join(book(SERIALIZABLE, "error"), ALL, BY_NAME, PLUGIN), RULE);
    assert.match(message, /`@Serializable` gives `Book` an extra, synthetic constructor/);
  });

  it("needs the plugin in the build", () => {
    checkFindings(join(book(SERIALIZABLE), ALL, BY_NAME, gradle("2.4.20")), RULE);
    checkFindings(join(book(SERIALIZABLE), ALL, BY_NAME), RULE);
  });
});
