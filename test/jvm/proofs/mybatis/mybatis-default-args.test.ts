import { proofsOf } from "../../support/proof";
import { NEWEST_KOTLIN } from "../../support/toolchain";
import { H2, MYBATIS, MYBATIS_PLUS, withDatabase } from "../programs/mybatis";

const prove = proofsOf("mybatis-default-args", { libraries: [MYBATIS, H2], flags: ["-java-parameters"] });

const MOVE = "Move the defaults to a secondary constructor";
const ADD = "Add a secondary constructor";
const MARK = "Mark the primary constructor";

const NOT_MARKED =
  "the class 'shop.Book' has multiple constructors, so @AutomapConstructor must be added to one of the constructors";
const NO_CONSTRUCTOR = "No constructor found in shop.Book matching";

const BOOK = `data class Book(val id: Long, val title: String, val stock: Int = 0)`;

/** The statement is in XML, so that programs that differ only in their query or setting are compiled once. */
function program(book: string, xml: string, { byName = false, more = "" } = {}) {
  const source = `
    package shop

    import org.apache.ibatis.annotations.*

    ${book}

    interface BookMapper { fun find(): Book? }

    fun main() { withMapper { find() }; ${more} }`;
  return withDatabase(source, { byName, xml });
}

const select = (columns: string) => `<select id="find" resultType="book">select ${columns} from book</select>`;

