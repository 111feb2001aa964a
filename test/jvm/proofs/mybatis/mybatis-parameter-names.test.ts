import { proofsOf } from "../../support/proof";
import { H2, MYBATIS, withDatabase } from "../programs/mybatis";

const prove = proofsOf("mybatis-parameter-names", { libraries: [MYBATIS, H2] });

const source = (book: string, method: string, call: string) => `
  package shop

  import org.apache.ibatis.annotations.*

  data class Book(${book})

  interface BookMapper { ${method} }

  fun main() = withMapper { ${call} }`;

const FIELDS = "val id: Long, val title: String";
const FIND = source(FIELDS, "fun find(): Book?", "find()");
const SELECT = `<select id="find" resultType="Book">select * from book</select>`;
const FIXED = { fixes: ["Add `@Param`"], thenPrints: "Book(id=1, title=Emma)" };

describe("mybatis-parameter-names on MyBatis", () => {
  it("mapping by name turns each row into null", () =>
    prove.failure({
      project: withDatabase(FIND, { byName: true, xml: SELECT }),
      severity: "error",
      printsWrongly: "null",
      ...FIXED,
    }));

  it("mapping by name throws where only some parameters have @Param", () =>
    prove.failure({
      project: withDatabase(source(`@Param("id") ${FIELDS}`, "fun find(): Book?", "find()"), {
        byName: true,
        xml: SELECT,
      }),
      throws: "failed because '[arg1]' were not found in the result set",
      ...FIXED,
    }));

  it("named constructor arguments fail at start-up", () =>
    prove.failure({
      project: withDatabase(FIND, {
        xml: `<resultMap id="book" type="Book"><constructor>
                <arg name="title" column="title" javaType="string"/><arg name="id" column="id" javaType="_long"/>
              </constructor></resultMap>
              <select id="find" resultMap="book">select * from book</select>`,
      }),
      throws: "Failed to find a constructor in 'shop.Book' with arg names",
      ...FIXED,
    }));

  it("a statement cannot read two parameters by name", () =>
    prove.failure({
      project: withDatabase(
        source(
          FIELDS,
          `@Select("select * from book where id = #{id} and title = #{title}") fun find(id: Long, title: String): Book`,
          `find(1, "Emma")`,
        ),
      ),
      throws: "Parameter 'id' not found. Available parameters are",
      ...FIXED,
    }));

  const byIds = (collection: string) =>
    withDatabase(source(FIELDS, "fun find(ids: List<Long>): Book", "find(listOf(1))"), {
      xml: `<select id="find" resultType="Book">select * from book where id in
              <foreach collection="${collection}" item="id" open="(" separator="," close=")">#{id}</foreach></select>`,
    });

  it("nor a lone collection", () =>
    prove.failure({ project: byIds("ids"), throws: "Parameter 'ids' not found", ...FIXED }));

  it("is silent where a lone collection is read as `list`", () =>
    prove.silence({ project: byIds("list"), prints: "Book(id=1, title=Emma)" }));

  it("is silent on a lone plain parameter, and on mapping by position", () =>
    prove.silence({
      project: withDatabase(source(FIELDS, "fun find(id: Long): Book", "find(1)"), {
        xml: `<select id="find" resultType="Book">select * from book <if test="id > 0">where id = #{id}</if></select>`,
      }),
      prints: "Book(id=1, title=Emma)",
    }));

  it("is silent with -java-parameters", () =>
    prove.silence({
      flags: ["-java-parameters"],
      project: withDatabase(FIND, { byName: true, xml: SELECT }),
      prints: "Book(id=1, title=Emma)",
    }));
});
