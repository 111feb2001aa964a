import assert from "node:assert/strict";
import { bindingsOf } from "../../../server/src/frameworks/questions/bindings";
import type { ClassSymbol } from "../../../server/src/store/symbols";
import { dedent } from "../../support/fixture";
import { projectOf, symbolIn } from "../../support/project";

const bindingsIn = (project, name = "Book") =>
  bindingsOf(symbolIn(project, name) as ClassSymbol).map(({ framework, direction, within }) =>
    [framework.name, direction, within && `within ${within.name}`].filter(Boolean).join(" "),
  );

const IMPORTS = [
  "org.springframework.web.bind.annotation",
  "org.springframework.web.client",
  "org.springframework.http",
  "org.springframework.cache.annotation",
  "org.springframework.data.redis.serializer",
  "org.springframework.data.redis.core",
  "com.fasterxml.jackson.annotation",
  "com.fasterxml.jackson.module.kotlin",
].map((name) => `import ${name}.*\n`);

const withBook = (code: string, book = "class Book(val title: String)") =>
  projectOf(`//- Book.kt\n${book}\n//- Shop.kt\n${IMPORTS.join("")}${dedent(code)}`);

const READ = ["Jackson read"];
const WRITTEN = ["Jackson written"];
const BOTH = [...READ, ...WRITTEN];

