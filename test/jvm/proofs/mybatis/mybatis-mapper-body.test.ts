import { proofsOf } from "../../support/proof";
import { H2, MYBATIS, withDatabase } from "../programs/mybatis";

const prove = proofsOf("mybatis-mapper-body", { libraries: [MYBATIS, H2] });

const project = withDatabase(`
  //- BookMapper.kt
  package shop

  import org.apache.ibatis.annotations.Select

  interface BookMapper {
      @Select("select title from book where id = #{id}")
      fun title(id: Long = 1): String

      /** For the shop window. */
      fun headline(mark: String = "!"): String {
          return title().uppercase() + mark
      }
  }
  //- Main.kt
  package window

  import shop.withMapper

  fun main() = withMapper { this.headline() + headline("?") }`);

const FAILURE = {
  project,
  severity: "error" as const,
  throws: "Invalid bound statement (not found): shop.BookMapper.headline",
  fixes: ["Make it an extension function"],
  thenPrints: "EMMA!EMMA?",
};

describe("mybatis-mapper-body on MyBatis", () => {
  it("fails before Kotlin 2.2", () => prove.failure({ ...FAILURE, kotlin: "2.1.21" }));

  it("fails with default methods turned off", () => prove.failure({ ...FAILURE, flags: ["-jvm-default=disable"] }));

  it("fails in a property's getter too", () =>
    prove.failure({
      project: withDatabase(`
        //- BookMapper.kt
        package shop

        interface BookMapper {
            @org.apache.ibatis.annotations.Select("select count(*) from book")
            fun count(): Int

            val shelves get() = count() / 10
        }

        fun main() = withMapper { shelves }`),
      kotlin: "2.1.21",
      severity: "error",
      throws: "Invalid bound statement (not found): shop.BookMapper.getShelves",
    }));

  it("is silent with -Xjvm-default=all", () =>
    prove.silence({ project, kotlin: "2.1.21", flags: ["-Xjvm-default=all"], prints: "EMMA!EMMA?" }));

  it("is silent on the current compiler", () => prove.silence({ project, prints: "EMMA!EMMA?" }));
});
