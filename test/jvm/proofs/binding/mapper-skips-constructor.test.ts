import { proofsOf } from "../../support/proof";
import { FIRESTORE, GSON, JACKSON, JACKSON_3, JACKSON_WITH_KOTLIN, MOSHI, MVC, posting } from "../programs/binding";
import { HIBERNATE_7, withHibernate } from "../programs/jpa";

const prove = proofsOf("mapper-skips-constructor", { libraries: GSON });

const ADD_CONSTRUCTOR = "Add a constructor without parameters";
const SOME_DEFAULTS = "data class Book(val title: String, val stock: Int = 1)";
const ALL_DEFAULTS = 'data class Book(val title: String = "", val stock: Int = 1)';
const JSON_PROPERTY = "com.fasterxml.jackson.annotation.JsonProperty";
const EMMA = "Book(title=Emma, stock=1)";

const reading = (book: string, expression: string) => `
    package shop

    ${book}
    const val JSON = """{"title": "Emma"}"""
    fun main() = println(${expression})`;

describe("mapper-skips-constructor on Gson", () => {
  const withGson = (book: string, then = "") =>
    reading(book, `com.google.gson.Gson().fromJson(JSON, Book::class.java)${then}`);

  it("loses the defaults", () =>
    prove.failure({
      project: withGson(SOME_DEFAULTS),
      severity: "warning",
      printsWrongly: "Book(title=Emma, stock=0)",
      fixes: [ADD_CONSTRUCTOR],
      thenPrints: EMMA,
    }));

  it("makes no delegate", () =>
    prove.failure({
      project: withGson(
        "class Book(val title: String) { @delegate:Transient val size by lazy { title.length } }",
        ".size",
      ),
      throws: "NullPointerException",
      fixes: [ADD_CONSTRUCTOR],
      thenPrints: "4",
    }));

  it("keeps the defaults where every parameter has one", () =>
    prove.silence({ project: withGson(ALL_DEFAULTS), prints: EMMA }));

  it("loses them within a Retrofit response", () =>
    prove.failure({
      project: `
        import okhttp3.*
        import okhttp3.ResponseBody.Companion.toResponseBody
        import retrofit2.Retrofit
        import retrofit2.converter.gson.GsonConverterFactory

        ${SOME_DEFAULTS}
        class Shelf(val books: List<Book>)
        interface Shop {
            @retrofit2.http.GET("shelf") fun shelf(): retrofit2.Call<Shelf>
        }
        fun main() {
            // The interceptor answers, so nothing is sent.
            val client = OkHttpClient.Builder().addInterceptor { chain ->
                Response.Builder().request(chain.request()).protocol(Protocol.HTTP_1_1).code(200).message("")
                    .body("""{"books": [{"title": "Emma"}]}""".toResponseBody()).build()
            }.build()
            val retrofit = Retrofit.Builder().baseUrl("http://shop.invalid/").client(client)
                .addConverterFactory(GsonConverterFactory.create()).build()
            println(retrofit.create(Shop::class.java).shelf().execute().body()?.books?.single())
        }`,
      printsWrongly: "Book(title=Emma, stock=0)",
    }));
});