describe("the frameworks that bind a class", () => {
  it("are all that build it, or its holder", () => {
    const project = projectOf(`
      import com.google.gson.Gson
      import jakarta.persistence.Entity
      import org.apache.ibatis.annotations.Select
      @Entity class Book(val title: String, val author: Author)
      class Author(val name: String)
      class Shelf
      interface Books { @Select("select * from books") fun all(): List<Book> }
      fun read(json: String) = Gson().fromJson(json, Book::class.java)`);
    assert.deepEqual(bindingsIn(project), ["Gson read", "JPA", "MyBatis"]);
    assert.deepEqual(bindingsIn(project, "Author"), ["Gson read within Book"]);
    assert.deepEqual(bindingsIn(project, "Shelf"), []);
  });

  const handler = (signature: string, kind = "RestController") =>
    `@${kind} class Shop { @PostMapping fun ${signature} }`;

  const CASES: Record<string, [code: string, expected: string[]]> = {
    "a request body": [handler("add(@RequestBody books: List<Book>) {}"), READ],
    "a wrapped result": [handler("all(): Mono<ResponseEntity<List<Book>>> = TODO()"), WRITTEN],
    "a result that is inferred from another file": [
      `@RestController class Shop(val books: Books) { @GetMapping fun one() = books.find() }
       //- Books.kt
       class Books { fun find(): Book = TODO() }`.replace(/\n +/g, "\n"),
      WRITTEN,
    ],
    "a view's result": [handler("one(): Book = TODO()", "org.springframework.stereotype.Controller"), []],
    "a model attribute": [handler("add(book: Book) {}"), ["Spring MVC read"]],
    "a parameter that something else supplies": [handler("add(@CurrentUser book: Book) {}"), []],
    "a parameter that a resolver supplies": [
      `${handler("add(book: Book) {}")}\nclass R { fun supportsParameter(p: P) = p.type == Book::class.java }`,
      [],
    ],
    "a handler's interface": [
      "interface Api { @PostMapping fun add(@RequestBody book: Book) }\n@RestController abstract class Shop : Api",
      READ,
    ],
    "a handler under another converter": [
      `${handler("add(@RequestBody book: Book) {}")}\nval converter = FastJsonHttpMessageConverter()`,
      [],
    ],
    "a Feign client": [
      "@org.springframework.cloud.openfeign.FeignClient interface Api { @PostMapping fun add(@RequestBody book: Book) }",
      WRITTEN,
    ],
    "an HTTP interface": [
      "interface Api { @org.springframework.web.service.annotation.GetExchange fun one(): Book }",
      READ,
    ],
    "a RestTemplate": ['fun f(t: RestTemplate, b: Book) = t.postForObject("", b, Book::class.java, 1)', BOTH],
    "a RestClient": ["fun f(c: RestClient) = c.get().retrieve().body<List<Book>>()", READ],
    "another library's `body`": ["fun f(c: RestClient, other: Ktor) = other.body<Book>()", []],
    "a Redis template": [
      "fun f() = RedisTemplate<String, Book>().apply { valueSerializer = GenericJackson2JsonRedisSerializer() }",
      BOTH,
    ],
    "a cache in Redis": [
      `fun settings() = config.serializeValuesWith(fromSerializer(GenericJackson2JsonRedisSerializer()))
       class Books { @Cacheable("b") fun one(): Book = TODO() }`,
      BOTH,
    ],
    "a cache in memory": ['class Books { @Cacheable("b") fun one(): Book = TODO() }', []],
    "configuration properties": [
      '@org.springframework.boot.context.properties.ConfigurationProperties("shop") class Shop(val book: Book)',
      ["Spring Boot read within Shop"],
    ],
    "a mapper from a factory": ['fun f() = jacksonObjectMapper().let { it.readValue<Book>("") }', READ],
    "a call that writes": ['fun f() = pretty().writeValueAsString(Book(""))', WRITTEN],
    "a property that is left out": [
      "class Shelf(@JsonIgnore val book: Book)\nfun f(s: Shelf) = jacksonObjectMapper().writeValueAsString(s)",
      [],
    ],
    "a generic supertype's property": [
      `open class Page<T>(val items: List<T>)\nclass Books : Page<Book>(listOf())\n${handler("all(): Books = TODO()")}`,
      ["Jackson written within Books"],
    ],
    "a type alias": [
      `typealias Books = List<Book>\n//- Api.kt\n${IMPORTS[0]}${handler("all(): Books = TODO()")}`,
      WRITTEN,
    ],
    Moshi: ["fun f(m: com.squareup.moshi.Moshi) = m.adapter(Book::class.java)", ["Moshi read", "Moshi written"]],
    "a Firestore snapshot": [
      "fun f(db: FirebaseFirestore) = db.document().get().addOnSuccessListener { it.toObject<Book>() }",
      ["Firestore read"],
    ],
    "a Firestore document": [
      'fun f(db: FirebaseFirestore, all: MutableList<Book>) { db.collection("b").add(Book("")); all.add(Book("")) }',
      ["Firestore written"],
    ],
    "a Retrofit body": [
      `interface Api { @retrofit2.http.POST("a") fun add(@retrofit2.http.Body book: Book) }
       val retrofit = builder.addConverterFactory(MoshiConverterFactory.create())`,
      ["Moshi written"],
    ],
  };
  for (const [what, [code, expected]] of Object.entries(CASES)) {
    it(`are ${expected.join(" and ") || "none"} for ${what}`, () =>
      assert.deepEqual(bindingsIn(withBook(code)), expected));
  }

  it("reach a supertype's members, and a sealed class's subclasses, but no sibling", () => {
    const project = withBook(
      `sealed class Item\nopen class Stored\nclass Desk : Stored()\nclass Shelf : Stored()
       ${handler("one(@RequestBody shelf: Shelf): Item = TODO()")}`,
      "class Book : Item()",
    );
    assert.deepEqual(bindingsIn(project), ["Jackson written within Item"]);
    assert.deepEqual(bindingsIn(project, "Stored"), ["Jackson read within Shelf"]);
    assert.deepEqual(bindingsIn(project, "Desk"), []);
  });

  it("include Spring Data for a projection", () => {
    const repository = "interface Books : org.springframework.data.repository.Repository<E, Long> { fun all(): Book }";
    assert.deepEqual(bindingsIn(withBook(repository, "interface Book")), ["Spring Data read"]);
  });

  it("are found without a parse of the handlers that cannot lead to the class", () => {
    const other = `\n//- Other.kt\n${IMPORTS[0]}@RestController class Other { @GetMapping fun count(): Int = 1 }`;
    const project = withBook(handler("add(@RequestBody book: Book) {}") + other);
    const book = project.sources().find(({ path }) => path.endsWith("Book.kt"))?.symbols[0] as ClassSymbol;
    assert.equal(bindingsOf(book).length, 1);
    assert.equal(project.sources().find(({ path }) => path.endsWith("Other.kt"))?.isParsed, false);
  });
});
