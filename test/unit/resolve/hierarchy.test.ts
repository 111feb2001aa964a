import assert from "node:assert/strict";
import {
  ancestorsOf,
  hasLibraryAncestor,
  overriddenBy,
  subclassesOf,
  superclassesOf,
} from "../../../server/src/resolve/hierarchy";
import { projectOf, symbolIn } from "../../support/project";

describe("the class hierarchy", () => {
  const fixture = `
    //- Base.kt
    package app
    interface Store<T> : lib.Repository<T> {
      fun save(item: T)
      fun save(item: T, flush: Boolean)
    }
    abstract class Base<E> : java.io.Serializable, Store<List<E>>
    typealias TextBase = Base<String>
    //- Impl.kt
    package app
    open class Impl : TextBase() {
      override fun save(item: List<String>) {}
    }
    class Plain : java.io.Serializable
    //- Leaf.java
    package app;
    class Leaf extends Impl implements Runnable {}
  `;
  const symbol = (name) => symbolIn(projectOf(fixture), name);

  it("carries type arguments up to a library supertype", () => {
    const repository = ancestorsOf(symbol("Impl")).find((type) => type.qualifiedName === "lib.Repository");
    assert.equal(repository.arguments[0].type.arguments[0].type.qualifiedName, "kotlin.String");
  });

  it("follows superclasses across languages", () =>
    assert.deepEqual(
      superclassesOf(symbol("Leaf")).map((type) => type.qualifiedName),
      ["app.Impl", "app.Base"],
    ));

  it("finds subclasses, also through an alias", () =>
    assert.deepEqual(
      subclassesOf(symbol("Store")).map((each) => each.name),
      ["Base", "Impl", "Leaf"],
    ));

  it("matches an override by its parameters", () =>
    assert.deepEqual(
      overriddenBy(symbol("Impl.save")).map((each) => each.symbol.declaration.parameters.length),
      [1],
    ));

  it("does not count a marker interface as a source of members", () =>
    assert.deepEqual([symbol("Plain"), symbol("Impl")].map(hasLibraryAncestor), [false, true]));
});
