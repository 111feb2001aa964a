/** A reactor of POMs that configure the Kotlin plugin in every place and manner that Maven merges. It is the same each time. */
import { identity } from "../../unit/builds/support";

const KOTLIN = "2.3.21";

const BOOT_PARENT = `<parent>${identity("org.springframework.boot:spring-boot-starter-parent:3.5.7")}<relativePath/></parent>`;

const LISTS = {
  compilerPlugins: ["spring", "jpa", "no-arg", "kotlinx-serialization", "${plugin}", "${from.config}"],
  pluginOptions: ["no-arg:annotation=a.A", "no-arg:annotation=a.B", "no-arg:invokeInitializers=true"],
  args: ["-Xemit-jvm-type-annotations", "-Xjvm-default=all", "-Xjsr305=strict"],
};

const ACTIVATIONS = {
  usual: "<activeByDefault>true</activeByDefault>",
  chosen: "",
  refused: "<activeByDefault>true</activeByDefault>",
  "by-config": "<property><name>from.config</name><value>jpa</value></property>",
  // Whether these three are active cannot be read from the files.
  modern: "<jdk>[1.8,)</jdk>",
  ancient: "<jdk>1.4</jdk>",
  release: "",
};
const UNDECIDED = /<id>(modern|ancient|release)</;

let state = 1;

function below(limit: number) {
  state = (state * 48_271) % 2_147_483_647;
  return state % limit;
}

const oneOf = <Item>(...items: Item[]) => items[below(items.length)];
const some = <Item>(items: readonly Item[], percent: number) => items.filter(() => below(100) < percent);
const perhaps = (percent: number, make: () => string) => (below(100) < percent ? make() : "");
const tag = (name: string, content: string, attributes = "") => `<${name}${attributes}>${content}</${name}>`;

function list(name: string, values: string[]) {
  const items = some(values, 40);
  const attribute = oneOf(
    "",
    "",
    "",
    ' combine.children="append"',
    ' combine.self="override"',
    ' combine.children="merge"',
  );
  const item = (value: string) =>
    tag(
      oneOf("item", "item", "other"),
      value,
      perhaps(5, () => ' combine.self="remove"'),
    );
  return tag(name, below(5) === 0 ? items.join(",") : items.map(item).join(""), attribute);
}

function configuration() {
  const lists = some(Object.entries(LISTS), 50).map(([name, values]) => list(name, values));
  const flag = perhaps(35, () => tag("javaParameters", oneOf("true", "false", "${flag}", "")));
  return tag(
    "configuration",
    lists.join("") + flag,
    perhaps(12, () => ' combine.self="override"'),
  );
}

function execution(id: string) {
  const goal = id.includes("test") ? "test-compile" : "compile";
  const parts = [
    tag("id", id),
    perhaps(8, () => tag("phase", "none")),
    perhaps(id.startsWith("default") ? 10 : 85, () => tag("goals", tag("goal", goal))),
    perhaps(10, () => tag("inherited", oneOf("true", "false"))),
    perhaps(45, configuration),
  ];
  return tag("execution", parts.join(""));
}

function plugins() {
  const executions = [
    ...some(["compile", "test-compile"], 65),
    ...some(["default-compile", "default-test-compile", "own"], 12),
  ];
  const parts = [
    identity(`org.jetbrains.kotlin:kotlin-maven-plugin:${KOTLIN}`),
    perhaps(15, () => tag("extensions", "true")),
    perhaps(10, () => tag("inherited", "false")),
    perhaps(75, configuration),
    tag("executions", executions.map(execution).join("")),
  ];
  return tag("plugins", tag("plugin", parts.join("")));
}

function section(percent: number, isTop = false) {
  const properties = [
    perhaps(isTop ? 100 : 30, () => tag("plugin", oneOf("spring", "jpa"))),
    perhaps(isTop ? 100 : 30, () => tag("flag", oneOf("true", "false"))),
    perhaps(20, () => tag("kotlin.compiler.javaParameters", oneOf("true", "false"))),
    perhaps(10, () => tag("from.config", "spring")),
  ];
  const build = perhaps(percent / 2, () => tag("pluginManagement", plugins())) + perhaps(percent, plugins);
  return tag("properties", properties.join("")) + tag("build", build);
}

function pom(name: string, packaging: string, rest: string, isTop = false) {
  const profiles = some(Object.entries(ACTIVATIONS), 7).map(([id, activation]) =>
    tag("profile", tag("id", id) + (activation && tag("activation", activation)) + section(50)),
  );
  const head = tag("modelVersion", "4.0.0") + identity(`shop:${name}:1`) + tag("packaging", packaging);
  return tag("project", head + rest + section(70, isTop) + tag("profiles", profiles.join("")));
}

/** Each family is a POM `top`, its child `middle`, and that one's child `app`. */
export function generatedReactor(families: number) {
  state = 1;
  const files = new Map([[".mvn/maven.config", "-Dfrom.config=jpa\n-Pchosen,!refused\n"]]);
  const apps = Array.from({ length: families }, (_, i) => {
    const parent = (name: string) => tag("parent", identity(`shop:${name}${i}:1`));
    const texts = [
      pom(`top${i}`, "pom", i % 40 === 0 ? BOOT_PARENT : "", true),
      pom(`middle${i}`, "pom", parent("top")),
      pom(`app${i}`, "jar", parent("middle")),
    ];
    const folders = [`top${i}`, `top${i}/middle`, `top${i}/middle/app`];
    folders.forEach((folder, level) => files.set(`${folder}/pom.xml`, texts[level]));
    return { name: `app${i}`, folder: folders[2], isDecided: !UNDECIDED.test(texts.join("")) };
  });
  const modules = apps.map(({ folder }) => tag("module", folder)).join("");
  files.set(
    "pom.xml",
    tag(
      "project",
      `${tag("modelVersion", "4.0.0")}${identity("shop:all:1")}${tag("packaging", "pom")}${tag("modules", modules)}`,
    ),
  );
  return { files, apps };
}
