import { proofsOf } from "../../support/proof";
import { H2, MYBATIS, MYBATIS_PLUS, withDatabase } from "../programs/mybatis";

const prove = proofsOf("mybatis-constructor-mapping", { libraries: [MYBATIS, H2], flags: ["-java-parameters"] });

const REORDER = "Put the columns in the constructor's order";
const RETYPE = "Give `javaType`";

const program = (book: string, { xml = "", annotations = "", byName = false }) =>
  withDatabase(
    `
    package shop

    import org.apache.ibatis.annotations.*

    data class Book${book}

    interface BookMapper { ${annotations} fun find(): Book? }

    fun main() = withMapper { find() }`,
    { xml, byName },
  );

const select = (columns: string) => `<select id="find" resultType="book">select ${columns} from book</select>`;

const TITLED = "(val id: Long, val title: String)";
const SHELVED = "(val bookTitle: String, val shelf: String)";

describe("mybatis-constructor-mapping on a select list", () => {
  it("a column in another's place cannot be converted", () =>
    prove.failure({
      project: program(TITLED, { xml: select("title, id") }),
      throws: "Error attempting to get column",
      fixes: [REORDER],
      thenPrints: "Book(id=1, title=Emma)",
    }));

  it("one that can stays in the wrong property", () =>
    prove.failure({
      project: program(SHELVED, { xml: select("shelf, title as book_title") }),
      printsWrongly: "Book(bookTitle=B2, shelf=B2)",
      fixes: [REORDER],
      thenPrints: "Book(bookTitle=Emma, shelf=B2)",
    }));

  it("is silent where setting the properties by name repairs it", () =>
    prove.silence({
      project: program(SHELVED, { xml: select("shelf, title as bookTitle") }),
      prints: "Book(bookTitle=Emma, shelf=B2)",
    }));

  it("is silent on the order when mapping by name", () =>
    prove.silence({
      project: program(TITLED, { xml: select("title, id"), byName: true }),
      prints: "Book(id=1, title=Emma)",
    }));

  it("too few columns fail, by position and by name", async () => {
    await prove.failure({ project: program(TITLED, { xml: select("id") }), throws: "Constructor auto-mapping of" });
    await prove.failure({
      project: program(TITLED, { xml: select("id"), byName: true }),
      throws: "were not found in the result set",
    });
  });

  it("MyBatis-Plus selects the id first", () =>
    prove.failure({
      project: withDatabase(
        `
        package shop

        data class Book(val title: String, val id: Long)

        interface BookMapper : com.baomidou.mybatisplus.core.mapper.BaseMapper<Book>

        fun main() = withMapper { selectById(1) }`,
        { plus: true },
      ),
      libraries: [MYBATIS_PLUS, H2],
      throws: "Error attempting to get column",
    }));
});

describe("mybatis-constructor-mapping on listed arguments", () => {
  const STOCKED = "(val id: Long, val stock: Int?)";
  const FIXED = { severity: "error", fixes: [RETYPE], thenPrints: "Book(id=1, stock=7)" } as const;
  const map = (args: string) =>
    `<resultMap id="row" type="book"><constructor>${args}</constructor></resultMap><select id="find" resultMap="row">select id, stock from book</select>`;

  it("XML's `long` is the wrapper, and `_int` the primitive", () =>
    prove.failure({
      ...FIXED,
      project: program(STOCKED, {
        xml: map('<idArg column="id" javaType="long"/><arg column="stock" javaType="_int"/>'),
      }),
      throws: "NoSuchMethodException",
    }));

  it("an annotation's `Int::class` is the primitive, and named arguments fail at start-up", () =>
    prove.failure({
      ...FIXED,
      project: program(STOCKED, {
        annotations:
          '@Select("select id, stock from book") @Arg(name = "stock", column = "stock", javaType = Int::class) @Arg(name = "id", column = "id", javaType = Long::class)',
      }),
      throws: "Failed to find a constructor",
    }));
});

describe("mybatis-constructor-mapping on two marked constructors", () => {
  const project = program(
    ` @AutomapConstructor constructor${TITLED} { @AutomapConstructor constructor(id: Long) : this(id, "") }`,
    {
      xml: select("id, title"),
    },
  );

  it("MyBatis refuses them from 3.5.11", () =>
    prove.failure({
      project,
      libraries: ["org.mybatis:mybatis:3.5.11", H2],
      severity: "error",
      throws: "@AutomapConstructor should be used in only one constructor",
    }));

  it("and takes either before", () =>
    prove.failure({
      project,
      libraries: ["org.mybatis:mybatis:3.5.10", H2],
      severity: "warning",
      printsWrongly: "Book(id=1, title=Emma)",
    }));
});
