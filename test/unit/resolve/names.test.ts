import assert from "node:assert/strict";
import { resolveType } from "../../../server/src/resolve/names";
import { classOf, isNamed } from "../../../server/src/store/types";
import { projectOf, ROOT, symbolIn } from "../../support/project";

/** The type of the fixture's property `subject`. */
function subjectType(fixture) {
  const subject = symbolIn(typeof fixture === "string" ? projectOf(fixture) : fixture, "subject");
  return resolveType(subject.declaration.type, subject);
}

describe("name resolution", () => {
  for (const [title, expected, fixture] of [
    ["a named import", "lib.Thing", "import lib.Thing\nval subject: Thing"],
    ["an import alias", "lib.Thing", "import lib.Thing as Other\nval subject: Other"],
    ["a qualified nested class of a library", "lib.Outer$Inner", "val subject: lib.Outer.Inner"],
    ["a nested class of an imported one", "lib.Outer$Inner", "import lib.Outer\nval subject: Outer.Inner"],
    ["a default import", "kotlin.collections.List", "import java.util.*\nval subject: List<Int>"],
    ["a star import of the JDK", "java.util.UUID", "import lib.*\nimport java.util.*\nval subject: UUID"],
    ["a type alias", "lib.Thing", "typealias A = B\ntypealias B = lib.Thing\nval subject: A"],
    ["a nested class before an import", "A$Thing", "import lib.Thing\nclass A(val subject: Thing) { class Thing }"],
    ["a superclass's nested class", "B$Thing", "open class B { class Thing }\nclass A(val subject: Thing) : B()"],
    ["a companion's nested class", "A$Companion$X", "class A(val subject: X) { companion object { class X } }"],
    [
      "the package before a star import",
      "app.Entity",
      "package app\nimport jakarta.persistence.*\nval subject: Entity\n//- Entity.kt\npackage app\nclass Entity",
    ],
    [
      "a named import before the package",
      "lib.Thing",
      "package app\nimport lib.Thing\nval subject: Thing\n//- Thing.kt\npackage app\nclass Thing",
    ],
    [
      "a Java class of the workspace",
      "old.Legacy$Part",
      "import old.*\nval subject: Legacy.Part\n//- Legacy.java\npackage old; public class Legacy { static class Part {} }",
    ],
    ["Java's int", "kotlin.IntArray", "//- A.java\nclass A { int[] subject; }"],
    ["Java's Integer", "kotlin.Int", "//- A.java\nclass A { Integer subject; }"],
  ]) {
    it(`resolves ${title}`, () => assert.equal(subjectType(fixture).binaryName, expected));
  }

  it("substitutes a type alias's arguments", () => {
    const type = subjectType("typealias Named<T> = Map<String, T?>\nval subject: Named<Int>");
    assert.deepEqual(
      type.arguments.map(({ type }) => [type.qualifiedName, type.nullable]),
      [
        ["kotlin.String", false],
        ["kotlin.Int", true],
      ],
    );
  });

  it("survives cycles of aliases and of supertypes", () => {
    assert.equal(subjectType("typealias A = B\ntypealias B = A\nval subject: A").kind, "unknown");
    assert.equal(subjectType("class A(val subject: X) : B()\nclass B : A.C()").kind, "unknown");
  });

  it("prefers the nearest of two modules' classes", () => {
    const type = subjectType(`
      //- a/src/User.kt
      package app
      class User
      //- b/src/User.kt
      package app
      class User
      //- b/src/Use.kt
      package app
      val subject: User
    `);
    assert.equal(classOf(type).file.path, `${ROOT}b/src/User.kt`);
  });

  it("does not see another file's private class", () =>
    assert.equal(subjectType("package a\nval subject: X\n//- X.kt\npackage a\nprivate class X").kind, "unknown"));

  describe("a library name with no named import", () => {
    const isEntity = (fixture) => isNamed(subjectType(fixture), "jakarta.persistence.Entity");

    it("matches through a star import of its package", () =>
      assert.ok(isEntity("package app\nimport jakarta.persistence.*\nval subject: Entity")));
    it("matches in a pasted snippet", () => assert.ok(isEntity("import java.util.*\nval subject: Entity")));
    it("does not match in a package", () => assert.ok(!isEntity("package app\nval subject: Entity")));
    it("does not match where another star import could supply it", () =>
      assert.ok(!isEntity("import androidx.room.*\nval subject: Entity")));
    it("does not match where the workspace declares that name", () =>
      assert.ok(!isEntity("val subject: Entity\n//- E.kt\npackage other\nannotation class Entity")));
  });
});