describe("mapper-skips-constructor on Jackson", () => {
  const withJackson = (book: string, setup = "") =>
    reading(book, `com.fasterxml.jackson.databind.ObjectMapper()${setup}.readValue(JSON, Book::class.java)`);
  const failure = {
    project: withJackson(SOME_DEFAULTS),
    severity: "error" as const,
    throws: "Cannot construct instance of `shop.Book`",
    thenPrints: EMMA,
  };

  it("fails without the Kotlin module", () =>
    prove.failure({ ...failure, libraries: JACKSON, fixes: [ADD_CONSTRUCTOR, "Add and register the Kotlin module"] }));

  it("fails where the module is there and not registered", () =>
    prove.failure({ ...failure, libraries: JACKSON_WITH_KOTLIN, fixes: ["Register the Kotlin module"] }));

  it("works where it is registered", () =>
    prove.silence({
      libraries: JACKSON_WITH_KOTLIN,
      project: withJackson(SOME_DEFAULTS, ".findAndRegisterModules()"),
      prints: EMMA,
    }));

  it("works where every parameter has a default", () =>
    prove.silence({ libraries: JACKSON, project: withJackson(ALL_DEFAULTS), prints: EMMA }));

  it("works with named parameters", () =>
    prove.silence({
      libraries: JACKSON,
      project: withJackson(
        'data class Book(@param:com.fasterxml.jackson.annotation.JsonProperty("title") val title: String)',
      ),
      prints: "Book(title=Emma)",
    }));

  const third = {
    libraries: JACKSON_3,
    project: reading(
      "data class Book(var title: String, var note: String? = null)",
      "tools.jackson.databind.ObjectMapper().readValue(JSON, Book::class.java)",
    ),
  };

  it("fails in Jackson 3 too", () =>
    prove.failure({
      ...failure,
      ...third,
      fixes: [ADD_CONSTRUCTOR, "Add and register"],
      thenPrints: "Book(title=Emma, note=null)",
    }));

  it("works in Jackson 3 with parameter names", () =>
    prove.silence({ ...third, flags: ["-java-parameters"], prints: "Book(title=Emma, note=null)" }));

  const NAMED = `data class Book(@param:${JSON_PROPERTY}("title") val title: String, @param:${JSON_PROPERTY}("stock") val stock: Int = 1)`;

  it("loses the defaults of named parameters", () =>
    prove.failure({
      libraries: JACKSON_WITH_KOTLIN,
      project: reading(
        NAMED,
        "com.fasterxml.jackson.databind.json.JsonMapper.builder().build().readValue(JSON, Book::class.java)",
      ),
      severity: "warning",
      printsWrongly: "Book(title=Emma, stock=0)",
      fixes: ["Register the Kotlin module"],
      thenPrints: EMMA,
    }));

  it("throws where such a default cannot be null", () =>
    prove.failure({
      libraries: JACKSON,
      project: withJackson(NAMED.replace("Int = 1", 'String = "none"')),
      throws: "Parameter specified as non-null is null",
    }));

  const allDefaults = reading(
    'data class Book(val title: String = "", val note: String? = "none")',
    "tools.jackson.databind.json.JsonMapper.builder().build().readValue(JSON, Book::class.java)",
  );

  it("sets no `val` in Jackson 3", () =>
    prove.failure({
      libraries: JACKSON_3,
      project: allDefaults,
      printsWrongly: "Book(title=, note=none)",
      fixes: ["Add and register"],
      thenPrints: "Book(title=Emma, note=none)",
    }));

  it("passes null for every default in Jackson 3 with parameter names", () =>
    prove.failure({
      libraries: JACKSON_3,
      flags: ["-java-parameters"],
      project: allDefaults,
      printsWrongly: "Book(title=Emma, note=null)",
    }));
});

describe("mapper-skips-constructor on Spring", () => {
  const project = posting('data class Order(val crop: String, val unit: String? = "kg")', '{"crop": "pear"}');
  const lost = { project, flags: ["-java-parameters"], printsWrongly: "Order(crop=pear, unit=null)" };

  it("loses a request body's defaults where the Kotlin module is the other generation's", () =>
    prove.failure({
      ...lost,
      libraries: [...MVC, ...JACKSON_3, ...JACKSON_WITH_KOTLIN],
      fixes: ["Add the Kotlin module"],
      thenPrints: "Order(crop=pear, unit=kg)",
    }));

  it("loses them in Jackson 2 with parameter names", () =>
    prove.failure({
      libraries: [...JACKSON, "com.fasterxml.jackson.module:jackson-module-parameter-names:2.23.0"],
      flags: lost.flags,
      project: reading(
        SOME_DEFAULTS,
        "com.fasterxml.jackson.databind.ObjectMapper().findAndRegisterModules().readValue(JSON, Book::class.java)",
      ),
      printsWrongly: "Book(title=Emma, stock=0)",
    }));

  it("fails where a bare bean replaces Boot's mapper", () =>
    prove.failure({
      libraries: [
        "org.springframework.boot:spring-boot-starter-json:3.5.7",
        "com.fasterxml.jackson.module:jackson-module-kotlin:2.19.2",
      ],
      project: `
        package shop

        import org.springframework.boot.autoconfigure.http.*
        import org.springframework.boot.autoconfigure.jackson.JacksonAutoConfiguration
        import org.springframework.context.annotation.*
        import org.springframework.http.*
        import org.springframework.web.bind.annotation.*

        ${SOME_DEFAULTS}
        @RestController class Books { @PostMapping fun add(@RequestBody book: Book) {} }
        @Configuration open class Json { @Bean open fun mapper() = com.fasterxml.jackson.databind.ObjectMapper() }
        object Request : HttpInputMessage {
            override fun getHeaders() = HttpHeaders()
            override fun getBody() = """{"title": "Emma"}""".byteInputStream()
        }
        fun main() = AnnotationConfigApplicationContext(
            Json::class.java, JacksonAutoConfiguration::class.java, HttpMessageConvertersAutoConfiguration::class.java,
        ).use { context ->
            val converter = context.getBean(HttpMessageConverters::class.java)
                .first { it.canRead(Book::class.java, MediaType.APPLICATION_JSON) }
            println((converter as org.springframework.http.converter.HttpMessageConverter<Any>).read(Book::class.java, Request))
        }`,
      throws: "Cannot construct instance of `shop.Book`",
      fixes: ["Register"],
      thenPrints: EMMA,
    }));

  const REDIS = "org.springframework.data.redis.serializer";
  const redis = {
    libraries: ["org.springframework.data:spring-data-redis:3.5.5", ...JACKSON_WITH_KOTLIN],
    throws: "Cannot construct instance of `shop.Book`",
    thenPrints: EMMA,
  };

  // A cache hands each result to this pair.
  const caching = (serializer: string) =>
    reading(
      `${SOME_DEFAULTS}
    class Books { @org.springframework.cache.annotation.Cacheable("books") fun find() = Book("Emma") }
    val settings = org.springframework.data.redis.cache.RedisCacheConfiguration.defaultCacheConfig()
        .serializeValuesWith(${REDIS}.RedisSerializationContext.SerializationPair.fromSerializer(${REDIS}.${serializer}))`,
      "settings.valueSerializationPair.run { read(write(Books().find())) }",
    );

  it("fails in a cache with Redis's own mapper", () =>
    prove.failure({ ...redis, project: caching("GenericJackson2JsonRedisSerializer()"), fixes: ["Register"] }));

  it("fails with its shortcut", () => prove.failure({ ...redis, project: caching("RedisSerializer.json()") }));

  it("fails with a serializer for one class", () =>
    prove.failure({
      ...redis,
      project: reading(
        SOME_DEFAULTS,
        `${REDIS}.Jackson2JsonRedisSerializer(Book::class.java).deserialize(JSON.toByteArray())`,
      ),
      fixes: ["Register"],
    }));
});

