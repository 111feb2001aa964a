import assert from "node:assert/strict";
import { HIBERNATE_5, HIBERNATE_6, OLDER_KOTLIN, withHibernate } from "../proofs/programs/jpa";
import { compileAndRun } from "../support/program";
import { filesOf } from "../support/proof";
import { variantsOf } from "./trials";

const PROGRAM = `
  @Entity class Part(@Id var id: Long = 1)
  @Entity class Series(@Id var id: Long = 1, @OneToMany var parts: List<Part> = listOf())
  @Entity class Loan(@Id var id: Long = 1, @ManyToOne(fetch = FetchType.LAZY) var part: Part? = null)

  fun main() = withDatabase(Part::class, Series::class, Loan::class) { println("started") }`;

const RELEASES = [
  { version: "5.6", namespace: "javax", libraries: HIBERNATE_5, thrown: /Collection has neither generic type/ },
  { version: "6.6", namespace: "jakarta", libraries: HIBERNATE_6, thrown: /is declared with a raw type/ },
];

for (const { version, namespace, libraries, thrown } of RELEASES) {
  it(`Hibernate ${version} starts after all-open only because the fix suppresses the new wildcard`, async () => {
    const project = withHibernate(PROGRAM, namespace);
    const original = filesOf({ project, kotlin: OLDER_KOTLIN, plugins: ["jpa"], libraries });
    const mended = variantsOf(original).find(({ fix }) => fix.title.includes("Configure all-open"))?.files;
    assert.ok(mended);
    const bare = new Map([...mended].map(([path, text]) => [path, text.replace("@JvmSuppressWildcards ", "")]));
    const [withAnnotation, without] = await Promise.all([mended, bare].map(compileAndRun));
    assert.equal(withAnnotation.stdout.trim(), "started", withAnnotation.trace + withAnnotation.stderr);
    assert.match(without.trace, thrown);
  });
}
