/** The JVM model's fixtures hold the inferred types to kotlinc's. These add nullability, and where to give up. */
import assert from "node:assert/strict";
import { typeOfSymbol } from "../../../server/src/resolve/typing";
import type { PropertySymbol } from "../../../server/src/store/symbols";
import { isNamed } from "../../../server/src/store/types";
import { projectOf, ROOT, symbolIn } from "../../support/project";

const DECLARATIONS = `
open class Animal
class Cat : Animal()
class Dog : Animal()
class Box<T>(val item: T) { fun map(): Box<T> = this }
data class Point(val x: Int)
fun <T> same(value: T): T = value
fun <T> anyOf(a: T, b: T): T = a
val String.initial: Char get() = this[0]
val animal: Animal = Cat()
val text: String? = null
val cats: List<Cat> = emptyList()
val ages: Map<String, Int> = emptyMap()
`;

/** The simple name of the type of `val probe`, or `unknown`. */
function probe(source: string) {
  const type = typeOfSymbol(symbolIn(projectOf(source), "probe") as PropertySymbol);
  return type.kind === "class" ? `${type.qualifiedName.split(".").at(-1)}${type.nullable ? "?" : ""}` : type.kind;
}

function checkTypes(expected: Record<string, string>) {
  for (const [expression, type] of Object.entries(expected)) {
    it(`gives ${type} for ${expression}`, () => assert.equal(probe(`${DECLARATIONS}val probe = ${expression}`), type));
  }
}

describe("typing", () => {
  describe("what is plain to see", () =>
    checkTypes({
      "1 + 2L": "Long",
      "-2147483648": "Int",
      "Box(Cat()).map().item": "Cat",
      "same(text)": "String?",
      "text?.length": "Int?",
      "text!!.initial": "Char",
      'text ?: ""': "String",
      "text?.let { it.length }": "Int?",
      "animal as? Cat": "Cat?",
      "if (text == null) Cat() else animal": "Animal",
      "Point(1).copy(x = 2)": "Point",
      "cats[0]": "Cat",
      "cats.firstOrNull()": "Cat?",
      'ages["a"]': "Int?",
      "kotlinx.coroutines.Job()": "CompletableJob",
      "Cat().apply { }": "Cat",
      "when { text == null -> Cat(); else -> Animal() }": "Animal",
      "try { 1 } catch (e: Exception) { e.hashCode() } finally { println() }": "Int",
      "with(Box(Cat())) { item }": "Cat",
      "kotlinx.coroutines.runBlocking { Cat() }": "Cat",
      "org.mockito.Mockito.mock(Cat::class.java)": "Cat",
      "checkNotNull(text)": "String",
      "java.util.UUID.randomUUID().toString()": "String",
    }));

  describe("what would be a guess", () =>
    checkTypes({
      "compute()": "unknown",
      "anyOf(Cat(), Dog())": "unknown",
      "if (text == null) Cat() else Dog()": "unknown",
      "if (animal is Cat) animal else Cat()": "unknown",
      "cats.map { it }.first()": "unknown",
      "maxOf(1, 2.0)": "unknown",
      "when (animal) { is Cat -> animal; else -> Cat() }": "unknown",
      "with(compute()) { text }": "unknown",
      "androidx.compose.material3.ButtonColors()": "unknown",
      "when (text) { null -> 1; else -> 2L }": "unknown",
    }));

  it("leaves a library function alone where the workspace or an import has a namesake", () => {
    assert.equal(probe("val probe = listOf(1)"), "List");
    assert.equal(probe("fun listOf(size: Int): Long = 0\nval probe = listOf(1)"), "Long");
    assert.equal(probe("import other.listOf\nval probe = listOf(1)"), "unknown");
  });

  it("needs no choice among overloads that agree on their result", () => {
    const overloads = (second: string) => `fun f(a: Int): Long = 0\nfun f(a: String): ${second} = TODO()`;
    assert.equal(probe(`${overloads("Long")}\nval probe = f(compute())`), "Long");
    assert.equal(probe(`${overloads("Int")}\nval probe = f(compute())`), "unknown");
  });

  it("takes an override's type from above only where it cannot be narrower", () => {
    const override = (type: string) =>
      `open class Animal\ninterface I { val x: ${type} }\nclass A : I { override val x = compute() }\nval probe = A().x`;
    assert.equal(probe(override("String")), "String");
    assert.equal(probe(override("Animal")), "unknown");
  });

  it("follows a library's type alias and star import, where the library is a well-known one", () => {
    assert.equal(probe("package a\nimport okio.Lock\nlateinit var probe: Lock"), "ReentrantLock");
    assert.equal(probe("package a\nimport jakarta.persistence.*\nlateinit var probe: EntityManager"), "EntityManager");
    assert.equal(probe("package a\nimport jakarta.persistence.*\nlateinit var probe: Novelty"), "unknown");
  });

  it("ends on declarations that depend on each other", () => {
    assert.equal(probe("val probe = other\nval other = probe"), "unknown");
  });

  it("follows a chain of calls whose cost would double with each link", () => {
    assert.equal(probe(`val probe = ""${".trim().lowercase()".repeat(40)}`), "String");
    assert.equal(probe(`${DECLARATIONS}val probe = ${"same(".repeat(40)}1${")".repeat(40)}`), "Int");
  });

  it("changes its answer with an edit to another file", () => {
    const project = projectOf("//- A.kt\nval probe = make()\n//- B.kt\nfun make() = 1");
    const typeNow = () => typeOfSymbol(symbolIn(project, "probe") as PropertySymbol);
    assert.ok(isNamed(typeNow(), "kotlin.Int"));
    project.setFile(`${ROOT}B.kt`, "fun make() = 1L");
    assert.ok(isNamed(typeNow(), "kotlin.Long"));
  });
});
