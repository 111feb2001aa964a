/** What the model does where the compiler's output cannot judge it: libraries that it cannot see, and broken code. */
import assert from "node:assert/strict";
import {
  allOpenApplies,
  annotationDefaultTargetOf,
  findJvmClass,
  jvmClassesOf,
  jvmClassOf,
  jvmMembersOf,
} from "../../../server/src/jvm";
import type { ClassSymbol } from "../../../server/src/store/symbols";
import { projectOf, sourceIn, symbolIn } from "../../support/project";

const membersOf = (source: string, name: string) =>
  jvmMembersOf(symbolIn(projectOf(source), name)).map(({ member }) => member);

const omissionsOf = (source: string) => jvmClassOf(symbolIn(projectOf(source), "A") as ClassSymbol).omissions;

describe("the JVM model", () => {
  it("gives no descriptor for a type whose package it does not know", () => {
    const [method] = membersOf("package a\nimport lib.*\nfun f(page: Page) {}", "f");
    assert.equal(method.descriptor, null);
  });

  it("does not take an override's access on trust from a library that it does not know", () => {
    const override = (superclass: string) =>
      membersOf(`class A : ${superclass}() { override fun onStart() {} }`, "onStart")[0];
    assert.equal(override("lib.Screen").accessAssumed, true);
    const known = override("androidx.appcompat.app.AppCompatActivity");
    assert.deepEqual([known.modifiers, known.accessAssumed], [["protected"], false]);
  });

  it("places a pasted snippet's annotation by its well-known name", () => {
    const [field] = membersOf('class A { @Value("x") lateinit var name: String }', "name");
    assert.deepEqual([field.kind, field.annotations.length], ["field", 1]);
  });

  it("says where a class may have members that it lacks", () => {
    assert.deepEqual(omissionsOf("class A(r: Runnable) : Runnable by r"), []);
    assert.match(omissionsOf("class A(s: lib.Store) : lib.Store by s").join(), /delegate of a library interface/);
    assert.match(omissionsOf("interface I : lib.Store\nclass A(i: I) : I by i").join(), /library interface/);
    assert.match(omissionsOf("@kotlinx.serialization.Serializable class A(val b: lib.B)").join(), /childSerializers/);
    assert.match(omissionsOf("//- A.java\n@lombok.Getter class A {}").join(), /Lombok/);
    assert.match(
      omissionsOf("@kotlinx.serialization.KeepGeneratedSerializer class B { companion object A }").join(),
      /plugin/,
    );
    assert.match(omissionsOf("import kotlinx.atomicfu.*\nclass A { val n = atomic(0) }").join(), /atomicfu/);
  });

  it("finds a plugin's classes by name", () => {
    const file = sourceIn(projectOf("@kotlinx.serialization.Serializable class A\nclass B"));
    const roles = ["A$$serializer", "A$Companion", "B$Companion"].map((name) => findJvmClass(name, file)?.role);
    assert.deepEqual(roles, ["serializer", "generated-companion", undefined]);
  });

  it("keeps no field for a getter that names another property called field", () => {
    const members = membersOf("class A(val field: String) { val isEmpty get() = field.isEmpty() }", "isEmpty");
    assert.deepEqual(
      members.map(({ kind }) => kind),
      ["method"],
    );
  });

  it("is sure of an option's default on a compiler that lacks the option", () => {
    const on = (kotlinVersion: string) =>
      annotationDefaultTargetOf(
        sourceIn(projectOf(`//- .ktlens.json\n${JSON.stringify({ build: { kotlinVersion } })}\n//- Main.kt\nclass A`)),
      );
    assert.deepEqual(on("1.9.25"), { value: "first-only", certain: true });
    assert.deepEqual(on("2.1.21"), { value: "first-only", certain: false });
  });

  it("knows whether a plugin reaches a class through a library's supertype only where that is listed", () => {
    const opened = (supertype: string) => {
      const settings = JSON.stringify({ build: { allOpen: ["jakarta.persistence.MappedSuperclass"] } });
      const project = projectOf(`//- .ktlens.json\n${settings}\n//- Main.kt\nclass A : ${supertype}`);
      return allOpenApplies(symbolIn(project, "A") as ClassSymbol);
    };
    assert.equal(opened("io.quarkus.hibernate.orm.panache.kotlin.PanacheEntity()"), "yes");
    assert.equal(opened("org.springframework.data.domain.Persistable<Long>"), "no");
    assert.equal(opened("lib.Base()"), "unknown");
  });

  it("finds classes, DefaultImpls and facades by their binary names", () => {
    const file = sourceIn(projectOf("package a\ninterface I { fun f() {}\nclass Nested }\nfun g() {}"));
    const roles = ["a.I$Nested", "a.I$DefaultImpls", "a.MainKt", "a.I.Nested"].map(
      (name) => findJvmClass(name, file)?.role,
    );
    assert.deepEqual(roles, ["declared", "default-impls", "file-facade", undefined]);
  });

  it("ends on declarations that refer to themselves", () => {
    const file = sourceIn(
      projectOf(`
        class A : A(), List<A>
        @JvmInline value class B(val b: B)
        typealias C = C
        fun <T : T> f(t: T, b: B, c: C) {}`),
    );
    const method = jvmClassesOf(file)
      .flatMap(({ members }) => members)
      .find(({ symbol }) => symbol.name === "f");
    assert.equal(method?.descriptor, null);
  });
});
