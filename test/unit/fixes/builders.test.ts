import assert from "node:assert/strict";
import { applyEdits, groupByFile } from "../../../server/src/fixes/edits/edit";
import { Imports } from "../../../server/src/fixes/edits/imports";
import { appendMembers, insertAfter } from "../../../server/src/fixes/edits/members";
import { addAnnotation, addModifier, removeWord } from "../../../server/src/fixes/edits/modifiers";
import { projectOf, sourceIn, symbolIn } from "../../support/project";

/** Checks an edit on the text as given, and again with CRLF line ends. */
function checkEdit(before, after, build) {
  for (const lineEnd of ["\n", "\r\n"]) {
    const project = projectOf([["Main.kt", before.replaceAll("\n", lineEnd)]]);
    const file = sourceIn(project);
    const edits = [build((name) => symbolIn(project, name), file)].flat();
    assert.equal(applyEdits(file.text, groupByFile(edits).get(file.path) ?? []), after.replaceAll("\n", lineEnd));
  }
}

describe("Imports", () => {
  for (const [title, before, after, name] of [
    ["keeps imports sorted", "import a.A\nimport java.io.File\n", "import a.A\nimport lib.Mark\nimport java.io.File\n"],
    ["goes after a comment on the last import", "import a.A // why\n", "import a.A // why\nimport lib.Mark\n"],
    ["starts the list after the package", "package p\n\nclass C", "package p\n\nimport lib.Mark\n\nclass C"],
    ["starts a bare file", "/** C. */\nclass C", "import lib.Mark\n\n/** C. */\nclass C"],
    ["adds nothing to a star import", "import lib.*\n", "import lib.*\n"],
    ["uses an alias", "import lib.Mark as M\n", "import lib.Mark as M\n", "M"],
    ["qualifies a name that is taken", "class Mark", "class Mark", "lib.Mark"],
    ["qualifies a name that a star import supplies", "import o.*\nval x: Mark", "import o.*\nval x: Mark", "lib.Mark"],
  ]) {
    it(title, () =>
      checkEdit(before, after, (_, file) => {
        const imports = new Imports(file);
        assert.equal(imports.nameFor("lib.Mark"), name ?? "Mark");
        return imports.edits();
      }),
    );
  }
});

describe("annotations and modifiers", () => {
  it("puts an annotation on a line of its own, below the KDoc", () =>
    checkEdit("class C {\n\t/** F. */\n\tfun f() {}\n}", "class C {\n\t/** F. */\n\t@A\n\tfun f() {}\n}", (symbol) =>
      addAnnotation(symbol("f"), "@A"),
    ));

  it("gives a primary constructor its keyword", () =>
    checkEdit("class C<T>(val x: T)", "class C<T> @A constructor(val x: T)", (symbol) =>
      addAnnotation(symbol("<init>"), "@A"),
    ));

  it("puts a modifier after the visibility", () =>
    checkEdit("@A internal suspend fun f() {}", "@A internal open suspend fun f() {}", (symbol) =>
      addModifier(symbol("f"), "open"),
    ));

  for (const [before, after] of [
    ["@B\n  @A\nfun f() {}", "@B\nfun f() {}"],
    ["@B @A\nfun f() {}", "@B\nfun f() {}"],
    ["@B @A // why\nfun f() {}", "@B // why\nfun f() {}"],
  ]) {
    it(`removes @A from ${JSON.stringify(before)}`, () =>
      checkEdit(before, after, (symbol, file) => removeWord(file, symbol("f").declaration.annotations[1].span)));
  }
});

describe("members", () => {
  const member = ["fun g() {", "\tbody()", "}"];
  for (const [title, before, after] of [
    ["makes a body", "class C // why\n", "class C {\n    fun g() {\n        body()\n    }\n} // why\n"],
    ["fills an empty body", "class C {}\n", "class C {\n    fun g() {\n        body()\n    }\n}\n"],
    [
      "keeps the file's indentation and a closing comment",
      "class C {\n  val x = 1\n  // end\n}",
      "class C {\n  val x = 1\n  // end\n\n  fun g() {\n    body()\n  }\n}",
    ],
    [
      "stays ahead of a companion",
      "class C {\n\tval x = 1\n\n\tcompanion object\n}",
      "class C {\n\tval x = 1\n\n\tfun g() {\n\t\tbody()\n\t}\n\n\tcompanion object\n}",
    ],
  ]) {
    it(title, () => checkEdit(before, after, (symbol) => appendMembers(symbol("C"), [member])));
  }

  it("inserts after a declaration and its comment", () =>
    checkEdit("fun f() = 1 // why\n", "fun f() = 1 // why\n\nfun g() = 2\n", (symbol) =>
      insertAfter(symbol("f"), [["fun g() = 2"]]),
    ));
});
