import assert from "node:assert/strict";
import { explainTrace } from "../../../server/src/analysis/trace";
import { traceMarkdown } from "../../../server/src/analysis/trace-report";
import { projectOf, ROOT } from "../../support/project";

const PROJECT = `
  //- Model.kt
  package app
  data class User(val name: String, val role: String = "user")
  class Shop { data class Item(val name: String, val stock: Int = 0) }
  class Sound(val name: String)
  //- Mappers.kt
  package app
  import org.apache.ibatis.annotations.*
  @JvmInline value class Id(val value: Long)
  @Mapper interface Mappers {
      @Select("select * from users") fun users(): List<User>
      @Select("select * from items") fun items(): List<Shop.Item>
  }
`;

const noConstructor = (name: string) =>
  `org.apache.ibatis.executor.ExecutorException: No constructor found in ${name} matching [java.lang.String]`;

const CHAIN = [
  "org.springframework.dao.DataAccessException: the query failed",
  "\tat app.Main.run(Main.kt:7)",
  `Caused by: ${noConstructor("app.User")}`,
  "\tat org.apache.ibatis.executor.resultset.DefaultResultSetHandler.create(DefaultResultSetHandler.java:1)",
  "\t... 12 more",
];

function summaryOf(trace: string, fixture = PROJECT) {
  return explainTrace(projectOf(fixture), trace).map(({ rule, evidence, sites }) =>
    `${rule ?? "no-rule"} ${evidence} ${sites.map(({ name }) => name)}`.trim(),
  );
}

