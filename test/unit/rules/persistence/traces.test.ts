import assert from "node:assert/strict";
import { explainTrace } from "../../../../server/src/analysis/trace";
import { projectOf } from "../../../support/project";
import { build, shop } from "../jpa/fixtures";

const JPA = build({ plugins: ["jpa"] });
const REPOSITORY = "interface Notes : org.springframework.data.repository.CrudRepository<Note, Long>";
const HEALTHY = shop(`@Entity class Note(@Id @GeneratedValue var id: Long? = null)\n${REPOSITORY}`, JPA);

const explained = (fixture: string, trace: string) =>
  explainTrace(projectOf(fixture), trace).map(({ rule, sites }) => `${rule} at ${sites.map(({ name }) => name)}`);

describe("exceptions of persistence that have other causes too", () => {
  for (const [trace, code, expected] of [
    [
      "org.hibernate.StaleObjectStateException: Row was updated or deleted by another transaction (or unsaved-value mapping was incorrect): [shop.Note#0]",
      `@Entity class Note(var text: String, @Id @GeneratedValue var id: Long? = 0)\n${REPOSITORY}`,
      "jpa-id-default at id",
    ],
    [
      "PropertyReferenceException: No property 'isEmpty' found for type 'Note'",
      `class Note\n${REPOSITORY} { fun isEmpty() = count() == 0L }`,
      "repository-function-body at isEmpty",
    ],
    [
      "JdbcTypeRecommendationException: Could not determine recommended JdbcType for Java type 'org.hibernate.annotations.common.reflection.java.JavaReflectionManager$3@2691a0ba'",
      "@Entity class Note(@Id var id: Long) { val size by lazy { 1 } }",
      "delegate-field at size",
    ],
    [
      "NoSuchBeanDefinitionException: No bean named 'front' available",
      `class Tills { @org.springframework.context.annotation.Bean internal fun front() = 1 }\nfun f(c: lib.Context) = c.getBean("front")`,
      "mangled-name-lookup at front",
    ],
  ]) {
    it(`lead to ${expected}, and only where it has a finding`, () => {
      assert.deepEqual(explained(shop(code, JPA), trace), [expected]);
      assert.deepEqual(explained(HEALTHY, trace), []);
    });
  }
});
