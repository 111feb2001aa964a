import assert from "node:assert/strict";
import { checkFiles } from "../../../server/src/analysis/check";
import { problemsOf } from "../../../server/src/analysis/file-problems";
import type { EntryFile } from "../../../server/src/config/formats/entries";
import { propertiesOf } from "../../../server/src/config/formats/properties";
import { spanOfTomlKey, tomlOf } from "../../../server/src/config/formats/toml";
import { elementAt, textOf, xmlOf } from "../../../server/src/config/formats/xml";
import { yamlOf } from "../../../server/src/config/formats/yaml";
import { projectOf, ROOT } from "../../support/project";

function fileOf(path: string, text: string) {
  const file = projectOf([[path, text]]).file(ROOT + path);
  assert.ok(file);
  return file;
}

/** Each as `line: message`. */
function problemsIn(path: string, text: string) {
  const file = fileOf(path, text);
  return problemsOf(file).map(({ message, span }) => `${file.lines.positionAt(span?.start ?? 0).line + 1}: ${message}`);
}

const entriesOf = ({ documents }: EntryFile) =>
  documents.map((entries) => Object.fromEntries(entries.map(({ key, value }) => [key, value])));

describe("XML", () => {
  it("keeps the place of each tag, attribute and text", () => {
    const file = fileOf("a.xml", `<a>\r\n<!-- <b> --><b id='x &amp; y'>1 &lt; 2<![CDATA[<raw>]]></b><c/></a>`);
    const [b, c] = ["b", "c"].map((name) => elementAt(xmlOf(file).root, name));
    const id = b?.attributes.get("id");
    assert.ok(b?.closeTag && c && id);
    assert.deepEqual([id.value, textOf(b)], ["x & y", "1 < 2<raw>"]);
    assert.deepEqual(
      [b.openTag, id.span, ...b.content.map(({ span }) => span), b.closeTag, c.span].map((span) => file.slice(span)),
      ["<b id='x &amp; y'>", "x &amp; y", "1 &lt; 2", "<raw>", "</b>", "<c/>"],
    );
  });

  it("reads a mapper without its DTD", () => {
    const text = `<!DOCTYPE mapper PUBLIC "-//mybatis.org//DTD Mapper 3.0//EN" "missing.dtd"><mapper namespace="a"/>`;
    assert.equal(xmlOf(fileOf("UserMapper.xml", text)).root?.name, "mapper");
  });

  it("refuses an external entity, even one that the workspace has", () => {
    const mapper = `<!DOCTYPE mapper [<!ENTITY part SYSTEM "part.xml">]>\n<mapper namespace="a">&part;</mapper>`;
    const file = projectOf(Object.entries({ "UserMapper.xml": mapper, "part.xml": "<sql/>" })).file(
      `${ROOT}UserMapper.xml`,
    );
    assert.ok(file);
    assert.equal(xmlOf(file).root, undefined);
    assert.equal(xmlOf(file).problem?.message, "malformed XML: entity expansion is refused (&part;)");
  });

  it("refuses entities that multiply", () => {
    const entities = Array.from({ length: 12 }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`);
    const text = `<!DOCTYPE project [<!ENTITY e0 "x">${entities.join("")}]>\n<project>&e12;</project>`;
    assert.deepEqual(problemsIn("pom.xml", text), ["2: malformed XML: entity expansion is refused (&e12;)"]);
  });

  it("allows HTML's entities in a POM alone, as Maven does", () => {
    assert.deepEqual(problemsIn("pom.xml", "<project><name>S&oslash;k</name></project>"), []);
    assert.deepEqual(problemsIn("AMapper.xml", "<mapper>&nbsp;</mapper>"), [
      "1: malformed XML: undefined entity &nbsp;",
    ]);
  });

  it("refuses deep nesting", () =>
    assert.deepEqual(problemsIn("pom.xml", "<a>".repeat(50_000)), [
      "1: malformed XML: it nests more than 200 levels deep",
    ]));
});

describe("YAML", () => {
  const read = (text: string) => entriesOf(yamlOf(fileOf("application.yml", text)));

  it("flattens each document as Spring does", () =>
    assert.deepEqual(read("a:\n  b.c: on\n  list: [1, {d: 2}]\n---\na.b.c: 010\n"), [
      { "a.b.c": "on", "a.list[0]": "1", "a.list[1].d": "2" },
      { "a.b.c": "010" },
    ]));

  it("follows aliases, and lets a written key win over a merged one", () =>
    assert.deepEqual(read("base: &base {x: 1, y: 2}\nown:\n  x: 3\n  <<: *base\n"), [
      { "base.x": "1", "base.y": "2", "own.x": "3", "own.y": "2" },
    ]));

  it("allows what the build fills in before Spring reads it", () =>
    assert.deepEqual(problemsIn("application.yml", 'a: @project.version@\nb: "\\${user.home}"\n'), []));

  it("refuses aliases that multiply, or that hold themselves", () => {
    const levels = Array.from(
      { length: 12 },
      (_, i) => `l${i + 1}: &l${i + 1} [${Array(9).fill(`*l${i}`).join(", ")}]`,
    );
    assert.match(
      problemsIn("application.yml", `l0: &l0 x\n${levels.join("\n")}`).join(),
      /^\d+: malformed YAML: its aliases expand too far$/,
    );
    assert.deepEqual(problemsIn("application.yml", "a: &a [*a]"), ["1: malformed YAML: its aliases expand too far"]);
  });

  it("refuses deep nesting", () =>
    assert.deepEqual(problemsIn("application.yml", `a: ${"[".repeat(300)}${"]".repeat(300)}`), [
      "1: malformed YAML: it nests more than 200 levels deep",
    ]));
});

describe("properties", () => {
  it("reads separators, escapes, continued lines and Spring Boot's documents", () => {
    const text = "# comment\r\na=1\r\nb : 2\nc 3\nd\\:e = x\\\n   y\\u0041\n! comment\nf=\\\\\n#---\na=4";
    assert.deepEqual(entriesOf(propertiesOf(fileOf("application.properties", text))), [
      { a: "1", b: "2", c: "3", "d:e": "xyA", f: "\\" },
      { a: "4" },
    ]);
  });
});

describe("TOML", () => {
  it("finds the line of a key in its own table", () => {
    const file = fileOf("libs.versions.toml", '[versions]\nkotlin = "2.0.0"\n[plugins]\nkotlin = "a:1"\n');
    assert.deepEqual(Object.keys(tomlOf(file).table ?? {}), ["versions", "plugins"]);
    assert.equal(file.slice(spanOfTomlKey(file, "plugins", "kotlin")), 'kotlin = "a:1"');
  });
});

describe("malformed files", () => {
  const BROKEN = {
    "build.gradle.kts": ['plugins {\n  id("a)\n  id("b)\n}', "2: malformed Gradle script: this string is never closed"],
    "a/build.gradle": ["plugins {}\ndependencies {\n", "2: malformed Gradle script: this { is never closed"],
    "b/pom.xml": ["<project>\n<build>\n</project>\n</a>", "3: malformed XML: expected </build>"],
    "UserMapper.xml": [
      "<mapper>\n<select>a < b</select></mapper>",
      "2: malformed XML: disallowed character in tag name",
    ],
    "application.yml": ["a: 1\nb: *nothing\nc: *nothing", "2: malformed YAML: no anchor is named nothing"],
    "gradle/libs.versions.toml": ["[versions]\na = \nb = ", "2: malformed TOML: invalid value"],
  };

  for (const [path, [text, problem]] of Object.entries(BROKEN)) {
    it(`names the first fault of ${path}, and its line`, () => assert.deepEqual(problemsIn(path, text), [problem]));
  }

  it("reports each once, and checks the sources all the same", () => {
    const mapper = (name: string) => `import org.apache.ibatis.annotations.Select
      interface ${name}s { @Select("select * from t") fun all(): List<${name}> }
      class ${name}(val name: String, val role: String = "user")`;
    const broken = Object.entries(BROKEN).map(([path, [text]]): [string, string] => [path, text]);
    const project = projectOf([...broken, ["User.kt", mapper("User")], ["b/Role.kt", mapper("Role")]]);
    const files = project.filesOfKind("gradle", "pom", "xml", "yaml", "toml", "kotlin");
    const { findings, problems } = checkFiles(files, { rules: new Set(["mybatis-default-args"]) });
    assert.deepEqual(problems.map(({ file }) => file.path.slice(ROOT.length)).sort(), Object.keys(BROKEN).sort());
    assert.equal(findings.length, 2);
  });

  it("says nothing of templates, or of files that it has no use for", () => {
    assert.deepEqual(problemsIn("chart/application.yml", "a: {{ .Values.a }}\n{{- end }}"), []);
    assert.deepEqual(problemsIn("archetype-resources/pom.xml", "#if ($a)\n<project>"), []);
    assert.deepEqual(problemsIn("sample.xml", "<open>"), []);
    assert.deepEqual(problemsIn("deploy.yml", "a: [1"), []);
  });
});
