import assert from "node:assert/strict";
import { explainTrace } from "../../../../server/src/analysis/trace";
import { projectOf } from "../../../support/project";
import { checkFindings, checkFix, checkNoFix, findingsOf } from "../../../support/rules";
import { build, HIBERNATE, shop } from "./fixtures";

const RULE = "jpa-final-entity";
const CONFIGURE = "Configure all-open";
const ADD_OPEN = "Add `open`";

const JPA = build({ plugins: ["jpa"] });
const OPENING_JPA = build({ kotlin: "2.3.20", plugins: ["jpa"] });
const ENHANCED = build({ plugins: ["jpa"], more: "hibernate { enhancement { } }" });
const USER = "@Entity class User(@Id var id: Long)";

const order = (mapping = "@ManyToOne(fetch = FetchType.LAZY)") =>
  `//- src/main/kotlin/Order.kt\npackage shop\nimport jakarta.persistence.*\n@Entity class Order(${mapping} var buyer: User)`;
const project = (code: string, script = JPA, owner = order()) => shop(code, owner, script);
const messages = (fixture: string) =>
  findingsOf(projectOf(fixture), { rules: new Set([RULE]) }).map(({ message }) => message);

describe(RULE, () => {
  it("flags the target once, and points at each lazy association, Java's too", () => {
    const review = `
      //- src/main/java/Review.java
      package shop;
      import static jakarta.persistence.FetchType.LAZY;
      class Review { @jakarta.persistence.OneToOne(fetch = LAZY) public User getAuthor() { return null; } }`;
    const [found] = checkFindings(shop(`${USER}\n//            ^^^^ warning ${RULE}`, order(), review, JPA), RULE);
    assert.match(
      found.message,
      /^`User` will load eagerly.* and 1 more are declared lazy.*final class.*only from Kotlin 2.3.20/,
    );
    assert.deepEqual(
      found.related.map(({ message }) => message),
      ["`Review.getAuthor` is declared lazy", "`Order.buyer` is declared lazy"],
    );
  });

  for (const [title, code, expected, script, owner] of [
    ["up to Kotlin 2.3.10", USER, /final class/, build({ kotlin: "2.3.10", plugins: ["jpa"] })],
    ["under the Spring plugin", USER, /final class/, build({ plugins: ["jpa", "spring"] })],
    [
      "by aliases",
      `typealias Row = Entity\ntypealias Buyer = User\n@Row class User`,
      /final class/,
      JPA,
      order().replace(": User", ": Buyer?"),
    ],
    ["a class that says `final`", `@Entity final class User`, /instead of `final`/, OPENING_JPA],
    [
      "a final getter",
      "@Entity open class User(@Id open var id: Long, val name: String)",
      /`User.getName`.*"Getter methods/,
    ],
    [
      "a final setter",
      "@Entity open class User(private var name: String) { fun setName(n: String) {} }",
      /"Setter methods/,
    ],
    [
      "an inherited final getter",
      "@MappedSuperclass abstract class Base { @Id var id = 0 }\n@Entity open class User : Base()",
      /`Base.getId`/,
    ],
    [
      "any getter under property access",
      "@Entity open class User(@get:Id open var id: Long, var isAdmin: Boolean)",
      /`User.isAdmin`/,
    ],
    [
      "a superclass that all-open does not reach",
      "@MappedSuperclass abstract class Base { @Id var id = 0 }\n@Entity class User : Base()",
      /`Base.getId`/,
      build({ plugins: ["jpa", "allopen"], more: 'allOpen { annotation("jakarta.persistence.Entity") }' }),
    ],
    [
      "an enhanced entity with subclasses",
      "@Entity open class User(@Id var id: Long)\n@Entity class Admin : User(0)",
      /getId/,
      ENHANCED,
    ],
    [
      "under Quarkus",
      USER,
      /Quarkus warns/,
      build({ plugins: ["jpa"], libraries: ["io.quarkus:quarkus-hibernate-orm"] }),
    ],
  ] as const) {
    it(`flags ${title}`, () => assert.match(messages(project(code, script, owner)).join(), expected));
  }

  it("flags a Panache entity where all-open serves other annotations", () => {
    const script = build({
      plugins: ["allopen"],
      libraries: ["io.quarkus:quarkus-hibernate-orm-panache-kotlin"],
      more: 'allOpen { annotation("jakarta.ws.rs.Path") }',
    });
    const code = "@Entity class User : io.quarkus.hibernate.orm.panache.kotlin.PanacheEntity()";
    assert.match(messages(project(code, script)).join(), /final class/);
  });

  describe("with no lazy association", () => {
    const alone = (code: string, script = JPA) => messages(shop(code, script));
    const HALF_OPEN = "@Entity open class User(@Id var id: Long)";

    it("flags an open entity with a final getter, once for its hierarchy", () => {
      const found = alone(`${HALF_OPEN}\n@Entity open class Admin : User(0)`);
      assert.equal(found.length, 1);
      assert.match(found[0], /^Hibernate logs HHH000305 at each start-up, and can never load `User` lazily/);
    });

    it("flags a final entity only where Quarkus complains of it", () => {
      assert.deepEqual(alone(USER), []);
      const quarkus = build({ plugins: ["jpa"], libraries: ["io.quarkus:quarkus-hibernate-orm"] });
      assert.match(alone(USER, quarkus).join(), /^Quarkus warns/);
    });

    it("needs a Hibernate in the build that checks the getters", () => {
      assert.deepEqual(
        alone(HALF_OPEN, build({ libraries: ["jakarta.persistence:jakarta.persistence-api:3.2.0"] })),
        [],
      );
      assert.deepEqual(alone(HALF_OPEN, build({ libraries: ["org.hibernate:hibernate-core:5.3.7.Final"] })), []);
    });
  });

  describe("is silent", () => {
    const open = (members: string) => `@Entity open class User(@Id open var id: Long) { ${members} }`;
    for (const [title, code, script, owner] of [
      ["from Kotlin 2.3.20", USER, OPENING_JPA],
      [
        "with all-open",
        USER,
        build({ plugins: ["jpa", "allopen"], more: 'allOpen { annotation("jakarta.persistence.Entity") }' }),
      ],
      ["with no build", USER, ""],
      ["with a build that was not understood", USER, build({ more: 'apply(plugin = "com.acme.conventions")' })],
      ["for an enhanced entity", USER, ENHANCED],
      ["for EclipseLink", USER, build({ libraries: ["org.eclipse.persistence:eclipselink:4.0.0"] })],
      ["for Micronaut Data JDBC", USER, build({ libraries: ["io.micronaut.data:micronaut-data-jdbc"] })],
      ["for an eager association", USER, JPA, order("@ManyToOne")],
      [
        "for a lazy collection",
        USER,
        JPA,
        order("@OneToMany(fetch = FetchType.LAZY)").replace(": User", ": Set<User>"),
      ],
      ["for the inverse side of a one-to-one", USER, JPA, order('@OneToOne(mappedBy = "o", fetch = FetchType.LAZY)')],
      ["with @NotFound", USER, JPA, order("@ManyToOne(fetch = FetchType.LAZY) @org.hibernate.annotations.NotFound")],
      ["with a join", USER, JPA, order("@ManyToOne(fetch = FetchType.LAZY) @org.hibernate.annotations.Fetch(JOIN)")],
      ["with @Proxy(lazy = false)", `@org.hibernate.annotations.Proxy(lazy = false) ${USER}`],
      ["for a class of the same name elsewhere", USER, JPA, order().replace(": User", ": lib.User")],
      [
        "for what has no getter of its name",
        open("private var a = 0; internal var b = 0; @JvmField var c = 0; var isD = true"),
      ],
      ["for what is not persistent", open("@Transient var a = 0; val b get() = 1; fun getC() = 1")],
      ["for a superclass that is not mapped", "open class Base { var note = 0 }\n@Entity open class User : Base()"],
      [
        "for an override of a mapped property",
        "@MappedSuperclass abstract class Base { @Id open var id = 0 }\n@Entity open class User(override var id: Int) : Base()",
      ],
    ]) {
      it(title, () => checkFindings(project(code, script, owner), RULE));
    }
  });

  describe("fixes", () => {
    const ALL_OPEN = build({
      plugins: ["jpa", "allopen"],
      more: '\nallOpen {\n    annotation("jakarta.persistence.Entity")\n    annotation("jakarta.persistence.MappedSuperclass")\n}',
    });
    const tag = (visibility: string) => `@Entity class Tag {\n  var name = ""\n    ${visibility} set\n}`;

    it("configures all-open, and widens the private setters that it would reject", () => {
      const fix = checkFix(
        CONFIGURE,
        project(`${USER}\n${tag("private")}`),
        project(`${USER}\n${tag("protected")}`, ALL_OPEN),
      );
      assert.equal(fix.safe, false);
    });

    it("opens the class and whatever reads its fields, in superclasses too", () =>
      checkFix(
        ADD_OPEN,
        project(`
          @MappedSuperclass abstract class Base { @Id var id = 0 }
          @Entity internal class User(@Column val name: String, private val pin: Int) : Base() {
            internal var visits = 0
              private set
            lateinit var note: String
            val initial get() = name[0]
            fun accepts(guess: Int) = guess == pin
            fun greet() = "Hello $name"
          }`),
        project(`
          @MappedSuperclass abstract class Base { @Id open var id = 0 }
          @Entity internal open class User(@Column open val name: String, private val pin: Int) : Base() {
            internal open var visits = 0
              internal set
            open lateinit var note: String
            val initial get() = name[0]
            open fun accepts(guess: Int) = guess == pin
            fun greet() = "Hello $name"
          }`),
      ));

    it("removes `final` where all-open would otherwise apply", () =>
      checkFix(
        "Remove `final`",
        project("@Entity class User(@Id final var id: Long)", OPENING_JPA),
        project(USER, OPENING_JPA),
      ));

    it("does not add `open` to a data class", () =>
      checkNoFix(ADD_OPEN, project("@Entity data class User(@Id var id: Long)")));

    it("does not configure all-open against `final`", () => checkNoFix(CONFIGURE, project("@Entity final class User")));

    it("does not configure all-open where another entity would stop compiling", () =>
      checkNoFix(CONFIGURE, project(`${USER}\n@Entity class Tag { inline fun f() = 1 }`)));

    const titlesFor = (code: string) =>
      findingsOf(projectOf(project(code)), { rules: new Set([RULE]) })[0]
        .fixes()
        .map(({ title }) => title);
    const NOTED = "@Entity class User(val note: String?, val tag: Any)";

    for (const code of [
      "@Entity class User { val id: Long; init { id = 1 } }",
      "@Entity class User(@JvmField var id: Long)",
      '@Entity class User(@get:JvmName("key") var id: Long)',
      "@Entity class User private constructor()",
      `${NOTED} { fun size() = if (note != null) note.length else 0 }`,
      `${NOTED}\nfun f(user: User) { user.note ?: return; send(user.note) }`,
      `${NOTED}\nfun f(user: User) { requireNotNull(user.note); user.note.length }`,
      `${NOTED}\nfun f(all: lib.Page<User>) = all.map { if (it.note.isNullOrEmpty()) 0 else it.note.length }`,
      `${NOTED}\nfun f(user: User) = when (user.tag) { is String -> user.tag.length; else -> 0 }`,
    ]) {
      it(`opens nothing in ${code.split("\n").at(-1)}`, () => assert.deepEqual(titlesFor(code), []));
    }

    for (const code of [
      "fun f(a: User, b: User) = a.note != null && a.note == b.note",
      "fun f(user: User) = if (user.note != null) user.note!!.length else user.note?.length",
      "fun f(user: User, note: String?) = if (note != null) note.length else 0",
      "class Memo(val note: String?)\nfun f(user: User, memo: Memo) = if (memo.note != null) memo.note.length else 0",
    ]) {
      it(`sees no smart cast in ${code.split("\n").at(-1)}`, () =>
        assert.equal(titlesFor(`${NOTED}\n${code}`).length, 2));
    }
  });

  it("is flagged where Hibernate stands beside another provider", () =>
    assert.equal(
      messages(project(USER, build({ libraries: ["org.apache.openjpa:openjpa:4.0.0", HIBERNATE] }))).length,
      1,
    ));

  it("explains Hibernate's log", () => {
    const log = "org.hibernate.HibernateException: Getter methods of lazy classes cannot be final: shop.User#getId";
    const explanations = explainTrace(projectOf(project("@Entity open class User(@Id var id: Long)")), log);
    assert.deepEqual(
      explanations.map(({ rule, evidence }) => [rule, evidence]),
      [[RULE, "found"]],
    );
  });
});