describe("explainTrace", () => {
  const spellings = {
    "a Caused by chain": CHAIN.join("\n"),
    "CRLF and colours": CHAIN.map((line) => `\x1b[31m${line}\x1b[0m`).join("\r\n"),
    "a prefix on each line": CHAIN.map((line) => `app-1  | 2025-03-01T10:00:00.123Z [ERROR] ${line}`).join("\n"),
    "a JSON log": JSON.stringify({ level: "ERROR", stack_trace: CHAIN.join("\n") }),
    "a log that repeats it": `${CHAIN.join("\n")}\n`.repeat(500),
  };
  for (const [name, trace] of Object.entries(spellings)) {
    it(`finds the declaration behind ${name}`, () => {
      const [{ exception, cause, sites }, ...others] = explainTrace(projectOf(PROJECT), trace);
      assert.equal(exception, noConstructor("app.User"));
      assert.match(cause, /constructors/);
      assert.deepEqual([sites.map((site) => site.name), others], [["User"], []]);
      assert.notDeepEqual(sites[0].finding?.fixes(), []);
    });
  }

  it("reads binary names, simple names, proxies' names and XML escapes", () => {
    for (const name of ["app.Shop$Item", "Item", "app.Shop$Item$$SpringCGLIB$$0"]) {
      assert.deepEqual(summaryOf(noConstructor(name)), ["mybatis-default-args found Item"], name);
    }
    const escaped = "the class &apos;app.User&apos; has multiple constructors, so @AutomapConstructor must be added";
    assert.deepEqual(summaryOf(escaped), ["mybatis-default-args found User"]);
  });

  it("explains each of several failures", () =>
    assert.deepEqual(summaryOf(`${noConstructor("app.User")}\n${noConstructor("app.Shop$Item")}`), [
      "mybatis-default-args found User",
      "mybatis-default-args found Item",
    ]));

  it("goes by the frames where the message names no class, and else offers the rule's findings", () => {
    const message = "ExecutorException: @AutomapConstructor should be used in only one constructor.";
    const frame = "\tat app//app.Shop$Item.<init>(Model.kt:3)";
    assert.deepEqual(summaryOf(`${message}\n${frame}`), ["mybatis-default-args found Item"]);
    assert.deepEqual(summaryOf(message), ["mybatis-default-args candidates User,Item"]);
  });

  it("reads the frames that a cause shares with the exception around it", () => {
    const trace = [
      "java.lang.RuntimeException: wrapped",
      "\tat app.Shop$Item.<init>(Model.kt:3)",
      "Caused by: ExecutorException: @AutomapConstructor should be used in only one constructor.",
      "\tat org.apache.ibatis.Handler.create(Handler.java:1)",
      "\t... 1 more",
    ];
    assert.deepEqual(summaryOf(trace.join("\n")), ["mybatis-default-args found Item"]);
  });

  it("tells a mapper's method by the frame of its proxy", () => {
    const fixture = `
      //- build.gradle.kts
      plugins { kotlin("jvm") version "2.2.0" }
      //- Users.kt
      import org.apache.ibatis.annotations.Select
      interface Users {
          @Select("select #{a}, #{b}") fun first(a: Int, b: Int): Int
          @Select("select #{a}, #{b}") fun second(a: Int, b: Int): Int
      }`;
    const message = "BindingException: Parameter 'a' not found. Available parameters are [arg1, arg0, param1, param2]";
    const frame = "\tat jdk.proxy2/jdk.proxy2.$Proxy61.second(Unknown Source)";
    assert.deepEqual(summaryOf(`${message}\n${frame}`, fixture), ["mybatis-parameter-names found second"]);
  });

  it("explains a failed lookup only where the workspace makes it", () => {
    const fixture = `
      class Meter { val scale by lazy { 1 } }
      fun field() = Meter::class.java.getDeclaredField("scale")`;
    const [explanation] = explainTrace(projectOf(fixture), "java.lang.NoSuchFieldException: scale");
    assert.deepEqual([explanation.rule, explanation.evidence], ["reflect-member-lookup", "found"]);
    assert.deepEqual(summaryOf("java.lang.ClassNotFoundException: org.h2.Driver", fixture), []);
  });

  it("does not blame what the workspace does not bear out", () => {
    assert.deepEqual(summaryOf(noConstructor("app.Sound")), ["mybatis-default-args unconfirmed app.Sound"]);
    assert.deepEqual(summaryOf(noConstructor("library.User")), ["mybatis-default-args absent"]);
  });

  it("marks a cause that the workspace does not bear out as only possible", () => {
    const markdownFor = (name: string) =>
      traceMarkdown(explainTrace(projectOf(PROJECT), noConstructor(name)), () => "");
    assert.match(markdownFor("app.User"), /^Cause: /m);
    assert.match(markdownFor("app.Sound"), /^Possibly: /m);
  });

  it("explains a missing default dispatcher in each runtime's words, and no other missing method", () => {
    const fixture = "package app\nclass Desk(val floor: Int = 0) { fun lend(days: Int = 7) {} }";
    const marker = "kotlin.jvm.internal.DefaultConstructorMarker";
    for (const [text, site] of [
      ["'void app.Desk.lend$default(app.Desk, int, java.lang.Object)'", "Desk.lend"],
      ["app.Desk.lend$default(Lapp/Desk;ILjava/lang/Object;)V", "Desk.lend"],
      [
        "No static method lend$default(Lapp/Desk;ILjava/lang/Object;)V in class Lapp/Desk; or its super classes",
        "Desk.lend",
      ],
      [`'void app.Desk.<init>(int, ${marker})'`, "Desk.<init>"],
      [`app.Desk: method 'void <init>(int, ${marker})' not found`, "Desk.<init>"],
      ["'void library.Till.ring$default(library.Till, int, java.lang.Object)'", ""],
    ]) {
      assert.deepEqual(
        summaryOf(`java.lang.NoSuchMethodError: ${text}`, fixture),
        [`no-rule plain ${site}`.trim()],
        text,
      );
    }
    assert.deepEqual(summaryOf("java.lang.NoSuchMethodError: 'void app.Desk.lend(int)'", fixture), []);
  });

  it("does not blame reflection for a null where the parameter has no default", () => {
    const trace = [
      "java.lang.NullPointerException: Parameter specified as non-null is null: method Desk.lend, parameter title",
      "\tat Desk.lend(Desk.kt)",
      "\tat java.base/java.lang.reflect.Method.invoke(Method.java:1)",
      "\tat library.Dispatcher.call(Dispatcher.java:1)",
    ].join("\n");
    const fixture = 'class Desk { @Audited fun lend(title: String, note: String = "") {} }';
    assert.deepEqual(summaryOf(trace, fixture), ["no-rule plain Desk.lend"]);
    assert.deepEqual(summaryOf(trace.replace("parameter title", "parameter note"), fixture), [
      "annotated-default-args found lend",
    ]);
  });

  it("finds a mangled name that the message quotes, or that a scanner takes for a class", () => {
    const fixture = `
      //- build.gradle.kts
      plugins { kotlin("jvm") version "1.9.25" }
      dependencies {
          implementation("org.springframework.boot:spring-boot-starter-data-jpa:3.1.0")
          implementation("org.reflections:reflections:0.9.11")
      }
      //- src/main/kotlin/Books.kt
      package app
      @JvmInline value class Isbn(val text: String)
      interface Books : org.springframework.data.repository.Repository<Book, Long> {
          fun findByIsbn(isbn: Isbn): Book
          fun countByIsbn(isbn: Isbn): Int
      }
      annotation class Job
      class Chores { @Job internal fun sweep() {} }
      fun jobs() = org.reflections.Reflections("app").getMethodsAnnotatedWith(Job::class.java)`;
    const query =
      "QueryCreationException: Could not create query for public abstract int app.Books.countByIsbn-a1B2c3(java.lang.String); " +
      "Reason: Unable to locate Attribute with the given name [isbn-a1B2c3] on this ManagedType [app.Book]";
    assert.deepEqual(summaryOf(query, fixture), ["mangled-name-lookup found countByIsbn"]);
    const scan = "org.reflections.ReflectionsException: could not get type for name app.Chores.sweep";
    assert.deepEqual(summaryOf(scan, fixture), ["mangled-name-lookup found sweep"]);
  });

  it("does not recognise other exceptions", () => {
    for (const trace of ["", "hello", "java.io.IOException: Broken pipe\n\tat app.User.<init>(Model.kt:2)"]) {
      assert.deepEqual(summaryOf(trace), []);
    }
    assert.match(
      traceMarkdown([], () => ""),
      /not recognised/,
    );
  });

  it("gives Markdown with the declaration's place escaped, and the trace's text fenced", () => {
    const explanations = explainTrace(projectOf(PROJECT), `${noConstructor("app.User")} \`\`\` ![x](y)`);
    const markdown = traceMarkdown(explanations, (path) => `${path.slice(ROOT.length)} [x](y)`);
    assert.match(markdown, /^````text\n.*!\[x\]\(y\)\n````$/m);
    assert.match(markdown, /^### `User` in Model\.kt \\\[x\\\]\(y\)$/m);
    assert.match(markdown, /^- Fix: /m);
  });
});
