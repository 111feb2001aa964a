import { proofsOf } from "../../support/proof";
import { H2, MYBATIS, withDatabase } from "../programs/mybatis";

const prove = proofsOf("mybatis-final-lazy", { libraries: [MYBATIS, H2] });

const program = (book: string, fetchType = 'fetchType="lazy"') =>
  withDatabase(
    `
    package shop

    ${book}

    interface BookMapper { fun find(): Book }

    fun main() = withMapper { find().title }`,
    {
      xml:
        `<resultMap id="row" type="book"><association property="title" column="id" select="title" ${fetchType}/></resultMap>` +
        `<select id="find" resultMap="row">select id from book</select>` +
        `<select id="title" resultType="string">select title from book where id = #{id}</select>`,
    },
  );

const FINAL = "class Book { var title: String? = null }";
const OPEN = "Add `open`";

describe("mybatis-final-lazy on MyBatis", () => {
  it("a final class has no proxy", () =>
    prove.failure({
      project: program(FINAL),
      severity: "error",
      throws: "Error creating lazy proxy",
      fixes: [OPEN, "Load it eagerly"],
      thenPrints: "Emma",
    }));

  it("a final getter gives null, also where a setting makes it lazy", () =>
    prove.failure({
      project: program(`open ${FINAL}`, "").replace(
        "<settings>",
        '<settings><setting name="lazyLoadingEnabled" value="true"/>',
      ),
      severity: "warning",
      printsWrongly: "null",
      fixes: [OPEN],
      thenPrints: "Emma",
    }));

  it("is silent where nothing makes it lazy", () => prove.silence({ project: program(FINAL, ""), prints: "Emma" }));
});
