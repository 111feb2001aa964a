import assert from "node:assert/strict";
import {
  annotationConstant,
  annotationElements,
  annotationsOf,
  findMetaAnnotation,
} from "../../../server/src/resolve/annotations";
import { constantOf } from "../../../server/src/resolve/constants";
import { projectOf, symbolIn } from "../../support/project";

const usesOn = (fixture) => annotationsOf(symbolIn(projectOf(fixture), "subject"));

describe("annotations", () => {
  it("finds a meta-annotation at any depth, past a cycle", () => {
    const uses = usesOn("@B annotation class A\n@A @lib.Marker annotation class B\n@A fun subject() {}");
    assert.equal(findMetaAnnotation(uses, ["lib.Marker"]).use, uses[0]);
    assert.equal(findMetaAnnotation(uses, ["lib.Other"]), undefined);
  });

  it("evaluates constants from templates, companions and Java", () => {
    const [use] = usesOn(`
      const val VERB = "select"
      class Sql { companion object { const val COLUMNS = "id, " + Names.NAME } }
      @Query("$VERB \${Sql.COLUMNS}", limit = -1_0, lazy = true) fun subject() {}
      //- Names.java
      interface Names { final String NAME = "name"; }
    `);
    const values = ["value", "limit", "lazy", "absent"].map((name) => annotationConstant(use, name));
    assert.deepEqual(values, ["select id, name", -10, true, undefined]);
  });

  for (const written of ['"a", "b"', 'value = ["a", "b"]', '*arrayOf("a", "b")']) {
    it(`reads the elements of (${written})`, () => {
      const [use] = usesOn(`@Query(${written}) fun subject() {}`);
      assert.deepEqual(
        annotationElements(use, "value").map((element) => constantOf(element, use.scope)),
        ["a", "b"],
      );
    });
  }
});
