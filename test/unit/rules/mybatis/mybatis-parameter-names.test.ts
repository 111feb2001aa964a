import assert from "node:assert/strict";
import { checkFindings, checkFix, checkNoFix } from "../../../support/rules";
import { BY_NAME, gradle, JAVA_PARAMETERS, join, mapperXml, select } from "./fixtures";

const RULE = "mybatis-parameter-names";
const NO_FLAG = gradle("2.2.0");
const ALL = mapperXml(select());

const check = (...pieces: string[]) => checkFindings(join(...pieces), RULE);

const book = (parameters: string, severity?: string) => `
  //- Book.kt
  package shop
  import org.apache.ibatis.annotations.Param
  class Book(${parameters})${severity ? `\n  //    ^^^^ ${severity} ${RULE}` : ""}`;

const mapper = (parameters: string, isFlagged = false) => `
  //- BookMapper.kt
  package shop
  import org.apache.ibatis.annotations.*
  interface BookMapper {
      fun find(${parameters}): Int${isFlagged ? `\n      //  ^^^^ error ${RULE}` : ""}
  }`;

const find = (sql: string) =>
  mapperXml(`<sql id="by">b = #{b}</sql><select id="find" resultType="int">${sql}</select>`);

describe(`${RULE} on result classes`, () => {
  it("says that rows turn into null", () => {
    const [finding] = check(book("val id: Long", "error"), ALL, BY_NAME, NO_FLAG);
    assert.match(finding.message, /^Every row of `Book` comes back null/);
  });

  it("quotes the exception where only some parameters are named", () => {
    const [finding] = check(book(`@Param("id") val id: Long, val title: String`, "error"), ALL, BY_NAME, NO_FLAG);
    assert.match(finding.message, /'\[arg1\]' were not found/);
  });

  it("is a warning where only a profile maps by name", () =>
    check(book("val id: Long", "warning"), ALL, BY_NAME.replace("application", "application-dev"), NO_FLAG));

  it("flags named constructor arguments, whatever the setting", () => {
    const map = (arg: string) =>
      mapperXml(`<resultMap id="m" type="shop.Book"><constructor>${arg}</constructor></resultMap>`);
    check(book("val id: Long", "error"), map(`<arg name="id" column="id"/>`), NO_FLAG);
    check(book("val id: Long"), map(`<arg column="id" javaType="_long"/>`), BY_NAME, NO_FLAG);
  });

  it("is silent by position, with names, with the flag, and where the build is unknown", () => {
    check(book("val id: Long"), ALL, NO_FLAG);
    check(book(`@Param("id") val id: Long`), ALL, BY_NAME, NO_FLAG);
    check(book("val id: Long"), ALL, BY_NAME, JAVA_PARAMETERS);
    check(book("val id: Long"), ALL, BY_NAME);
  });

  it("leaves a class with too many constructors to mybatis-default-args, and one with a no-argument one alone", () => {
    check(book("val id: Long, val stock: Int = 0"), ALL, BY_NAME, NO_FLAG);
    check(book("val id: Long = 0"), ALL, BY_NAME, NO_FLAG);
  });

  it("adds @Param", () => {
    const fix = checkFix(
      "Add `@Param`",
      join(book("val id: Long"), ALL, BY_NAME, NO_FLAG),
      book(`@Param("id") val id: Long`),
    );
    assert.equal(fix.safe, true);
  });
});

describe(`${RULE} on mapper methods`, () => {
  for (const sql of [
    "#{a}",
    "${a}",
    "#{ a.b, jdbcType=INTEGER }",
    `<if test="a != null">1</if>`,
    `<include refid="by"/>`,
  ]) {
    it(`flags a statement that reads ${sql}`, () => check(mapper("a: Int, b: Int", true), find(sql), NO_FLAG));
  }

  it("reads annotations, also scripts", () =>
    check(
      `
      package shop
      import org.apache.ibatis.annotations.Delete as Remove
      interface Books {
          @Remove("<script>delete from book <foreach collection='ids' item='id'>#{id}</foreach></script>")
          fun remove(ids: List<Long>)
          //  ^^^^^^ error ${RULE}
      }`,
      NO_FLAG,
    ));

  for (const [parameters, sql] of [
    ["a: Int", "#{a}"],
    ["a: Int, page: org.apache.ibatis.session.RowBounds", "#{a}"],
    ["a: Int, b: Int", "#{param1} #{arg1}"],
    [`@Param("a") a: Int, @Param("b") b: Int`, "#{a} #{b}"],
    [`@Param("b") a: Int, b: Int`, "#{b}"],
    ["list: List<Int>", `<foreach collection="list" item="x">#{x}</foreach>`],
    ["a: Int, b: Int", `<bind name="a" value="param1"/> #{a} <if test="param2 == 'b'">1</if>`],
  ]) {
    it(`is silent on (${parameters}) with ${sql}`, () => check(mapper(parameters), find(sql), NO_FLAG));
  }

  it("is silent on another library's annotation", () =>
    check(
      `package shop\nimport other.Select\ninterface Books { @Select("#{a}") fun find(a: Int, b: Int): Int }`,
      NO_FLAG,
    ));

  it("names only the parameters that are read by name", () =>
    checkFix(
      "Add `@Param`",
      join(mapper("a: Int, b: Int"), find("#{arg0} #{b}"), NO_FLAG),
      mapper(`a: Int, @Param("b") b: Int`),
    ));

  it("offers nothing where a name in use would be lost", () =>
    checkNoFix("@Param", join(mapper("ids: List<Int>"), find(`<if test="list != null">#{ids[0]}</if>`), NO_FLAG)));
});
