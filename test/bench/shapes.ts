/** One-file projects that grow in one direction each, to show whether ten times the size costs ten times the time. */
const JPA = "import jakarta.persistence.*";
const SPRING = `import org.springframework.stereotype.Service
import org.springframework.transaction.annotation.Transactional`;

const BUILD = `plugins {
    kotlin("jvm") version "2.1.21"
    kotlin("plugin.spring") version "2.1.21"
    kotlin("plugin.jpa") version "2.1.21"
}
dependencies {
    implementation("org.springframework.boot:spring-boot-starter-data-jpa:3.5.7")
    implementation("org.springframework.boot:spring-boot-starter-validation:3.5.7")
    implementation("org.springframework.boot:spring-boot-starter-web:3.5.7")
    testImplementation("org.springframework.boot:spring-boot-starter-test:3.5.7")
}
`;

export interface Shape {
  name: string;
  /** The larger of the two sizes. */
  size: number;
  /** Further flags of `check`. */
  flags?: string[];
  /** `repeated` gives one line for each step of the size. */
  source(repeated: (line: (n: number) => string) => string, size: number): string;
}

export const SHAPES: Shape[] = [
  {
    name: "functions in one class",
    size: 4000,
    source: (repeated) =>
      `${SPRING}\n@Service\nclass Till {\n${repeated((n) => `    @Transactional\n    fun add${n}(x: Int, y: Int = ${n}) = x + y`)}\n}`,
  },
  {
    name: "constraints, fixed",
    size: 600,
    flags: ["--fix"],
    source: (repeated) =>
      `import jakarta.validation.constraints.*\n${repeated((n) => `class Form${n}(@NotBlank val title: String)`)}`,
  },
  {
    name: "entities, fixed",
    size: 600,
    flags: ["--fix", "--unsafe-fixes"],
    source: (repeated) =>
      `${JPA}\n${repeated((n) => `@Entity\ndata class Row${n}(@Id @GeneratedValue var id: Long? = null, var title: String = "")`)}`,
  },
  {
    name: "a cycle of entities",
    size: 600,
    source: (repeated, size) =>
      `${JPA}\n${repeated((n) => `@Entity\ndata class Link${n}(@Id var id: Long = 0, @ManyToOne var to: Link${(n + 1) % size}? = null)`)}`,
  },
  {
    name: "a chain of entities",
    size: 600,
    source: (repeated) =>
      `${JPA}\n@MappedSuperclass\nopen class Level0 { @Id @GeneratedValue var id: Long? = null }\n` +
      repeated((n) => `@Entity\nopen class Level${n + 1} : Level${n}() { open var text${n}: String = "" }`),
  },
  {
    name: "a chain of services",
    size: 600,
    source: (repeated) =>
      `${SPRING}\nopen class Level0\n` +
      repeated(
        (n) => `@Service\nclass Level${n + 1} : Level${n}() {\n    @Transactional\n    fun run${n}(x: Int = 1) {}\n}`,
      ),
  },
  {
    name: "transactions that call on",
    size: 2000,
    source: (repeated) =>
      `${SPRING}\ninterface Store { fun save(x: Int) }\n@Service\nclass Till(private val store: Store) {\n` +
      repeated(
        (n) =>
          `    @Transactional\n    fun step${n}(x: Int) {\n        store.save(x)\n        if (x < 0) throw java.io.IOException()\n        step${Math.max(0, n - 1)}(x)\n    }`,
      ) +
      "\n}",
  },
  {
    name: "JSON classes that hold on",
    size: 600,
    source: (repeated, size) =>
      `import org.springframework.web.bind.annotation.*\n` +
      repeated((n) => `class Node${n}(val eTag: String, val next: Node${(n + 1) % size}?)`) +
      `\n@RestController\nclass Nodes {\n    @GetMapping\n    fun first(): Node0 = TODO()\n}`,
  },
  {
    name: "tests that return a value",
    size: 2000,
    flags: ["--fix", "--unsafe-fixes"],
    source: (repeated) =>
      `import org.junit.jupiter.api.Test\nclass TillTest {\n${repeated((n) => `    @Test\n    fun adds${n}() = "${n}".length`)}\n}`,
  },
];

export function filesOf(shape: Shape, size: number): [string, string][] {
  const repeated = (line: (n: number) => string) => Array.from({ length: size }, (_, n) => line(n)).join("\n");
  return [
    ["build.gradle.kts", BUILD],
    ["src/main/kotlin/Shape.kt", `package shop\n\n${shape.source(repeated, size)}\n`],
  ];
}
