import assert from "node:assert/strict";
import { classNamedInXml } from "../../../../server/src/frameworks/mybatis/mappers/aliases";
import { projectOf, ROOT } from "../../../support/project";
import { join, mapperXml } from "../../rules/mybatis/fixtures";

const CLASSES = `
  //- Model.kt
  package shop.model.books
  open class Row
  class Book : Row() { class Page }
  @org.apache.ibatis.type.Alias("writer") class Author
  class Date
  //- Web.kt
  package shop.web
  class Book`;

function resolve(configuration: string, ...names: string[]) {
  const xml = projectOf(join(CLASSES, mapperXml(""), configuration)).file(`${ROOT}BookMapper.xml`);
  assert.ok(xml);
  return names.map((name) => classNamedInXml(name, xml)?.binaryName);
}

const scanning = (packages: string) => `//- application.properties\nmybatis.type-aliases-package=${packages}`;
const configXml = (aliases: string) =>
  `//- config.xml\n<configuration><typeAliases>${aliases}</typeAliases></configuration>`;
const inCode = (statements: string) =>
  `//- Setup.kt\npackage shop\nimport org.mybatis.spring.*\nfun setUp(bean: SqlSessionFactoryBean, from: String) { ${statements} }`;

const BOOK = "shop.model.books.Book";
const AUTHOR = "shop.model.books.Author";

describe("type aliases in mapper XML", () => {
  it("ignore case, and cover subpackages", () =>
    assert.deepEqual(resolve(scanning("shop.model"), "BOOK", "shop.web.Book"), [BOOK, "shop.web.Book"]));

  it("come from lists and wildcards, and stop at a package's boundary", () => {
    for (const packages of ["other; shop.model", "shop.*.books", "**.books"]) {
      assert.deepEqual(resolve(scanning(packages), "book"), [BOOK]);
    }
    assert.deepEqual(resolve(scanning("shop.mod"), "book"), [undefined]);
  });

  it("take @Alias in place of the simple name, and skip nested classes and built-in names", () =>
    assert.deepEqual(resolve(scanning("shop.model"), "Writer", "Author", "Page", "date"), [
      AUTHOR,
      undefined,
      undefined,
      undefined,
    ]));

  it("are narrowed by a supertype", () => {
    assert.deepEqual(resolve(scanning("shop"), "book"), [undefined]);
    assert.deepEqual(resolve(`${scanning("shop")}\nmybatis.type-aliases-super-type=shop.model.books.Row`, "book"), [
      BOOK,
    ]);
  });

  it("come from the configuration file", () => {
    assert.deepEqual(resolve(configXml(`<package name="shop.web"/>`), "book"), ["shop.web.Book"]);
    const single = configXml(`<typeAlias alias="P" type="${BOOK}$Page"/><typeAlias type="${AUTHOR}"/>`);
    assert.deepEqual(resolve(single, "p", "writer", "book"), [`${BOOK}$Page`, AUTHOR, undefined]);
  });

  it("come from code", () => {
    assert.deepEqual(resolve(inCode(`bean.setTypeAliasesPackage("shop." + "model")`), "book"), [BOOK]);
    assert.deepEqual(resolve(inCode(`bean.setTypeAliases(${BOOK}::class.java)`), "book"), [BOOK]);
    assert.deepEqual(resolve(inCode(`registry.registerAlias("b", ${BOOK}::class.java)`), "B", "book"), [
      BOOK,
      undefined,
    ]);
  });

  it("fall to the only class of the name where the package is out of sight", () =>
    assert.deepEqual(resolve(inCode("bean.setTypeAliasesPackage(from)"), "writer", "book"), [AUTHOR, undefined]));

  it("do not exist unless something registers them", () =>
    assert.deepEqual(resolve("//- application.properties\nserver.port=1", "writer", "row"), [undefined, undefined]));
});
