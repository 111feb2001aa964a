/** Signatures where the compiler's output cannot judge them: libraries that the model cannot see, and what-ifs. */
import assert from "node:assert/strict";
import { hasHiddenWildcard, hiddenWildcardsOf, jvmMembersOf, signatureOf } from "../../../server/src/jvm";
import { projectOf, symbolIn } from "../../support/project";

const memberOf = (source: string, name = "f") => jvmMembersOf(symbolIn(projectOf(source), name))[0].member;

function wildcardOn(type: string) {
  const member = memberOf(`class Bolt\nfun f(a: ${type}) {}`);
  return hasHiddenWildcard(member, member.parameters[0]);
}

describe("generic signatures", () => {
  it("knows the variance and openness of listed libraries' classes", () => {
    assert.equal(wildcardOn("kotlinx.coroutines.flow.Flow<Number>"), "yes");
    assert.equal(wildcardOn("List<java.math.BigDecimal>"), "yes");
    assert.equal(wildcardOn("List<java.time.Instant>"), "no");
    assert.equal(wildcardOn("org.springframework.batch.item.Chunk<Number>"), "no");
  });

  it("leaves a wildcard unknown where an unlisted class decides it", () => {
    assert.equal(wildcardOn("List<lib.Part>"), "unknown");
    assert.equal(wildcardOn("lib.Page<Bolt>"), "unknown");
    assert.deepEqual(signatureOf(memberOf("fun f(a: List<lib.Part>) {}")), { text: null, known: false });
  });

  it("gives a signature where an unlisted class makes no difference", () => {
    assert.equal(signatureOf(memberOf("fun f(): lib.Page<lib.Part> = TODO()")).text, "()Llib/Page<Llib/Part;>;");
    assert.deepEqual(signatureOf(memberOf("fun f(a: lib.Part) {}")), { text: null, known: true });
  });

  it("does not take an inferred type to be without arguments", () => {
    assert.equal(signatureOf(memberOf("val f = lib.Page(1)")).known, false);
  });

  it("says which argument would get a wildcard, were a class open", () => {
    const member = memberOf("class Bolt\nfun f(a: Map<String, Pair<Int, Bolt>>) {}");
    const paths = (isOpened: boolean) =>
      hiddenWildcardsOf(member, member.parameters[0], () => isOpened).map(({ path }) => path);
    assert.deepEqual([paths(false), paths(true)], [[], [[1], [1, 1]]]);
  });

  it("does not try each variance of each unlisted class in turn", () => {
    assert.equal(wildcardOn(`${"lib.Page<".repeat(40)}Bolt${">".repeat(40)}`), "unknown");
  });
});
