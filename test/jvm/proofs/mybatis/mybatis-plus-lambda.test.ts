import { proofsOf } from "../../support/proof";
import { OLDER_KOTLIN } from "../programs/jpa";

const plus = (version: string, artifact = "mybatis-plus-core") => [`com.baomidou:${artifact}:${version}`];
const prove = proofsOf("mybatis-plus-lambda", { libraries: plus("3.5.16") });

/** MyBatis-Plus deserializes the reference, which takes the program's classes and its own in one class loader. */
const printing = (...conditions: string[]) => `
  package shop

  import com.baomidou.mybatisplus.core.conditions.query.LambdaQueryWrapper
  import com.baomidou.mybatisplus.core.metadata.TableInfoHelper
  import com.baomidou.mybatisplus.core.toolkit.Wrappers
  import java.net.URLClassLoader

  class Book { var id: Long? = null; var title: String? = null }

  fun query() {
      val assistant = org.apache.ibatis.builder.MapperBuilderAssistant(com.baomidou.mybatisplus.core.MybatisConfiguration(), "")
      listOf(Book::class.java, Shelf::class.java).forEach { TableInfoHelper.initTableInfo(assistant, it) }
      ${conditions.map((each) => `println(${each}.sqlSegment)`).join("; ")}
  }

  fun main() {
      val loaders = generateSequence(Book::class.java.classLoader) { it.parent }.filterIsInstance<URLClassLoader>()
      URLClassLoader(loaders.flatMap { it.getURLs().asSequence() }.toList().toTypedArray(), ClassLoader.getPlatformClassLoader()).use {
          Thread.currentThread().contextClassLoader = it
          it.loadClass("shop.MainKt").getMethod("query").invoke(null)
      }
  }
  //- Shelf.java
  package shop;

  public class Shelf { private String code; public String getCode() { return code; } }`;

const BY_PROPERTY = "LambdaQueryWrapper<Book>().isNull(Book::title)";
const BY_GETTER = printing("LambdaQueryWrapper<Shelf>().isNull(Shelf::getCode)");
const THROWS = { severity: "error", throws: "Error parsing property name" } as const;

describe("mybatis-plus-lambda on MyBatis-Plus", () => {
  it("3.5.16 cannot read a property reference, and its Kotlin wrappers can", () =>
    prove.failure({
      ...THROWS,
      project: printing(BY_PROPERTY, "Wrappers.lambdaUpdate<Book>().and { it.isNull(Book::id) }").replace(
        "fun query()",
        "fun com.baomidou.mybatisplus.extension.service.IService<Book>.untitled() = lambdaQuery().isNull(Book::title).list()\n  $&",
      ),
      libraries: plus("3.5.16", "mybatis-plus"),
      fixes: ["Use the Kotlin wrapper"],
      thenPrints: "(title IS NULL)\n((id IS NULL))",
    }));

  it("is silent from 3.5.17", () =>
    prove.silence({ project: printing(BY_PROPERTY), libraries: plus("3.5.17"), prints: "(title IS NULL)" }));

  it("Kotlin 2.4 hides a Java getter's name too", () => prove.failure({ ...THROWS, project: BY_GETTER }));

  it("is silent on a Java getter under Kotlin 2.1", () =>
    prove.silence({ project: BY_GETTER, kotlin: OLDER_KOTLIN, prints: "(code IS NULL)" }));
});
