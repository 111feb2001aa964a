import assert from "node:assert/strict";
import { checkFiles } from "../../../../server/src/analysis/check";
import { dedent } from "../../../support/fixture";
import { projectOf, ROOT, sourceIn } from "../../../support/project";
import { checkFindings, checkFix, checkNoFix, findingsOf } from "../../../support/rules";

const RULE = "java-call-omits-default";
const OPTIONS = { rules: new Set([RULE]) };

const SHELF = `
  open class Shelf(val name: String, val size: Int = 10) {
      fun search(word: String, limit: Int = 10) = 0
  }`;

/** Kotlin and Java in the package `shop`. A name in «» must be flagged, and nothing else. */
function fixture(kotlin: string, java: string) {
  const lines = dedent(java)
    .split("\n")
    .flatMap((line) => {
      const [before, name] = line.split(/[«»]/);
      const marker = name ? [`//${" ".repeat(before.length)}${"^".repeat(name.length)} error ${RULE}`] : [];
      return [`  ${line.replace(/[«»]/g, "")}`, ...marker];
    });
  return ["//- Shelves.kt", "package shop", dedent(kotlin), "//- Use.java", "package shop;", ...lines].join("\n");
}

const check = (kotlin: string, java: string) => checkFindings(fixture(kotlin, java), RULE);
const inMethod = (code: string) => `class Use {\n  void use(Shelf shelf) {\n${dedent(code)}\n  }\n}`;
const checkCode = (kotlin: string, code: string) => check(kotlin, inMethod(code));

