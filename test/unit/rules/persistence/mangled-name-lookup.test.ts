import assert from "node:assert/strict";
import { mangledNameLookup } from "../../../../server/src/rules/persistence/mangled-name-lookup";
import { projectOf } from "../../../support/project";
import { applyFix, checkFindings, checkNoFix, findingsOf } from "../../../support/rules";
import { dependency, gradle, join, mapperXml } from "../mybatis/fixtures";
import { outcomesOf } from "../outcomes";

const RULE = "mangled-name-lookup";
const BOOK_ID = "//- BookId.kt\npackage shop\n@JvmInline value class BookId(val value: Long)";
const FIND = `<select id="find" resultType="long">select 1</select>`;

const check = (...pieces: string[]) => checkFindings(join(BOOK_ID, ...pieces), RULE);

const mapper = (signature: string, isFlagged = false) => `
  //- BookMapper.kt
  package shop
  interface BookMapper {
      fun find${signature}${isFlagged ? `\n      //  ^^^^ error ${RULE}` : ""}
  }`;

describe(`${RULE} in MyBatis`, () => {
  it("flags a value-class parameter or result, and points at the statement", () => {
    const [finding] = check(mapper("(id: BookId): Long", true), mapperXml(FIND));
    assert.match(finding.message, /Invalid bound statement \(not found\): shop\.BookMapper\.find-[\w-]{7}"/);
    assert.equal(finding.related[0].path, "/project/BookMapper.xml");
    check(mapper("(): BookId?", true), mapperXml(FIND));
    check(mapper("(id: Key): Long", true), "//- Key.kt\npackage shop\ntypealias Key = BookId", mapperXml(FIND));
  });

  it("is silent where the name is not mangled, or the statement is an annotation's", () => {
    check(mapper("(ids: List<BookId>): Long"), mapperXml(FIND));
    check(mapper("(id: other.BookId): Long"), mapperXml(FIND));
    check(mapper("(id: BookId): Long").replace("fun", `@org.apache.ibatis.annotations.Select("select 1") fun`));
  });

  it("renames the statement", () => {
    const project = projectOf(join(BOOK_ID, mapper("(id: BookId): Long"), mapperXml(FIND)));
    const [fix] = findingsOf(project)[0].fixes();
    applyFix(project, fix);
    assert.match(project.file("/project/BookMapper.xml")?.text ?? "", /<select id="find-[\w-]{7}" /);
    assert.deepEqual(findingsOf(project), []);
    assert.equal(fix.safe, false);
  });

  it("does not rename a statement that an overload or an association needs", () => {
    checkNoFix("Rename", join(BOOK_ID, mapper("(id: BookId): Long; fun find(id: Long): Long"), mapperXml(FIND)));
    const map = `<resultMap id="m" type="map"><association property="p" column="c" select="find"/></resultMap>`;
    checkNoFix("Rename", join(BOOK_ID, mapper("(id: BookId): Long"), mapperXml(FIND + map)));
  });
});

describe(`${RULE} in Spring Data`, () => {
  const springData = (version: string) =>
    gradle("2.2.0", dependency(`org.springframework.data:spring-data-commons:${version}`));
  const books = (isFlagged: boolean) => `
    //- Books.kt
    package shop
    import org.springframework.data.jpa.repository.*
    interface Books : JpaRepository<String, Long> {
        fun findByKey(key: BookId): String${isFlagged ? `\n        //  ^^^^^^^^^ error ${RULE}` : ""}
        @Query("select b from Book b") fun findByOther(key: BookId): String
        fun findByTitle(title: String): String
    }`;

  it("flags a derived query before 3.2", () => check(books(true), springData("3.1.12")));

  it("takes the version from Spring Boot's", () =>
    check(
      books(true),
      `
      //- build.gradle.kts
      plugins { kotlin("jvm") version "1.9.25"; id("org.springframework.boot") version "3.1.5" }
      ${dependency("org.springframework.boot:spring-boot-starter-data-jpa")}`,
    ));

  it("is silent from 3.2, and where the version is unknown", () => {
    check(books(false), springData("3.2.0"));
    check(books(false));
  });

  it("is silent on another library's repository", () =>
    check(books(false).replace("org.springframework.data.jpa", "io.micronaut.data.jpa"), springData("3.1.12")));
});

const { flagged, offered, fixed } = outcomesOf(RULE);

describe(`${RULE} in JDBI`, () => {
  const dao = (statement: string, locator = "@org.jdbi.v3.sqlobject.locator.UseClasspathSqlLocator") =>
    join(
      BOOK_ID,
      `//- Books.kt\npackage shop\nimport org.jdbi.v3.sqlobject.statement.*\n${locator} interface Books { ${statement} fun drop(id: BookId) }`,
    );

  it("states the name, ahead of other arguments", () => {
    assert.match(fixed("State the name", dao("@SqlUpdate()")), /@SqlUpdate\("drop"\) fun/);
    assert.match(
      fixed("State the name", dao("@SqlBatch(transactional = false)")),
      /@SqlBatch\("drop", transactional = false\)/,
    );
  });

  it("is silent on a stated name, and with no locator", () => {
    assert.deepEqual(flagged(dao('@SqlUpdate("drop")')), []);
    assert.deepEqual(flagged(dao("@SqlUpdate", "")), []);
  });
});

