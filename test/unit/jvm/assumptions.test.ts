import assert from "node:assert/strict";
import { assumptionsAbout, jvmClassesOf, jvmMembersOf } from "../../../server/src/jvm";
import { projectOf, sourceIn, symbolIn } from "../../support/project";

const withBuild = (source: string, build: object = {}) =>
  projectOf([
    ["Main.kt", source],
    [".ktlens.json", JSON.stringify({ build: { allOpen: [], noArg: [], ...build } })],
  ]);

const assumedOf = (source: string, build?: object) =>
  assumptionsAbout(jvmMembersOf(symbolIn(withBuild(source, build), "f"))[0].member);

describe("what the JVM model assumes", () => {
  it("is nothing where the workspace and the tables settle a member", () => {
    assert.deepEqual(assumedOf("class A { fun f(a: List<A>, b: okio.Buffer, c: jakarta.servlet.Filter) = 1 }"), []);
    const filter = "org.springframework.web.filter.OncePerRequestFilter";
    assert.deepEqual(assumedOf(`class A : ${filter}() { override fun f(): Boolean = true }`), []);
  });

  it("names each thing that an unlisted library decides", () => {
    assert.deepEqual(assumedOf("class A : lib.Base() { override fun f(): Int = 1 }"), ["access", "result"]);
    assert.deepEqual(assumedOf("fun f(a: List<lib.Id>) {}"), ["types"]);
    assert.deepEqual(assumedOf("class A { @lib.Column val f = 1 }"), ["annotations"]);
    assert.deepEqual(assumedOf("@lib.Bean class A { fun f() {} }", { allOpen: ["spring"] }), ["final"]);
  });

  it("includes a plugin whose annotation is used, unless the build speaks of it", () => {
    const assumed = (build?: object) => {
      const file = sourceIn(withBuild("@kotlinx.serialization.Serializable class A", build));
      const members = jvmClassesOf(file).flatMap((each) => each.members);
      return members.filter(({ name }) => name === "serializer").map(assumptionsAbout);
    };
    assert.deepEqual(assumed(), [["plugin"]]);
    assert.deepEqual(assumed({ serializationPlugin: true }), [[]]);
    assert.deepEqual(assumed({ serializationPlugin: false }), []);
  });
});