describe("mybatis-default-args on MyBatis", () => {
  it("by name: fails, and after either fix the defaulted property's column arrives, in any order", () =>
    prove.failure({
      project: program(BOOK, select("stock, shelf, title, id"), { byName: true }),
      severity: "error",
      throws: NOT_MARKED,
      fixes: [MOVE, MARK],
      thenPrints: "Book(id=1, title=Emma, stock=7)",
    }));

  it("by name: fails on the constructor of the serialization plugin", () =>
    prove.failure({
      project: program("@kotlinx.serialization.Serializable data class Book(val title: String)", select("title"), {
        byName: true,
      }),
      plugins: ["serialization"],
      libraries: [MYBATIS, H2, "org.jetbrains.kotlinx:kotlinx-serialization-core-jvm:1.13.0"],
      severity: "error",
      throws: NOT_MARKED,
      fixes: [MARK],
      thenPrints: "Book(title=Emma)",
    }));

  it("is silent on a class that a registered type handler reads", () =>
    prove.silence({
      project: program(
        `${BOOK}
    class Reader(type: Class<*>) : org.apache.ibatis.type.ObjectTypeHandler() {
        override fun getNullableResult(rows: java.sql.ResultSet, column: String) = Book(0, rows.getString(column))
    }`,
        select("title"),
      ).replace(
        "<environments",
        '<typeHandlers><typeHandler javaType="book" handler="shop.Reader"/></typeHandlers><environments',
      ),
      prints: "Book(id=0, title=Emma, stock=0)",
    }));

  it("by position: fails on more columns, and after either fix the defaulted property's column arrives", () =>
    prove.failure({
      project: program(BOOK, select("*")),
      severity: "warning",
      throws: NO_CONSTRUCTOR,
      fixes: [MOVE, MARK],
      thenPrints: "Book(id=1, title=Emma, stock=7)",
    }));

  it("by position: fails on fewer columns, and the secondary constructor makes the default apply", () =>
    prove.failure({
      project: program(BOOK, select("id, title")),
      severity: "warning",
      throws: NO_CONSTRUCTOR,
      fixes: [MOVE],
      thenPrints: "Book(id=1, title=Emma, stock=0)",
    }));

  it("by position: works with as many columns as parameters", () =>
    prove.harmless({
      project: program(BOOK, select("id, title, stock")),
      prints: "Book(id=1, title=Emma, stock=7)",
      fixes: [MOVE, MARK],
    }));

  it("keeps positional, named and partial calls, and copy, and names the parameters where the build does not", () =>
    prove.failure({
      flags: [],
      project: program(
        `data class Book(val id: Long, val title: String, val stock: Int = 0, val shelf: String = "new")`,
        select("shelf, id, title"),
        {
          byName: true,
          more: `listOf(Book(2, "a"), Book(3, "b", 1), Book(title = "c", id = 4, shelf = "s").copy(stock = 9)).forEach(::println)`,
        },
      ),
      throws: NOT_MARKED,
      fixes: [ADD],
      thenPrints: `
        Book(id=1, title=Emma, stock=0, shelf=B2)
        Book(id=2, title=a, stock=0, shelf=new)
        Book(id=3, title=b, stock=1, shelf=new)
        Book(id=4, title=c, stock=9, shelf=s)`,
    }));

  it("@JvmOverloads copies the mark, and the fix keeps the overloads that Java calls", () =>
    prove.failure({
      project: `${program(
        `data class Book @JvmOverloads @AutomapConstructor constructor(val id: Long, val title: String = "?", val stock: Int = 0)`,
        select("*"),
        { more: "println(Shelf.books())" },
      )}
//- Shelf.java
package shop;
class Shelf { static Object books() { return java.util.List.of(new Book(2), new Book(3, "b")); } }`,
      severity: "error",
      throws: "@AutomapConstructor should be used in only one constructor",
      fixes: [MOVE],
      thenPrints: `
        Book(id=1, title=Emma, stock=7)
        [Book(id=2, title=?, stock=0), Book(id=3, title=b, stock=0)]`,
    }));

  const marked = `@JvmInline value class BookId(val value: Long)
    data class Book @AutomapConstructor constructor(val id: BookId, val title: String, val stock: Int = 0)`;

  it("a value-class parameter moves the mark to a constructor that cannot be filled by position", () =>
    prove.failure({
      project: program(marked, select("id, title, stock")),
      severity: "error",
      throws: "Constructor auto-mapping of",
      fixes: [ADD],
      thenPrints: "Book(id=BookId(value=1), title=Emma, stock=7)",
    }));

  it("nor by name, where the row turns into null", () =>
    prove.failure({
      project: program(marked, select("*"), { byName: true }),
      severity: "error",
      printsWrongly: "null",
      fixes: [ADD],
      thenPrints: "Book(id=BookId(value=1), title=Emma, stock=7)",
    }));

  it("a value-class parameter alone is enough, through an inherited generic method", () =>
    prove.failure({
      project: withDatabase(
        `
        package shop

        import org.apache.ibatis.annotations.Select

        @JvmInline value class BookId(val value: Long)
        data class Book(val id: BookId, val title: String)

        interface Finder<T> { @Select("select id, title from book") fun all(): List<T> }
        interface BookMapper : Finder<Book>

        fun main() = withMapper { all() }`,
        { byName: true },
      ),
      severity: "error",
      throws: NOT_MARKED,
    }));

  it("fails on the selects that MyBatis-Plus adds", () =>
    prove.failure({
      libraries: [MYBATIS_PLUS, H2],
      project: withDatabase(
        `
        package shop

        import com.baomidou.mybatisplus.core.mapper.BaseMapper

        ${BOOK}

        interface BookMapper : BaseMapper<Book>

        fun main() = withMapper { selectById(1) }`,
        { byName: true, plus: true },
      ),
      severity: "error",
      throws: NOT_MARKED,
      fixes: [MOVE, MARK],
      thenPrints: "Book(id=1, title=Emma, stock=7)",
    }));

  it("fails where MyBatis-Plus leaves a defaulted property out", () =>
    prove.failure({
      libraries: [MYBATIS_PLUS, H2],
      project: withDatabase(
        `
        package shop

        import com.baomidou.mybatisplus.annotation.TableField
        import com.baomidou.mybatisplus.core.mapper.BaseMapper

        data class Book(val id: Long, val title: String, @TableField(exist = false) val note: String = "none")

        interface BookMapper : BaseMapper<Book>

        fun main() = withMapper { selectById(1) }`,
        { plus: true },
      ),
      severity: "warning",
      throws: NO_CONSTRUCTOR,
      fixes: [MOVE],
      thenPrints: "Book(id=1, title=Emma, note=none)",
    }));

  it("fails on a joined collection, even with as many columns as parameters", () =>
    prove.failure({
      project: program(
        "data class Book(val id: Long, val shelves: List<String> = mutableListOf())",
        `<resultMap id="book" type="Book">
           <id property="id" column="id"/>
           <collection property="shelves" ofType="string"><result column="shelf"/></collection>
         </resultMap>
         <select id="find" resultMap="book">select id, shelf from book</select>`,
      ),
      severity: "warning",
      throws: NO_CONSTRUCTOR,
      fixes: [MOVE],
      thenPrints: "Book(id=1, shelves=[B2])",
    }));

  it("is silent on one marked constructor", () =>
    prove.silence({
      project: program(BOOK.replace("Book", "Book @AutomapConstructor constructor"), select("*"), { byName: true }),
      prints: "Book(id=1, title=Emma, stock=7)",
    }));

  it("is silent where a type handler builds the class", () =>
    prove.silence({
      project: withDatabase(
        `
        package shop

        import java.sql.*
        import org.apache.ibatis.annotations.Select
        import org.apache.ibatis.type.*

        data class Book(val title: String, val stock: Int = 0)

        class BookHandler : BaseTypeHandler<Book>() {
            override fun setNonNullParameter(to: PreparedStatement, i: Int, book: Book, type: JdbcType?) = to.setString(i, book.title)
            override fun getNullableResult(from: ResultSet, column: String) = Book(from.getString(column))
            override fun getNullableResult(from: ResultSet, i: Int) = Book(from.getString(i))
            override fun getNullableResult(from: CallableStatement, i: Int) = Book(from.getString(i))
        }

        interface BookMapper { @Select("select title from book") fun find(): Book }

        fun main() = withMapper { find() }`,
        { byName: true },
      ).replace("<environments", '<typeHandlers><package name="shop"/></typeHandlers><environments'),
      prints: "Book(title=Emma, stock=0)",
    }));

  it("is silent where all parameters have defaults", () =>
    prove.silence({
      project: program(`data class Book(val id: Long = 0, val title: String = "")`, select("*"), { byName: true }),
      prints: "Book(id=1, title=Emma)",
    }));

  it("is silent where the no-arg plugin adds a constructor", () =>
    prove.silence({
      project: `${program(`annotation class Row\n    @Row ${BOOK}`, select("*"), { byName: true })}
//- build.gradle.kts
plugins {
    kotlin("jvm") version "${NEWEST_KOTLIN}"
    kotlin("plugin.noarg") version "${NEWEST_KOTLIN}"
}
noArg { annotation("shop.Row") }
dependencies {
    implementation("${MYBATIS}")
    implementation("${H2}")
}`,
      prints: "Book(id=1, title=Emma, stock=7)",
    }));

  it("is silent on an explicit constructor mapping, also an inherited one", () =>
    prove.silence({
      project: program(
        BOOK,
        `<resultMap id="base" type="Book"><constructor>
           <idArg column="id" javaType="_long"/><arg column="title" javaType="string"/><arg column="stock" javaType="_int"/>
         </constructor></resultMap>
         <resultMap id="book" type="Book" extends="base"/>
         <select id="find" resultMap="book">select * from book</select>`,
        { byName: true },
      ),
      prints: "Book(id=1, title=Emma, stock=7)",
    }));
});
