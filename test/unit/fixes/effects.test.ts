/** The verdict on each kind of change, apart from any rule that makes it. */
import assert from "node:assert/strict";
import { computes, declaresThrows, exposesField, makesStatic, retypes } from "../../../server/src/fixes/effects";
import { offer } from "../../../server/src/fixes/fix";
import { judge } from "../../../server/src/fixes/judge";
import { acceptsJvmOverloads } from "../../../server/src/fixes/overloads/jvm-overloads";
import { typeOfSymbol } from "../../../server/src/resolve/typing";
import { libraryType, withNullability } from "../../../server/src/store/types";
import { projectOf, symbolIn } from "../../support/project";

/** Each case is the code that uses the declaration, and the verdict: `safe`, or a part of the risk or the reason. */
function verdicts(name: string, declaration: string, effectOf, cases: [use: string, verdict: RegExp][]) {
  for (const [use, expected] of cases) {
    it(use.replace(/\s+/g, " "), () => {
      const effect = effectOf(symbolIn(projectOf(`${declaration}\n${use}`), name));
      const { fixes, withheld } = judge([offer("Change it", { edits: [], effect })]);
      assert.match(withheld[0]?.reason ?? fixes[0].mayChange ?? "safe", expected);
    });
  }
}

const java = (body: string) => `//- Till.java\nclass Till { ${body} }`;

describe("the judge, on a property that turns nullable", () =>
  verdicts(
    "Form.age",
    "data class Form(val name: String, val age: Int)",
    (age) => retypes(age, withNullability(typeOfSymbol(age), true)),
    [
      ['fun show(form: Form) = "${form.age}" + (form.age == 1) + Form("a", 2).name', /^safe$/],
      ["class Wine(val age: Int)\nfun older(wine: Wine) = wine.age + 1", /^safe$/],
      ["fun older(form: Form) = form.age + 1", /Main.kt may need `age` to keep its type/],
      ["fun older(forms: List<Form>) = forms.map { (_, years) -> years + 1 }", /may need `age`/],
      ["fun adult(form: Form) = when (form.age) { in 0..17 -> false else -> true }", /may need `age`/],
      [java("int age(Form form) { return form.getAge(); }"), /Till.java may unbox a null/],
    ],
  ));

describe("the judge, on a list that turns mutable", () =>
  verdicts(
    "Rack.tags",
    "data class Rack(var tags: List<String> = mutableListOf())",
    (tags) => retypes(tags, libraryType("kotlin.collections.MutableList", [libraryType("kotlin.String")])),
    [
      ["fun count() = Rack().tags.size", /^safe$/],
      ['fun make() = Rack(listOf("a"))', /may need `tags`/],
      ["fun clear(rack: Rack) { rack.tags = emptyList() }", /may need `tags`/],
      ["fun clear(rack: Rack) = rack.copy(tags = emptyList())", /may need `tags`/],
    ],
  ));

describe("the judge, on a function that loses its result", () =>
  verdicts(
    "Job.start",
    "open class Job { open fun start() = 1 }",
    (start) => retypes(start, libraryType("kotlin.Unit")),
    [
      ["fun go(job: Job) { job.start() }", /^safe$/],
      ["fun go(job: Job) = job.start() + 1", /may need `start`/],
      ["val quick = object : Job() { override fun start() = 2 }", /`start` is overridden in Main.kt/],
      [java("int go(Job job) { return job.start(); }"), /Java uses `start` in Till.java/],
    ],
  ));

describe("the judge, on a property that turns into a getter", () =>
  verdicts("Box.label", "class Box { val label: String? = null }", computes, [
    ["fun size(box: Box) = box.label?.length", /^safe$/],
    ["fun size(box: Box) = if (box.label != null) box.label.length else 0", /may smart-cast `label`/],
    ['fun peek() = Box::class.java.getDeclaredField("label")', /`getDeclaredField` in Main.kt would miss a field/],
  ]));

describe("the judge, on a property that loses its accessors", () =>
  verdicts("Box.label", 'class Box { val label = "a" }', exposesField, [
    [java("String label(javax.swing.JButton button) { return button.getLabel(); }"), /^safe$/],
    [java("String label(Box box) { return box.getLabel(); }"), /Java uses `label` in Till.java/],
  ]));

describe("the judge, on a function that turns static", () => {
  verdicts("Clock.now", "object Clock { fun now() = 1 }", makesStatic, [
    [java("int now() { return Clock.INSTANCE.now(); }"), /^safe$/],
    [java("java.util.function.IntSupplier now = Clock.INSTANCE::now;"), /method reference to `now`/],
  ]);
  verdicts("Companion.now", "class Clock : Base() { companion object { fun now() = 1 } }", makesStatic, [
    ["open class Base { fun now(zone: String) = 2 }", /^safe$/],
    ["open class Base { fun now() = 2 }", /`Base` has a method `now` with that signature/],
  ]);
});

describe("the judge, on a function that declares an exception", () =>
  verdicts("Disk.read", "class Disk { fun read() = 1 }", (read) => declaresThrows(read, ["java.io.IOException"]), [
    [java("int go(Disk disk) throws java.io.IOException { return disk.read(); }"), /^safe$/],
    [java("void go(Disk disk) { try { disk.read(); } catch (Exception e) {} }"), /^safe$/],
    [java("void go(Disk disk) { try { disk.read(); } catch (RuntimeException e) {} }"), /would have to handle it/],
    [java("void go(Disk disk) throws Exception { Runnable later = () -> disk.read(); }"), /would have to handle it/],
  ]));

describe("advice to add `@JvmOverloads`", () => {
  const accepts = (annotation: string) =>
    acceptsJvmOverloads(symbolIn(projectOf(`class Books { ${annotation} fun list(page: Int = 1) = page }`), "list"));
  it("is given for a plain function", () => assert.ok(accepts("")));
  it("is not given for a request handler", () =>
    assert.ok(!accepts("@org.springframework.web.bind.annotation.GetMapping")));
});