describe(RULE, () => {
  describe("follows", () => {
    it("parameters, locals, casts and `new`", () =>
      checkCode(
        SHELF,
        `
        shelf.«search»("a");
        shelf.search("a", 1);
        Shelf local = null;
        local.«search»("a");
        var inferred = new Shelf("a", 1);
        inferred.«search»("a");
        new shop.Shelf("a", 1).«search»("a");
        ((Shelf) thing).«search»("a");
        new «Shelf»("a");
        new «shop.Shelf»("a") {};
        new Shelf("a", 1) {{ «search»("a"); }};`,
      ));

    it("the variables of loops, resources, patterns and lambdas", () =>
      checkCode(
        SHELF,
        `
        for (Shelf each : all) each.«search»("a");
        try (Shelf opened = open()) { opened.«search»("a"); }
        if (thing instanceof Shelf matched) matched.«search»("a");
        run((Shelf typed) -> typed.«search»("a"));
        run(() -> shelf.«search»("a"));`,
      ));

    it("fields, and the results of workspace methods", () =>
      check(
        `${SHELF}\n  class Library(val shelf: Shelf, @JvmField val spare: Shelf)`,
        `
        class Base { protected Shelf inherited; }
        class Use extends Base {
          static Shelf own = new «Shelf»("a");
          void use(Library library) {
            own.«search»("a");
            this.own.«search»("a");
            Use.own.«search»("a");
            inherited.«search»("a");
            library.spare.«search»("a");
            library.getShelf().«search»("a");
          }
          class Inner { int found = own.«search»("a"); }
        }`,
      ));

    it("a class whose library supertype has no method of the name", () =>
      checkCode(
        `
        abstract class Shelf : androidx.recyclerview.widget.RecyclerView.Adapter<Nothing>() {
            fun showBooks(dimmed: Boolean = false) {}
            fun notifyItemChanged(position: Int, twice: Boolean = false) {}
            fun submitList(all: List<String>, sorted: Boolean = false) {}
        }
        class Failure : RuntimeException() { fun describeFully(indent: Int = 0) {} }
        class Rack : com.acme.Rack() { fun showBooks(dimmed: Boolean = false) {} }`,
        `
        shelf.«showBooks»();
        shelf.notifyItemChanged(1);
        shelf.submitList(null);
        new Failure().«describeFully»();
        new Rack().showBooks();`,
      ));

    it("objects, companions and statics", () =>
      checkCode(
        `
        object Stock { fun count(all: Boolean = true) = 0; @JvmStatic fun clear(all: Boolean = true) {} }
        class Shelf { companion object { fun of(size: Int = 1) = 0; @JvmStatic fun empty(size: Int = 1) = 0 } }
        class Box { companion object Factory { fun of(size: Int = 1) = 0 } }`,
        `
        Stock.INSTANCE.«count»();
        Stock.«clear»();
        Shelf.Companion.«of»();
        Shelf.«empty»();
        Shelf.Companion.«empty»();
        Box.Factory.«of»();`,
      ));

    it("file facades, with receivers and continuations as arguments", () =>
      checkCode(
        `
        fun price(cents: Int = 0) = 0
        fun String.pad(width: Int = 8) = 0
        suspend fun load(id: Int = 1) = 0`,
        `
        ShelvesKt.«price»();
        shop.ShelvesKt.«pad»("a");
        ShelvesKt.pad("a", 1);
        ShelvesKt.«load»(continuation);
        ShelvesKt.load(1, continuation);`,
      ));

    it("imports of every kind, and `@JvmName`", () =>
      checkFindings(
        `
        //- Prices.kt
        @file:JvmName("Prices")
        package shop
        fun price(cents: Int = 0) = 0
        @JvmName("taxOf") fun tax(rate: Int = 19) = 0
        //- Named.java
        package till;
        import shop.Prices;
        import static shop.Prices.price;
        class Named extends library.Base {
          int a = price();
          //      ^^^^^ error java-call-omits-default
          int b = Prices.taxOf();
          //             ^^^^^ error java-call-omits-default
        }
        //- Starred.java
        package till;
        import shop.*;
        import static shop.Prices.*;
        class Starred {
          int a = price();
          //      ^^^^^ error java-call-omits-default
          int b = Prices.price();
          //             ^^^^^ error java-call-omits-default
        }`,
        RULE,
      ));

    it("classes that the Java file does not name, and subclasses in other packages", () =>
      checkFindings(
        `
        //- Shelf.kt
        package org.store
        open class Shelf { fun search(limit: Int = 10) = 0 }
        //- Library.kt
        package org.store.halls
        open class Library(@JvmField val spare: org.store.Shelf) { val shelf = spare }
        //- Rack.kt
        package com.shop
        class Rack : org.store.Shelf()
        //- Hall.java
        import org.store.halls.Library;
        class Hall extends Library {
          void use() {
            var found = getShelf();
            found.search();
            //    ^^^^^^ error java-call-omits-default
          }
        }
        //- Wing.java
        class Wing extends org.store.halls.Library {
          int found = spare.search();
          //                ^^^^^^ error java-call-omits-default
        }
        //- Till.java
        class Till {
          int use(com.shop.Rack rack) { return rack.search(); }
          //                                        ^^^^^^ error java-call-omits-default
        }`,
        RULE,
      ));

    it("a Java subclass's calls of its Kotlin superclass", () =>
      check(
        SHELF,
        `
        class Use extends Shelf {
          Use() { «super»("a"); }
          void use(Use other) {
            «search»("a");
            this.«search»("a");
            super.«search»("a");
            other.«search»("a");
            new Runnable() { public void run() { «search»("a"); } };
          }
        }`,
      ));

    it("defaults that an override inherits", () =>
      checkCode(
        `
        interface Source { fun read(size: Int = 1): Int }
        class Shelf : Source { override fun read(size: Int) = size }`,
        `shelf.«read»();`,
      ));

    it("defaults that an `expect` declares", () =>
      checkCode(`expect fun price(cents: Int = 0): Int\nactual fun price(cents: Int) = 0`, `ShelvesKt.«price»();`));

    it("generic and nested classes, `copy`, and `internal` names", () =>
      checkCode(
        `
        class Shelf { class Row<A, B>(a: A, b: B? = null); internal fun dust(hard: Boolean = false) {} }
        data class Book(val title: String, val pages: Int)`,
        `
        new «Shelf.Row<String, Long>»(new Pair<String, Long>());
        new «Shelf.Row<>»("a");
        new Book("a", 1).«copy»("b");
        shelf.«dust$main»();`,
      ));

    it("a class that a compiler plugin adds to", () =>
      checkCode(
        `@kotlinx.parcelize.Parcelize class Shelf(a: Int, b: Int = 1) : android.os.Parcelable { fun f(a: Int = 1) {} }`,
        `new «Shelf»(1);\nshelf.«f»();`,
      ));

    it("the static methods of a fragment", () =>
      checkCode(
        `
        class Shelf : androidx.fragment.app.Fragment() {
            companion object { @JvmStatic fun newInstance(id: Int = 0) = 0; @JvmStatic fun instantiate(a: Any, b: Any, c: Int = 0) = 0 }
        }`,
        `Shelf.«newInstance»();\nShelf.instantiate(context, name);`,
      ));
  });

  describe("is silent", () => {
    it("where an overload exists", () =>
      checkCode(
        `
        class Shelf(val a: Int = 1, val b: Int = 2) {
            @JvmOverloads fun generated(a: Int = 1, b: Int = 2) {}
            fun written(a: Int, b: Int = 2) {}
            fun written(a: Long) {}
            fun spread(a: Int, b: Int = 2) {}
            fun spread(vararg all: Any) {}
            fun toString(indent: Int = 0) = ""
            val size = 1
            fun getSize(unit: Int = 1) = 1
        }`,
        `
        new Shelf();
        shelf.generated();
        shelf.generated(1);
        shelf.written(1);
        shelf.spread(1);
        shelf.toString();
        shelf.getSize();`,
      ));

    it("where a supertype or the Java subclass has the overload", () =>
      check(
        `open class Shelf : Base() { fun search(word: String, limit: Int = 1) {}; fun sort(up: Boolean = true) {} }`,
        `
        class Base { public void search(Object word) {} }
        class Use extends Shelf {
          void sort() { search("a"); new Use().sort(); }
        }`,
      ));

    it("where a library supertype or Lombok may have the overload", () =>
      check(
        `
        class Shelf : android.app.Dialog() { fun show(slow: Boolean = false) {} }
        class Row : android.view.View() { companion object { @JvmStatic fun inflate(a: Any, b: Int = 0) {} } }
        open class Box { fun getLid(open: Boolean = true) {} }`,
        `
        import lombok.Getter;
        class Use extends Box {
          @Getter int lid;
          void use(Shelf shelf) { shelf.show(); Row.inflate(this); getLid(); }
        }`,
      ));

    it("on receivers whose type is not written down", () =>
      check(
        SHELF,
        `
        class Use<T extends Shelf> {
          void use(java.util.List<Shelf> all, T some, Shelf... many) {
            all.get(0).search("a");
            all.forEach(each -> each.search("a"));
            var found = Library.find();
            found.search("a");
            some.search("a");
            many.search("a");
            new Shelf("a", 1) { void search(String word) {} }.search("a");
          }
        }`,
      ));

    it("where a nearer name hides the Kotlin one", () =>
      check(
        `${SHELF}\n  fun price(cents: Int = 0) = 0`,
        `
        import static shop.ShelvesKt.price;
        class Use {
          Shelf shelf;
          int price() { return price(); }
          void parameter(Index shelf) { shelf.search("a"); }
          void lambda() { run(shelf -> shelf.search("a")); }
          void pattern(Object o) { if (!(o instanceof Index shelf)) return; shelf.search("a"); }
          void local() { class Shelf { Shelf(String name) {} } new Shelf("a"); }
          Object anonymous = new Object() { Index shelf; void run() { shelf.search("a"); } };
          static class Nested { static class Shelf { Shelf(String name) {} } Object made = new Shelf("a"); }
        }`,
      ));

    it("on a library's class of the same name", () =>
      check(SHELF, `import furniture.Shelf;\n${inMethod(`new Shelf("a").search("a");`)}`));

    it("on calls that no default would mend", () =>
      checkCode(SHELF, `shelf.search();\nshelf.search(1);\nshelf.search("a", 1, 2);`));

    it("on a call that is still being typed", () => checkCode(SHELF, `shelf.search("a", );\nshelf.search("a" 1);`));

    it("where the no-arg plugin adds the constructor", () =>
      checkFindings(
        `
        //- build.gradle.kts
        plugins { kotlin("jvm") version "2.1.21"; kotlin("plugin.jpa") version "2.1.21" }
        //- src/main/kotlin/Shelf.kt
        @jakarta.persistence.Entity class Shelf { constructor(size: Int = 1) }
        //- src/main/java/Use.java
        class Use { Object shelf = new Shelf(); }`,
        RULE,
      ));

    it("under a comment that suppresses it", () =>
      checkCode(SHELF, `// ktlens-ignore java-call-omits-default\nshelf.search("a");`));
  });

  describe("says", () => {
    const messageOf = (kotlin: string, code: string) => checkCode(kotlin, code)[0].message;

    it("what is left out, what Java sees, and where it is declared", () => {
      const [{ message, related }] = checkCode(SHELF, `shelf.«search»("a");`);
      assert.equal(
        message,
        "This call does not compile, since Java cannot use the default of `limit`. It sees only " +
          '`search(String, int)`, so javac fails with "cannot be applied to given types". ' +
          "Pass the argument, or add `@JvmOverloads` in the Kotlin file.",
      );
      assert.deepEqual(
        related.map(({ path }) => path),
        [`${ROOT}Shelves.kt`],
      );
    });

    it("that `@JvmOverloads` cannot skip a default in the middle", () =>
      assert.match(
        messageOf(`class Shelf { @JvmOverloads fun f(a: Int = 1, b: String = "") {} }`, `shelf.«f»("b");`),
        /the default of `a`.*drops defaults only from the end/,
      ));

    it("nothing of `@JvmOverloads` where it does not compile", () =>
      assert.doesNotMatch(messageOf(`interface Shelf { fun f(a: Int = 1) }`, `shelf.«f»();`), /JvmOverloads/));
  });

  describe("Add `@JvmOverloads`", () => {
    const fixes = (before: string, code: string, after: string) =>
      checkFix("@JvmOverloads", fixture(before, inMethod(code)), fixture(after, inMethod(code)));
    const declines = (kotlin: string, code: string) => checkNoFix("@JvmOverloads", fixture(kotlin, inMethod(code)));

    it("annotates the function in the Kotlin file", () => {
      const fix = fixes(
        `class Shelf {\n    /** Finds. */\n    fun f(a: Int = 1) {}\n}`,
        `shelf.f();`,
        `class Shelf {\n    /** Finds. */\n    @JvmOverloads\n    fun f(a: Int = 1) {}\n}`,
      );
      assert.ok(fix.safe);
    });

    it("gives a primary constructor its keyword", () =>
      fixes(
        `class Shelf<T>(a: T, b: Int = 1)`,
        `new Shelf<>("a");`,
        `class Shelf<T> @JvmOverloads constructor(a: T, b: Int = 1)`,
      ));

    it("annotates the function that declares an override's defaults", () =>
      fixes(
        `open class Base {\n\topen fun f(a: Int = 1) {}\n}\nclass Shelf : Base() { override fun f(a: Int) {} }`,
        `shelf.f();`,
        `open class Base {\n\t@JvmOverloads\n\topen fun f(a: Int = 1) {}\n}\nclass Shelf : Base() { override fun f(a: Int) {} }`,
      ));

    it("is unsafe where a call that works would move to a new overload", () => {
      const shelf = (annotation: string) =>
        `class Shelf {\n    fun f(a: Any) {}\n${annotation}    fun f(a: String = "", b: Int = 1) {}\n}`;
      const [before, after] = [shelf(""), shelf("    @JvmOverloads\n")];
      assert.equal(fixes(before, `shelf.f();\nshelf.f("a");`, after).safe, false);
      assert.equal(fixes(before, `shelf.f();\nshelf.f(1);`, after).safe, true);
    });

    it("is not offered where a call that works would become ambiguous", () =>
      declines(
        `class Shelf { fun f(a: IntArray?) {}; fun f(a: String? = null, b: Int = 1) {} }`,
        `shelf.f();\nshelf.f(null);`,
      ));

    it("is not offered where it does not compile", () => {
      declines(`interface Shelf { fun f(a: Int = 1) {} }`, `shelf.f();`);
      declines(`abstract class Shelf { abstract fun f(a: Int = 1) }`, `shelf.f();`);
      declines(`class Shelf { fun f(a: Int = 1, b: Int = 2) {}; fun f(a: Int) {} }`, `shelf.f();`);
    });

    it("is not offered where it would not give the overload", () => {
      declines(`class Shelf { fun f(a: Int = 1, b: String = "") {} }`, `shelf.f("b");`);
      declines(`data class Shelf(val a: Int, val b: Int)`, `shelf.copy(1);`);
    });

    it("is not offered where it would do harm", () => {
      declines(`class Shelf { @org.springframework.context.annotation.Bean fun f(a: Int = 1) = a }`, `shelf.f();`);
      declines(
        `
        class Shelf(c: android.content.Context, a: android.util.AttributeSet? = null, style: Int = 0) :
            android.widget.Button(c, a, style)`,
        `new Shelf(context);`,
      );
    });
  });

  it("follows an edit of the Kotlin file", () => {
    const project = projectOf(fixture(`class Shelf { fun f() {} }`, inMethod(`shelf.f();`)));
    assert.equal(findingsOf(project, OPTIONS).length, 0);
    project.setFile(`${ROOT}Shelves.kt`, "package shop\nclass Shelf { fun f(a: Int = 1) {} }");
    assert.equal(findingsOf(project, OPTIONS).length, 1);
  });

  it("parses a Java file only for a call whose name and number of arguments could matter", () => {
    const isParsedFor = (code: string) => {
      const project = projectOf(fixture(`${SHELF}\n  @JvmOverloads fun price(cents: Int = 0) = 0`, inMethod(code)));
      checkFiles(project.sources(), OPTIONS);
      return sourceIn(project, "Use.java").isParsed;
    };
    assert.equal(isParsedFor(`shelf.search("a");`), true);
    for (const code of [
      `shelf.search("a", f(1)); new Shelf("a", 1);`,
      `shelf.search(); Shelf("a"); new search("a");`,
      `/* shelf.search("a") */ print("search(a)");`,
      `interface Index { int search(String word); }`,
      `ShelvesKt.price();`,
    ]) {
      assert.equal(isParsedFor(code), false, code);
    }
  });

  it("does not parse a Java file that cannot reach the Kotlin class", () => {
    const project = projectOf(`
      //- Shelf.kt
      package com.shop
      class Shelf { fun get(row: Int, column: Int = 0) = 0 }
      //- Near.java
      package com.shop;
      class Near { Object first(List<String> all) { return all.get(0); } }
      //- Far.java
      package org.other;
      class Far { Object first() { return all().get(0); } }`);
    checkFiles(project.sources(), OPTIONS);
    assert.deepEqual(
      project
        .sources()
        .filter((file) => file.isParsed)
        .map(({ path }) => path),
      [],
    );
  });
});
