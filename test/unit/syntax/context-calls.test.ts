import assert from "node:assert/strict";
import { projectOf, sourceIn, symbolIn } from "../../support/project";

describe("a line that starts with `context(`, after `=`", () => {
  it("is the body where it is a call", () => {
    const project = projectOf("fun first(name: String) =\n  context(name, Mode.ON)\nfun second() {}");
    const file = sourceIn(project);
    assert.deepEqual(file.syntax.gaps, []);
    assert.match(file.slice(symbolIn(project, "first").declaration.span), /Mode\.ON\)$/);
    assert.equal(file.slice(symbolIn(project, "second").declaration.span), "fun second() {}");
  });

  it("starts the next declaration where it has parameters, as while the body is being typed", () => {
    const project = projectOf("fun first() =\ncontext(log: Log)\nfun second() {}");
    assert.match(sourceIn(project).slice(symbolIn(project, "second").declaration.span), /^context/);
  });
});
