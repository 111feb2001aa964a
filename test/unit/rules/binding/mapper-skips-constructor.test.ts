import assert from "node:assert/strict";
import { inMain, withBuild } from "../../../support/builds";
import { dedent } from "../../../support/fixture";
import { checkFindings, checkFix, checkNoFix } from "../../../support/rules";

const RULE = "mapper-skips-constructor";
const check = (fixture: string) => checkFindings(fixture, RULE);

const BOOK = "data class Book(val title: String, val stock: Int = 1)";
const ADD_CONSTRUCTOR = "Add a constructor without parameters";

/** The code, and a file with `Book`, which is expected to get a finding of this severity, or none. */
const withBook = (code: string, severity?: string) =>
  `${inMain(code)}\n//- src/main/kotlin/Book.kt\n${BOOK}${severity ? `\n//         ^^^^ ${severity} ${RULE}` : ""}`;

describe(RULE, () => {
  describe("under Gson", () => {
    for (const [what, code] of Object.entries({
      "a class literal": 'val book = Gson().fromJson("", Book::class.java)',
      "a builder under an alias":
        'import com.google.gson.GsonBuilder as B\nval book = B().create().fromJson("", Book::class.java)',
      "a parameter's type": 'fun read(g: com.google.gson.Gson) = g.fromJson("", Array<Book>::class.java)',
      "a type token": dedent(`
        import com.google.gson.*
        import com.google.gson.reflect.TypeToken
        val gson by lazy { Gson() }
        fun read(): List<Book> {
            val type = object : TypeToken<List<Book>>() {}.type
            return gson.fromJson("", type)
        }`),
      "a property of another class":
        'class Shelf(val books: Map<String, Book>)\nval shelf = Gson().fromJson("", Shelf::class.java)',
      "a reified wrapper in another file": dedent(`
        //- Json.kt
        inline fun <reified T> parseAll(json: String): List<T> = Gson().fromJson(json, object : TypeToken<List<T>>() {}.type)
        //- Shop.kt
        val books = parseAll<Book>("")`),
      "a reified extension of Gson": dedent(`
        inline fun <reified T> Gson.parse(json: String): T = fromJson(json, T::class.java)
        val book = Gson().parse<Book>("")`),
      "Java code":
        '//- Shop.java\nimport com.google.gson.Gson;\nclass Shop { Book b = new Gson().fromJson("", Book.class); }',
      "a Retrofit service": dedent(`
        import retrofit2.http.GET
        interface Shop { @GET("a") suspend fun books(): retrofit2.Response<List<Book>> }
        val retrofit = Retrofit.Builder().addConverterFactory(GsonConverterFactory.create())`),
    })) {
      it(`finds a class through ${what}`, () => check(withBook(code, "warning")));
    }

    for (const [what, code] of Object.entries({
      "that is only written": 'val json = Gson().toJson(Book(""))',
      "that goes to another library's Gson": 'import com.acme.Gson\nval book = Gson().fromJson("", Book::class.java)',
      "with a type adapter": dedent(`
        val gson = GsonBuilder().registerTypeAdapter(Book::class.java, BookAdapter()).create()
        val book = gson.fromJson("", Book::class.java)`),
      "behind a transient property":
        'class Shelf(@Transient val book: Book)\nval shelf = Gson().fromJson("", Shelf::class.java)',
      "where Retrofit has another converter": dedent(`
        import retrofit2.http.GET
        interface Shop { @GET("a") fun book(): Call<Book> }
        val a = builder.addConverterFactory(GsonConverterFactory.create())
        val b = builder.addConverterFactory(MoshiConverterFactory.create())`),
      "where Retrofit may have one that is no such factory": dedent(`
        import retrofit2.http.GET
        interface Shop { @GET("a") fun book(): Call<Book> }
        val a = builder.addConverterFactory(GsonConverterFactory.create())
        val b = builder.addConverterFactory(Json.asConverterFactory(type))`),
    })) {
      it(`is silent for a class ${what}`, () => check(withBuild({}, withBook(code))));
    }

    const read = (book: string) => withBuild({}, `val book = Gson().fromJson("", Book::class.java)\n${dedent(book)}`);

    it("is silent where nothing is lost", () => {
      check(read('class Book(val title: String = "", val stock: Int = 1)'));
      check(read("class Book(val title: String, val a: Int = 0, val b: Boolean = false, val c: String? = null)"));
      check(read("class Book(tags: List<String>) { val tags = tags.toMutableList() }"));
    });

    it("names a lost initialiser and delegate", () => {
      const [{ message }] = check(
        read(`
          class Book(val title: String) {
          //    ^^^^ warning mapper-skips-constructor
              val tags = mutableListOf<String>()
              val size by lazy { 1 }
          }`),
      );
      assert.match(message, /leaves `Book.tags` null instead of its initial value.*delegated `size`/);
    });

    it("adds a constructor", () =>
      checkFix(
        ADD_CONSTRUCTOR,
        read("class Book(val `in`: Long, val tags: List<String>, val next: Book?, val stock: Int = 1)"),
        read(`
          class Book(val \`in\`: Long, val tags: List<String>, val next: Book?, val stock: Int = 1) {
              private constructor() : this(\`in\` = 0L, tags = emptyList(), next = null)
          }`),
      ));

    for (const [what, book] of Object.entries({
      "a type has no placeholder": "class Book(val at: java.time.Instant, val stock: Int = 1)",
      "an init block would check it": `${BOOK} { init { require(title != "") } }`,
      "a default would be worked out from it": "class Book(val title: String, val slug: String = title)",
    })) {
      it(`adds none where ${what}`, () => checkNoFix(ADD_CONSTRUCTOR, read(book)));
    }
  });

  describe("under Jackson", () => {
    const DATABIND = "com.fasterxml.jackson.core:jackson-databind:2.20.1";
    const MODULE = "com.fasterxml.jackson.module:jackson-module-kotlin:2.20.1";
    const reading = (mapper: string, more = "") =>
      `import com.fasterxml.jackson.databind.ObjectMapper\nval mapper = ${mapper}\nval book = mapper.readValue("", Book::class.java)${more}`;
    const injected =
      'fun read(mapper: com.fasterxml.jackson.databind.ObjectMapper) = mapper.readValue("", Book::class.java)';

    it("flags a mapper that is made bare, even with the module at hand", () =>
      check(
        withBuild(
          { libraries: [MODULE] },
          withBook(reading("ObjectMapper().registerModule(JavaTimeModule())"), "error"),
        ),
      ));

    it("flags any mapper where the build lacks the module", () =>
      check(withBuild({ libraries: [DATABIND] }, withBook(injected, "error"))));

    it("is silent where another module's build has it", () =>
      check(
        `${withBuild({ libraries: [DATABIND] }, withBook(injected))}\n//- app/build.gradle\ndependencies { implementation '${MODULE}' }`,
      ));

    for (const [what, code] of Object.entries({
      "that is injected": injected,
      "that registers the module": reading("ObjectMapper().registerKotlinModule()"),
      "that registers a module of which nothing is known": reading("ObjectMapper().registerModule(ShopModule())"),
      "that a function sets up": reading("ObjectMapper().apply { shopDefaults() }"),
      "that is passed on": reading("ObjectMapper()", "\nfun start() = setUp(mapper)"),
      "that an extension sets up later": reading("ObjectMapper()", "\nfun start() = mapper.shopDefaults()"),
    })) {
      it(`is silent for a mapper ${what}`, () => check(withBuild({ libraries: [MODULE] }, withBook(code))));
    }

    it("is silent for a class with a creator or a deserialiser", () => {
      const read = (book: string) =>
        withBuild({}, `val book = ObjectMapper().readValue("", Book::class.java)\n${book}`);
      check(read('class Book(@JsonProperty("title") val title: String)'));
      check(read("class Book(val a: Int) { companion object { @JvmStatic @JsonCreator fun of(a: Int) = Book(a) } }"));
      check(read("@JsonDeserialize(using = Reader::class) class Book(val a: Int)"));
      check(read("class Book(@JsonValue val title: String)"));
    });

    it("registers the module", () =>
      checkFix(
        "Register the Kotlin module",
        withBuild({ libraries: [MODULE] }, withBook(reading("ObjectMapper()"))),
        inMain(
          reading("ObjectMapper().registerKotlinModule()").replace(
            "\n",
            "\nimport com.fasterxml.jackson.module.kotlin.registerKotlinModule\n",
          ),
        ),
      ));
  });

  describe("under Spring", () => {
    const HANDLER = "@RestController class Shop { @PostMapping fun add(@RequestBody book: Book) {} }";
    const boot = (version: string, libraries: string[], sources: string) =>
      withBuild({ libraries: ["org.springframework.boot:spring-boot-starter-web", ...libraries] }, sources).replace(
        "plugins {",
        `plugins {\n    id("org.springframework.boot") version "${version}"`,
      );
    const module = (family: string) => `${family}.jackson.module:jackson-module-kotlin`;

    it("flags a request body where the build has no Kotlin module", () =>
      check(boot("3.5.0", [], withBook(HANDLER, "warning"))));

    it("is silent with the module of the generation in use", () => {
      check(boot("3.5.0", [module("com.fasterxml")], withBook(HANDLER)));
      check(boot("4.1.0", [module("tools")], withBook(HANDLER)));
    });

    const bean = (body: string, condition = "") => `
      import com.fasterxml.jackson.databind.ObjectMapper
      ${HANDLER}
      @Configuration class Json { @Bean ${condition} fun mapper(): ObjectMapper ${body} }`;

    it("flags it where a bare bean replaces Boot's mapper", () =>
      check(boot("3.5.0", [module("com.fasterxml")], withBook(bean("{ val m = ObjectMapper(); return m }"), "error"))));

    it("is silent where that bean has the module, may be absent, or is not the one in use", () => {
      check(boot("3.5.0", [module("com.fasterxml")], withBook(bean("= ObjectMapper().registerKotlinModule()"))));
      check(boot("3.5.0", [module("com.fasterxml")], withBook(bean("= ObjectMapper()", '@Profile("old")'))));
      check(boot("4.1.0", [module("tools")], withBook(bean("= ObjectMapper()"))));
    });

    it("is silent where a library may bring the module to code that knows of Jackson 3", () => {
      const code = `import tools.jackson.databind.JsonNode\n${HANDLER}`;
      check(boot("4.1.0", [module("com.fasterxml"), "com.acme:x:1"], withBook(code)));
    });

    it("names the other generation's module", () => {
      const [{ message }] = check(
        boot("4.1.0", [module("com.fasterxml"), "com.acme:x:1"], withBook(HANDLER, "warning")),
      );
      assert.match(message, /Jackson 3, and the build's Kotlin module is for the other generation/);
    });

    it("registers no module of Jackson 3 on a mapper of Jackson 2", () => {
      const code = 'val book = com.fasterxml.jackson.databind.ObjectMapper().readValue("", Book::class.java)';
      checkNoFix("Register the Kotlin module", boot("4.1.0", [module("tools")], withBook(code)));
    });

    const caching = (serializer: string, more = "") => `
      import org.springframework.cache.annotation.Cacheable
      fun settings() = defaultCacheConfig().serializeValuesWith(fromSerializer(${serializer}))
      class Books { @Cacheable("b") fun all(): List<Book> = TODO() }${more}`;

    it("flags what is cached through Redis's own mapper", () =>
      check(
        boot("3.5.0", [module("com.fasterxml")], withBook(caching("GenericJackson2JsonRedisSerializer()"), "error")),
      ));

    it("is silent where that is given a mapper, or a cache may be elsewhere", () => {
      for (const code of [
        caching("GenericJackson2JsonRedisSerializer(mapper)"),
        caching("GenericJackson2JsonRedisSerializer().configure { it.setUp() }"),
        caching("GenericJackson2JsonRedisSerializer()", "; val local = CaffeineCacheManager()"),
      ])
        check(boot("3.5.0", [module("com.fasterxml")], withBook(code)));
    });
  });

  describe("under Moshi", () => {
    const reading = (setup: string) =>
      `import com.squareup.moshi.*\nval moshi = Moshi.Builder()${setup}.build()\nfun read(given: Moshi) = given.adapter<Book>()`;

    it("flags a class where no Moshi of the workspace knows Kotlin", () =>
      check(withBook(reading(".add(Date::class.java, Rfc3339DateJsonAdapter())"), "error")));

    it("is silent with a factory, a set-up out of sight, or an adapter for the class", () => {
      check(withBook(reading(".add(KotlinJsonAdapterFactory())")));
      check(withBook(reading(".apply { shopDefaults() }")));
      check(
        withBook(`${reading(".add(BookAdapter())")}\nclass BookAdapter { @FromJson fun read(s: String) = Book(s) }`),
      );
    });

    it("looks through a class with a generated adapter", () =>
      check(
        withBook(
          `${reading("").replace("<Book>", "<Shelf>")}\n@JsonClass(generateAdapter = true) class Shelf(val book: Book)`,
          "warning",
        ),
      ));
  });

  describe("under Firestore", () => {
    it("flags a class that is read", () =>
      check(withBook("fun read(db: FirebaseFirestore) = db.document().get().result.toObject<Book>()", "error")));

    it("is silent for one that is only written", () =>
      check(withBook('fun save(db: FirebaseFirestore) = db.document("a").set(Book(""))')));
  });

  describe("under ModelMapper", () => {
    const MAPPING = "fun copy(mapper: org.modelmapper.ModelMapper, row: Any) = mapper.map(row, Book::class.java)";

    it("flags the destination", () => check(withBuild({}, withBook(MAPPING, "warning"))));

    it("is silent where an object is given", () =>
      check(withBuild({}, withBook(MAPPING.replace("Book::class.java", 'Book("")')))));

    it("adds no constructor for properties that it could not set", () =>
      checkNoFix(ADD_CONSTRUCTOR, withBuild({}, withBook(MAPPING))));

    it("is silent where the no-arg plugin adds one", () =>
      check(withBuild({ plugins: ["jpa"] }, `${MAPPING}\n@jakarta.persistence.Entity class Book(val title: String)`)));
  });
});
