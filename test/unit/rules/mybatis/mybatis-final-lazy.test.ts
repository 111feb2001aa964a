import assert from "node:assert/strict";
import { outcomesOf } from "../outcomes";
import { join, mapperXml } from "./fixtures";

const RULE = "mybatis-final-lazy";
const { findings, flagged, offered, fixed } = outcomesOf(RULE);

const FINAL = "class Book { var tags: List<String>? = null }";
const SETTING = "//- application.yml\nmybatis.configuration.lazy-loading-enabled: true";
const USE = '<select id="all" resultMap="row">select id from book</select>';

const map = (fetchType = 'fetchType="lazy"', id = "row") =>
  `<resultMap id="${id}" type="shop.Book"><collection property="tags" column="id" select="tags" ${fetchType}/></resultMap>`;
const project = (book: string, xml = map() + USE, ...others: string[]) =>
  join(`//- Book.kt\npackage shop\n${book}`, mapperXml(xml), ...others);
const severities = (fixture: string) => findings(fixture).map(({ severity }) => severity);

describe(RULE, () => {
  it("is an error for a final class, and a warning for a final getter", () => {
    assert.deepEqual(severities(project(FINAL)), ["error"]);
    assert.deepEqual(severities(project(`open ${FINAL}`)), ["warning"]);
    assert.deepEqual(severities(project(`open ${FINAL.replace("Book", "Item")}\nopen class Book : Item()`)), [
      "warning",
    ]);
  });

  it("follows the setting, unless the association overrides it", () => {
    assert.equal(
      findings(project(FINAL, map("") + USE, SETTING))[0].related[1].message,
      "Lazy loading is turned on here",
    );
    assert.deepEqual(flagged(project(FINAL, map('fetchType="eager"') + USE, SETTING)), []);
  });

  it("follows a map that another extends", () =>
    assert.deepEqual(
      flagged(project(FINAL, `${map(undefined, "base")}<resultMap id="row" type="shop.Book" extends="base"/>${USE}`)),
      ["Book"],
    ));

  it("is silent on an open property, and on a map that nothing uses", () => {
    assert.deepEqual(flagged(project(`open ${FINAL.replace("var", "open var")}`)), []);
    assert.deepEqual(flagged(project(FINAL, map())), []);
  });

  it("opens the class and the property", () =>
    assert.match(fixed("`open`", project(FINAL)), /open class Book \{ open var tags/));

  it("can only load a data class's property eagerly", () => {
    const fixture = `package shop
import org.apache.ibatis.annotations.*
data class Book(var tags: List<String>? = null)
interface Books {
    @Select("select id from book") @Result(property = "tags", many = Many(select = "tags", fetchType = FetchType.LAZY)) fun all(): List<Book>
}`;
    assert.deepEqual(offered(fixture), ["Load it eagerly"]);
    assert.match(fixed("eagerly", fixture), /FetchType\.EAGER/);
  });
});
