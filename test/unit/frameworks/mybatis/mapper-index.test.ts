import assert from "node:assert/strict";
import { checkFiles } from "../../../../server/src/analysis/check";
import { resultMapsOf } from "../../../../server/src/frameworks/mybatis/mappers/mapper-index";
import { mybatisRules } from "../../../../server/src/rules/mybatis";
import { symbolsIn } from "../../../../server/src/store/symbols";
import { projectOf, ROOT, sourceIn } from "../../../support/project";
import { findingsOf } from "../../../support/rules";
import { gradle, join, mapperXml, select } from "../../rules/mybatis/fixtures";

const BOOK = "//- Book.kt\npackage shop\nclass Book(val title: String, val stock: Int = 0)";

describe("the index of mappers", () => {
  it("lets a finding follow edits to the mapper and the setting", () => {
    const project = projectOf(BOOK);
    const severitiesAfter = (path: string, text?: string) => {
      if (text === undefined) project.removeFile(ROOT + path);
      else project.setFile(ROOT + path, text);
      return findingsOf(project).map(({ severity }) => severity);
    };
    const xml = (columns: string) => `<mapper namespace="m">${select(columns).replace("shop.Book", "book")}</mapper>`;
    assert.deepEqual(severitiesAfter("M.xml", xml("*")), []);
    assert.deepEqual(severitiesAfter("application.yml", "mybatis.type-aliases-package: shop"), ["warning"]);
    assert.deepEqual(severitiesAfter("M.xml", xml("title, stock")), ["info"]);
    assert.deepEqual(severitiesAfter(".ktlens.json", `{ "build": { "mybatisArgNameMapping": true } }`), ["error"]);
    assert.deepEqual(severitiesAfter("M.xml"), []);
  });

  it("reads no mapper again after an edit to another mapper or an unrelated class", () => {
    const annotated = (name: string) =>
      `package shop\nimport org.apache.ibatis.annotations.Select\ninterface ${name} { @Select("") fun f(): Book }`;
    const project = projectOf(
      join(
        BOOK,
        `//- A.kt\n${annotated("A")}`,
        mapperXml(`<select id="s" resultType="book"/>`),
        "//- application.yml\nmybatis.type-aliases-package: shop",
      ),
    );
    const maps = () => resultMapsOf(symbolsIn(sourceIn(project, "Book.kt"), "class")[0]);
    const before = maps();
    project.setFile(`${ROOT}B.kt`, annotated("B"));
    project.setFile(`${ROOT}Other.xml`, `<mapper namespace="other">${select()}</mapper>`);
    project.setFile(`${ROOT}Shelf.kt`, "package shop\nclass Shelf");
    assert.equal(before.length, 2);
    assert.equal(maps().length, 4);
    assert.ok(before.every((map) => maps().includes(map)));
  });

  it("parses nothing in a workspace without MyBatis", () => {
    const project = projectOf(
      join(
        BOOK,
        '//- Ui.kt\npackage shop\n@org.mapstruct.Mapper interface Select { fun f(id: UInt) = Book("") }',
        gradle("2.1.21"),
      ),
    );
    checkFiles(project.sources(), { rules: new Set(mybatisRules.map(({ id }) => id)) });
    assert.deepEqual(
      project.sources().filter((file) => file.isParsed),
      [],
    );
  });

  it("keeps apart two applications' classes and maps of one name", () => {
    const application = (name: string, mappings: string) =>
      join(
        BOOK.replace("Book.kt", `${name}/src/main/kotlin/Book.kt`),
        mapperXml(
          `<resultMap id="base" type="shop.Book">${mappings}</resultMap><resultMap id="m" type="shop.Book" extends="base"/>`,
          `${name}/src/main/resources/M.xml`,
        ),
      );
    const project = projectOf(
      join(application("a", `<constructor><arg column="c"/></constructor>`), application("b", "")),
    );
    assert.deepEqual(
      findingsOf(project).map(({ file }) => file.path),
      [`${ROOT}b/src/main/kotlin/Book.kt`],
    );
  });
});
