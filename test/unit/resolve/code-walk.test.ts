import assert from "node:assert/strict";
import { sitesAt, sitesIn } from "../../../server/src/resolve/code-walk";
import { findLocal } from "../../../server/src/resolve/environment";
import { projectOf, sourceIn } from "../../support/project";

describe("walking code", () => {
  const file = () =>
    sourceIn(
      projectOf(`
        class A(seed: Int) : B(probe(1)) {
          val x = probe(2)
          val y get() = probe(3)
          init { val early = 0; probe(4); val late = 0 }
          fun f(argument: Int = probe(5)) {
            run { probe(6) }
            object : Runnable { override fun run() { probe(7) } }
          }
          fun unrelated() { other() }
        }
      `),
    );
  const visible = ({ environment }) =>
    ["seed", "early", "late", "argument", "it"].filter((name) => findLocal(environment, name)).join();

  it("reaches every kind of code, each with the locals that it can see", () => {
    const literals = [...sitesIn(file(), (text) => text.includes("probe"))].filter(
      ({ expression, parent }) => expression.kind === "literal" && parent?.expression.kind === "call",
    );
    assert.deepEqual(Object.fromEntries(literals.map((site) => [site.expression.value, visible(site)])), {
      1: "seed",
      2: "seed",
      3: "",
      4: "seed,early",
      5: "argument",
      6: "argument,it",
      7: "argument",
    });
  });

  it("passes over code that the filter turns down", () => {
    const names = [...sitesIn(file(), (text) => text.includes("other"))].map(({ expression }) => expression.name);
    assert.deepEqual(names.filter(Boolean), ["other"]);
  });

  it("gives the expressions around an offset, innermost first", () => {
    const source = file();
    const kinds = sitesAt(source, source.text.indexOf("other") + 1).map(({ expression }) => expression.kind);
    assert.deepEqual(kinds, ["name", "call", "block"]);
  });
});
