import assert from "node:assert/strict";
import { jvmView } from "../../../server/src/views/jvm-view";
import { dedent } from "../../support/fixture";
import { projectOf, sourceIn } from "../../support/project";

const viewOf = (fixture: string) => jvmView(sourceIn(projectOf(fixture)));

describe("the JVM view", () => {
  it("marks the wildcards that the source does not show, and those that it cannot tell", () => {
    const view = viewOf("class Box<T : Any> { fun put(all: List<T>) {}\n fun take(page: lib.Page<T>) {} }");
    assert.match(view, /class Box<T> \{/);
    assert.match(view, /put\(List<\? extends T> all\); \/\/ Kotlin adds the wildcard/);
    assert.match(view, /take\(Page<T> page\); \/\/ generic signature unknown/);
    assert.match(view, /\/\/ Assumed: Page is a plain class/);
  });

  it("prints each class file as a Java stub", () =>
    assert.equal(
      viewOf(`
        //- .ktlens.json
        { "build": { "kotlinVersion": "2.1.0" } }
        //- Main.kt
        package shop

        annotation class Marked
        class Order(@field:Marked val id: Long) : Comparable<Int> {
            @Marked fun pay(@Marked tip: Int = 0) {}
            object Line
        }
        val total = compute()
      `),
      `${dedent(`
        // Main.kt, as Kotlin 2.1.0 compiles it
        package shop;

        // Holds the file's top-level functions and properties.
        public final class MainKt {
            private static final unknown total; // type unknown

            public static final unknown getTotal(); // type unknown
        }

        public @interface Marked {}

        public final class Order implements Comparable<Integer> {
            @Marked private final long id;

            public Order(long id);

            public final long getId();
            @Marked
            public final void pay(@Marked int tip);
            public static /* synthetic */ void pay$default(Order $this, int tip, int mask, Object $handler); // fills in defaults
        }

        public static final class Order$Line {
            public static final Order.Line INSTANCE;

            private Line();
        }
      `)}\n`,
    ));

  it("wraps a long parameter list, and loses none of it", () => {
    const names = Array.from({ length: 40 }, (_, i) => `parameter${i}`);
    const view = viewOf(`fun f(${names.map((name) => `${name}: Int`)}) {}`);
    assert.ok(view.split("\n").every((line) => line.length <= 120));
    assert.deepEqual(view.match(/parameter\d+/g), names);
  });

  it("leaves no quote or bracket open after a backticked name", () =>
    assert.match(viewOf("fun `doesn't fail (much`() {}"), /void doesn\\u0027t fail \\u0028much\(\);/));

  it("says when it is empty or incomplete", () => {
    assert.match(viewOf("package shop"), /declares nothing/);
    assert.match(viewOf("class A\nclass B(val : , {\n"), /Incomplete: cannot read the declaration at line 2/);
  });
});