describe(`${RULE} in Spring`, () => {
  const IMPORTS = ["beans.factory.annotation", "context.annotation", "stereotype"]
    .map((name) => `import org.springframework.${name}.*`)
    .join("\n");
  const FRONT = "@Bean internal fun front() = Till()";
  const BACK = `${FRONT}\n@Bean fun back() = Till()`;
  const QUALIFIED = '@Service class Shop(@Qualifier("front") till: Till)';
  const project = (user: string, beans = FRONT) =>
    `//- Tills.kt\npackage shop\n${IMPORTS}\nclass Till\nconst val MAIN = "front"\n@Configuration class Tills {\n${beans}\n}\n//- Shop.kt\npackage shop\n${IMPORTS}\n${user}`;

  for (const [title, fixture] of Object.entries({
    "a qualifier": project(QUALIFIED),
    "a constant": project(QUALIFIED.replace('"front"', "MAIN")),
    "@DependsOn": project('@Service @DependsOn("other", "front") class Shop'),
    getBean: project('fun f(context: lib.Context) = context.getBean("front")'),
    "a parameter's name among several beans": project("@Service class Shop(front: Till)", BACK),
  })) {
    it(`flags an internal bean that is asked for by ${title}`, () => assert.deepEqual(flagged(fixture), ["front"]));
  }

  for (const [title, fixture] of Object.entries({
    "the only bean of its type": project("@Service class Shop(front: Till)"),
    "a primary bean": project("@Service class Shop(front: Till)", BACK.replace("@Bean fun", "@Bean @Primary fun")),
    "a stated name": project(QUALIFIED, FRONT.replace("@Bean", '@Bean(name = ["front"])')),
    "a qualifier on the bean": project(QUALIFIED, `@Qualifier("front") ${FRONT}`),
    "a JVM name": project(QUALIFIED, `@JvmName("front") ${FRONT}`),
    "another bean of that name": project(`${QUALIFIED}\n@Component class Front`),
  })) {
    it(`is silent for ${title}`, () => assert.deepEqual(flagged(fixture), []));
  }

  it("names the bean", () => assert.match(fixed("State the name", project(QUALIFIED)), /@Bean\("front"\) internal/));
});

describe(`${RULE} in org.reflections`, () => {
  const project = (member: string, scan = "getMethodsAnnotatedWith(Job::class.java)") =>
    `//- Jobs.kt\npackage shop\nannotation class Job\nopen class Jobs { ${member} }\n//- Scan.kt\npackage shop\nfun f(r: org.reflections.Reflections) = r.${scan}`;
  const SWEEP = "@Job internal fun sweep() {}";

  it("flags an internal function whose annotation is scanned for", () => {
    assert.deepEqual(flagged(project(SWEEP)), ["sweep"]);
    assert.deepEqual(flagged(project(SWEEP, "get(Scanners.MethodsAnnotated.with(Job::class.java))")), ["sweep"]);
  });

  it("is silent on a public one, and on a scan for another annotation", () => {
    assert.deepEqual(flagged(project("@Job fun sweep() {}")), []);
    assert.deepEqual(flagged(project(SWEEP, "getMethodsAnnotatedWith(Deprecated::class.java)")), []);
  });

  it("cannot rename an open function", () =>
    assert.deepEqual(offered(project(SWEEP.replace("internal", "internal open"))), []));

  it("knows the scanner's warning", () => {
    const line = "org.reflections.ReflectionsException: could not get type for name shop.Jobs.sweep";
    assert.ok(mangledNameLookup.traces?.some(({ pattern }) => pattern.exec(line)?.groups?.member === "sweep"));
  });
});
