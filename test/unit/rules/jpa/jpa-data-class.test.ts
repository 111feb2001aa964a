import assert from "node:assert/strict";
import { explainTrace } from "../../../../server/src/analysis/trace";
import { projectOf } from "../../../support/project";
import { checkFindings, findingsOf } from "../../../support/rules";
import { build, HIBERNATE, shop } from "./fixtures";

const RULE = "jpa-data-class";

const check = (fixture: string) => checkFindings(fixture, RULE);
const findings = (fixture: string) => findingsOf(projectOf(fixture), { rules: new Set([RULE]) });
const severities = (fixture: string) => findings(fixture).map(({ severity }) => severity);
const messageFor = (code: string, ...others: string[]) => findings(shop(code, ...others))[0].message;

const USER = "data class User(@Id @GeneratedValue var id: Long? = null)";
const EQUALITY = "override fun equals(other: Any?) = this === other; override fun hashCode() = 1";

describe(RULE, () => {
  describe("recognises @Entity", () => {
    for (const [title, header] of [
      ["by a named import", "package shop\nimport jakarta.persistence.Entity\n@Entity"],
      ["by a star import of javax", "package shop\nimport javax.persistence.*\n@Entity"],
      ["by an import alias", "package shop\nimport jakarta.persistence.Entity as Row\n@Row"],
      ["by a type alias", "package shop\ntypealias Row = jakarta.persistence.Entity\n@Row"],
      ["by its qualified name", 'package shop\n@javax.persistence.Entity(name = "u")'],
      ["in a pasted snippet", "@Entity"],
    ]) {
      it(title, () => check(`${header}\ndata class User(var id: Long)\n//         ^^^^ warning ${RULE}`));
    }

    it("on a nested class", () => assert.deepEqual(severities(shop(`object Schema { @Entity ${USER} }`)), ["warning"]));
  });

  describe("is silent", () => {
    for (const [title, fixture] of [
      ["for Room", `package shop\nimport androidx.room.*\n@Entity ${USER}`],
      ["for a snippet with Room's table name", '@Entity(tableName = "notes") data class Note(var id: Long)'],
      ["for a snippet with Room's key", "@Entity data class Note(@PrimaryKey var id: Long)"],
      [
        "for a snippet in an Android build",
        '@Entity data class Note(var id: Long)\n//- build.gradle.kts\nplugins { id("com.android.library") }',
      ],
      [
        "where a named import wins over JPA's star",
        `import jakarta.persistence.*\nimport androidx.room.Entity\n@Entity ${USER}`,
      ],
      ["for the package's own Entity", shop(`@Entity ${USER}`, "//- Entity.kt\npackage shop\nannotation class Entity")],
      ["in a package that imports no Entity", `package shop\n@Entity ${USER}`],
      ["for a meta-annotation, which JPA does not read", shop(`@Entity annotation class Row\n@Row ${USER}`)],
      ["for a regular class", shop("@Entity class User(@Id var id: Long)\ndata class Dto(val id: Long)")],
      ["for an embeddable", shop("@Embeddable data class Address(var street: String)")],
      ["for an id class", shop("data class Key(var a: Int)\n@Entity @IdClass(Key::class) class Line(@Id var a: Int)")],
      ["where equality is hand-written", shop(`@Entity ${USER} { ${EQUALITY} }`)],
      [
        "where equality is final in a Java class further up",
        shop(
          `abstract class Audited : Base()\n@Entity ${USER} : Audited()`,
          `//- Base.java
          package shop;
          public class Base {
            public final boolean equals(Object other) { return this == other; }
            public final int hashCode() { return 1; }
          }`,
        ),
      ],
      [
        "for a lazy association in the body",
        shop(`@Entity ${USER} { @OneToMany val pals = listOf<User>(); ${EQUALITY} }`),
      ],
      [
        "for Micronaut Data JDBC",
        shop(`@Entity ${USER}`, build({ libraries: ["io.micronaut.data:micronaut-data-jdbc"] })),
      ],
      ["for Ebean", shop(`@Entity ${USER}`, build({ libraries: ["io.ebean:ebean:15.0.0"] }))],
      [
        "where only the module's code shows Micronaut Data JDBC",
        shop(`@Entity ${USER}`, "//- Users.kt\nimport io.micronaut.data.jdbc.annotation.JdbcRepository"),
      ],
    ]) {
      it(title, () => check(fixture));
    }
  });

  for (const libraries of [
    ["io.micronaut.data:micronaut-data-hibernate-jpa"],
    ["io.micronaut.data:micronaut-data-jdbc", HIBERNATE],
    ["io.quarkus:quarkus-hibernate-orm-panache-kotlin"],
    ["jakarta.persistence:jakarta.persistence-api:3.2.0"],
  ]) {
    it(`reports with ${libraries.join(" and ")}`, () =>
      assert.deepEqual(severities(shop(`@Entity ${USER}`, build({ libraries }))), ["warning"]));
  }

  describe("names the fault", () => {
    for (const [title, code, expected] of [
      ["a generated id", `@Entity ${USER}`, /`hashCode` uses the generated id `id`/],
      ["a var", "@Entity data class User(@Id var id: Long, var name: String)", /`hashCode` uses `var name`/],
      [
        "an id that is left out",
        "@Entity data class User(val name: String) { @Id @GeneratedValue var id: Long? = null }",
        /`equals` leaves out the id/,
      ],
      ["a column beside the id", "@Entity data class User(@Id val id: Long, val name: String)", /compares `name`/],
      ["a proxy that is loaded", "@Entity data class User(@Id val id: Long)", /loads a proxy.* once the class is open/],
      [
        "a hash that disagrees with a hand-written equals",
        "@Entity data class User(@Id val id: Long) { override fun equals(other: Any?) = true }",
        /equal entities can hash differently/,
      ],
      [
        "an open superclass method, which the compiler overrides",
        `abstract class Base { ${EQUALITY} }\n@Entity ${USER} : Base()`,
        /generated id/,
      ],
      ["a superclass out of sight", `@Entity ${USER} : lib.Base()`, /Unless `Base` makes these methods final/],
    ] as const) {
      it(title, () => assert.match(messageFor(code), expected));
    }

    for (const [annotation, isLazy] of [
      ["@OneToMany", true],
      ["@ElementCollection", true],
      ["@get:ManyToOne(fetch = FetchType.LAZY)", true],
      ["@ManyToMany(fetch = FetchType.EAGER)", false],
      ["@ManyToOne", false],
    ] as const) {
      it(`${annotation} in toString, ${isLazy ? "which is" : "which is not"} lazy`, () => {
        const found = findings(shop(`@Entity data class User(${annotation} val pal: Pal) { ${EQUALITY} }`));
        assert.deepEqual(
          found.map(({ message }) => /`toString` reads the lazy `pal`/.test(message) && !message.includes("hashCode")),
          isLazy ? [true] : [],
        );
      });
    }
  });

  describe("cycles", () => {
    const order = '@Entity data class Order(@Id val id: Long, @OneToMany(mappedBy = "order") val lines: List<Line>)';
    const line = "@Entity data class Line(@Id val id: Long, @ManyToOne val order: Order?)";

    it("are errors across files, and point at each association", () => {
      const [found, other] = findings(
        shop(order, `//- z/Line.kt\npackage shop\nimport jakarta.persistence.*\n${line}`),
      );
      assert.deepEqual([found.severity, other.severity], ["error", "error"]);
      assert.match(found.message, /`Order.lines` → `Line.order`.*StackOverflowError/);
      assert.deepEqual(
        found.related.slice(0, 2).map(({ message }) => message),
        ["`Order.lines` leads to `Line`", "`Line.order` leads to `Order`"],
      );
    });

    it("are told in a few words, however long", () => {
      const link = (i: number, next: number) => `@Entity data class E${i}(@ManyToOne val next: E${next})`;
      const ring = Array.from({ length: 80 }, (_, i) => link(i, (i + 1) % 80));
      const found = findings(shop([link(100, 0), ...ring].join("\n")));
      assert.deepEqual(
        found.map(({ severity }) => severity),
        ["warning", ...ring.map(() => "error")],
      );
      assert.match(found[1].message, /follow `E0.next` → … in a circle/);
      assert.equal(found[1].related.length, 1);
    });

    for (const [title, code, expected] of [
      [
        "run through three entities, a map and an embeddable",
        `@Entity data class A(@OneToMany val b: Map<String, B>)
         @Entity data class B(val link: Link)
         @Embeddable data class Link(@ManyToOne val c: C)
         @Entity data class C(@OneToOne(targetEntity = A::class) val a: Any)`,
        ["error", "error", "error"],
      ],
      [
        "spare an entity that only leads into one",
        `@Entity data class Note(@ManyToOne val order: Order)\n${order}\n${line}`,
        ["warning", "error", "error"],
      ],
      ["end at a regular class", `${order}\n${line.replace("data ", "")}`, ["warning"]],
      [
        "end at a property in the body",
        `${order}\n@Entity data class Line(@Id val id: Long) { @ManyToOne var order: Order? = null }`,
        ["warning", "warning"],
      ],
      ["end at hand-written methods", `${order}\n${line} { ${EQUALITY}; override fun toString() = "" }`, ["warning"]],
      ["remain in toString alone", `${order}\n${line} { ${EQUALITY} }`, ["error", "error"]],
      ["are not formed by a parent alone", "@Entity data class Node(@ManyToOne val parent: Node?)", ["warning"]],
      [
        "are formed by a parent and its children",
        '@Entity data class Node(@ManyToOne val parent: Node?, @OneToMany(mappedBy = "parent") val kids: Set<Node>)',
        ["error"],
      ],
      ["may end in a superclass out of sight", `${order}\n${line} : lib.Base()`, ["warning", "warning"]],
    ] as const) {
      it(title, () => assert.deepEqual(severities(shop(code)), expected));
    }
  });

  describe("in a stack trace", () => {
    const explained = (trace: string) =>
      explainTrace(projectOf(shop(`@Entity ${USER}`)), trace).map(({ rule, evidence, sites }) => [
        rule,
        evidence,
        sites[0]?.name,
      ]);

    it("is found behind the frames of the JDK and Hibernate", () => {
      const trace = `org.hibernate.LazyInitializationException: Could not initialize proxy [shop.Pal#1] - no session
        at org.hibernate.collection.spi.PersistentBag.toString(PersistentBag.java:1)
        at shop.Pal$HibernateProxy.toString(Unknown Source)
        at java.base/java.lang.String.valueOf(String.java:1)
        at app//shop.User.toString(Main.kt)`;
      assert.deepEqual(explained(trace), [[RULE, "found", "User"]]);
    });

    it("is not taken for any other overflow", () =>
      assert.deepEqual(explained("java.lang.StackOverflowError\n\tat shop.User.walk(Main.kt:3)"), []));
  });
});
