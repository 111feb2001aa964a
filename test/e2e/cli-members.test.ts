import assert from "node:assert/strict";
import { temporaryFolder } from "../unit/host/temporary-folder";
import { jsonOf } from "./cli-runner";

describe("ktlens members --format json", () => {
  it("gives signatures and throws, and marks what is unknown or assumed", () => {
    const folder = temporaryFolder({
      "Shelf.kt": `class Shelf<T> : lib.Base() {
        @Throws(java.io.IOException::class) fun put(all: List<T>) {}
        fun take(page: lib.Page<T>) {}
        override fun onStart() {}
      }`,
    });
    const [shelf] = jsonOf(folder, "members Shelf.kt").classes;
    const [put, take, onStart] = shelf.members.filter(({ kind }) => kind === "method");
    assert.equal(shelf.signature, "<T:Ljava/lang/Object;>Llib/Base;");
    assert.deepEqual([put.signature, put.throws], ["(Ljava/util/List<+TT;>;)V", ["java.io.IOException"]]);
    assert.deepEqual([take.signature, take.signatureKnown], [null, false]);
    assert.deepEqual([onStart.signature, onStart.signatureKnown, onStart.assumed], [null, true, ["access"]]);
  });
});
