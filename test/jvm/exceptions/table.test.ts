import assert from "node:assert/strict";
import table from "../../../server/src/frameworks/common/exceptions/library-exceptions.json";
import { checkedExceptionTable } from "./table";

const pairsIn = (names: Record<string, string>) =>
  Object.entries(names).flatMap(([superclass, each]) => each.split(" ").map((name) => `${name} : ${superclass}`));

describe("the table of checked exceptions", () => {
  it("says only what the class files say", async () => {
    const real = new Set(pairsIn(await checkedExceptionTable()));
    assert.ok(pairsIn(table).includes("java.io.FileNotFoundException : java.io.IOException"));
    assert.deepEqual(
      pairsIn(table).filter((pair) => !real.has(pair)),
      [],
    );
  });
});
