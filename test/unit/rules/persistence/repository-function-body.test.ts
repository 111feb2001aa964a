import assert from "node:assert/strict";
import { build } from "../jpa/fixtures";
import { outcomesOf } from "../outcomes";

const RULE = "repository-function-body";
const { findings, flagged, fixed } = outcomesOf(RULE);

const file = (name: string, code: string) =>
  `//- src/main/kotlin/${name}.kt\npackage shop\nimport org.springframework.data.repository.*\n${code}`;
const project = (code: string, script = build()) => `${file("Notes", `class Note\n${code}`)}\n${script}`;
const notes = (members: string) => `interface Notes : CrudRepository<Note, Long> {\n    ${members}\n}`;
const BODY = "fun isEmpty() = count() == 0L";
const FRAGMENT = `${project("interface Notes : CrudRepository<Note, Long>, Extras")}\n//- src/main/kotlin/Extras.kt\npackage shop\ninterface Extras { fun isEmpty(): Boolean { return true } }`;

describe(RULE, () => {
  it("tells a failing start from a body that is skipped", () => {
    const members = `${BODY}\nfun findByText(text: String): Note? = null\noverride fun deleteAll() {}\nval size get() = count()`;
    assert.deepEqual(
      findings(project(notes(members))).map(
        ({ message }) => /No property '\w+'|derived from the name|built-in/.exec(message)?.[0],
      ),
      ["No property 'isEmpty'", "derived from the name", "built-in", "No property 'getSize'"],
    );
  });

  for (const [title, fixture] of Object.entries({
    "a base that a repository extends": project(
      `@NoRepositoryBean interface Base<T> : CrudRepository<T, Long> { ${BODY} }\ninterface Notes : Base<Note>`,
    ),
    "a fragment with no implementation": FRAGMENT,
    "a repository by annotation": project(
      `@RepositoryDefinition(domainClass = Note::class, idClass = Long::class) interface Notes { ${BODY} }`,
    ),
    "a new compiler with default methods turned off": project(
      notes(BODY),
      build({ kotlin: "2.2.0", more: 'kotlin { compilerOptions { freeCompilerArgs.add("-jvm-default=disable") } }' }),
    ),
  })) {
    it(`flags ${title}`, () => assert.deepEqual(flagged(fixture), ["isEmpty"]));
  }

  for (const [title, fixture] of Object.entries({
    "Kotlin 2.2": project(notes(BODY), build({ kotlin: "2.2.0" })),
    "no build": project(notes(BODY), ""),
    "a private function": project(notes(`private ${BODY}`)),
    "default arguments": project(notes('fun findByText(text: String = ""): Note?')),
    "a companion": project(notes("companion object { fun one() = 1 }")),
    "a base that nothing extends": project(`@NoRepositoryBean ${notes(BODY)}`),
    "a fragment with an implementation": `${FRAGMENT}\nclass ExtrasImpl : Extras`,
  })) {
    it(`is silent for ${title}`, () => assert.deepEqual(flagged(fixture), []));
  }

  it("moves the function out", () =>
    assert.match(fixed("extension", project(notes(BODY))), /\nfun Notes\.isEmpty\(\) = /));
});