describe("mapper-skips-constructor on Hibernate", () => {
  it("cannot copy a JSON column's value without the Kotlin module", () =>
    prove.failure({
      libraries: [...HIBERNATE_7, ...JACKSON],
      project: withHibernate(`
        ${SOME_DEFAULTS}
        @Entity class Shelf(
            @Id var id: Long = 1,
            @field:org.hibernate.annotations.JdbcTypeCode(org.hibernate.type.SqlTypes.JSON) var book: Book = Book("Emma"),
        )
        fun main() = withDatabase(Shelf::class) { save(Shelf()); println(read { first<Shelf>().book }) }`),
      throws: "Cannot construct instance of `shop.Book`",
      fixes: ["Add the Kotlin module"],
      thenPrints: EMMA,
    }));
});

describe("mapper-skips-constructor on Moshi", () => {
  const withMoshi = (setup = "") =>
    reading(
      ALL_DEFAULTS,
      `com.squareup.moshi.Moshi.Builder()${setup}.build().adapter(Book::class.java).fromJson(JSON)`,
    );

  it("refuses any Kotlin class", () =>
    prove.failure({ libraries: MOSHI, project: withMoshi(), throws: "Cannot serialize Kotlin type shop.Book" }));

  it("takes it with the Kotlin adapter", () =>
    prove.silence({
      libraries: MOSHI,
      project: withMoshi(".addLast(com.squareup.moshi.kotlin.reflect.KotlinJsonAdapterFactory())"),
      prints: EMMA,
    }));

  it("takes it before 1.9", () =>
    prove.silence({ libraries: ["com.squareup.moshi:moshi:1.8.0"], project: withMoshi(), prints: EMMA }));
});

describe("mapper-skips-constructor on Firestore", () => {
  // `toObject` is this call of the mapper, on the snapshot's data.
  it("needs a constructor without parameters", () =>
    prove.failure({
      libraries: FIRESTORE,
      project: reading(
        `${SOME_DEFAULTS}; fun read(it: com.google.cloud.firestore.DocumentSnapshot) = it.toObject(Book::class.java)`,
        'com.google.cloud.firestore.encoding.CustomClassMapper.convertToCustomClass(mapOf("title" to "Emma"), Book::class.java, null)',
      ),
      throws: "does not define a no-argument constructor",
      fixes: [ADD_CONSTRUCTOR],
      thenPrints: EMMA,
    }));
});

describe("mapper-skips-constructor on ModelMapper", () => {
  it("cannot make the destination", () =>
    prove.failure({
      project: `
        package shop

        class Row(val title: String)
        data class Book(var title: String, var stock: Int = 1)
        fun main() = println(org.modelmapper.ModelMapper().map(Row("Emma"), Book::class.java))`,
      throws: "Failed to instantiate instance of destination shop.Book",
      fixes: [ADD_CONSTRUCTOR],
      thenPrints: EMMA,
    }));
});
