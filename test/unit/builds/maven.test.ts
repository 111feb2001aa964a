import assert from "node:assert/strict";
import { projectOf } from "../../support/project";
import { checkFacts, dependency, factsIn, identity, kotlinPlugin, placeOf } from "./support";

const pom = (name: string, ...content: string[]) =>
  ["<project>", identity(`com.acme:${name}:1`), ...content, "</project>"].join("\n");
const parent = (coordinates: string, rest = "") => `<parent>${identity(coordinates)}${rest}</parent>`;
const kotlin = (content = "") => `<build>${kotlinPlugin(`<version>2.1.20</version>${content}`)}</build>`;
const plugins = (names: string[], attributes = "") =>
  `<configuration><compilerPlugins${attributes}>${names.map((name) => `<plugin>${name}</plugin>`).join("")}</compilerPlugins></configuration>`;
const dependencies = (...entries: string[]) => `<dependencies>${entries.join("")}</dependencies>`;
const BOOT = parent("org.springframework.boot:spring-boot-starter-parent:3.4.1");

const single = (...content: string[]) => projectOf([["pom.xml", pom("shop", ...content)]]);
const family = (top: string, child = "") =>
  projectOf([
    ["pom.xml", pom("top", "<modules><module>app</module></modules>", top)],
    ["app/pom.xml", pom("app", parent("com.acme:top:1"), child)],
  ]);

describe("build facts: Maven", () => {
  it("states absences where the whole build was read", () => {
    checkFacts(single(kotlin()), {
      jvm: "yes",
      kotlin: "2.1.20",
      moduleName: "shop",
      javaParameters: "no",
      noArg: "",
      gson: "no",
    });
    checkFacts(single(kotlin()), { moduleName: "shop-test" }, "", "test");
  });

  it("follows properties, and gives the line that has the value", () => {
    const project = single(
      "<properties><kotlin.version>${base}</kotlin.version>",
      "<base>1.9.25</base></properties>",
      `<build>${kotlinPlugin("<version>${kotlin.version}</version>")}</build>`,
    );
    const { value, evidence } = factsIn(project).kotlinVersion;
    assert.deepEqual([value, placeOf(project, evidence)], ["1.9.25", "pom.xml:4"]);
  });

  it("ends on properties that are made of each other", () =>
    checkFacts(
      single(
        "<properties><a>${b}${b}</a><b>${a}${a}</b></properties>",
        `<build>${kotlinPlugin("<version>${a}</version>")}</build>`,
      ),
      { kotlin: undefined },
    ));

  it("reads compiler plugins and their options", () => {
    const options = ["all-open:annotation=a.Open", "no-arg:annotation=a.Empty"].map(
      (each) => `<option>${each}</option>`,
    );
    const configured = (names: string[]) =>
      single(
        kotlin(plugins(names).replace("</configuration>", `<pluginOptions>${options.join("")}</pluginOptions>$&`)),
      );
    checkFacts(configured(["spring", "jpa", "all-open", "no-arg"]), { allOpen: "spring a.Open", noArg: "jpa a.Empty" });
    checkFacts(configured(["all-open"]), { allOpen: "a.Open", noArg: "" });
  });

  it("reads compiler options as parameters, arguments and properties", () => {
    const args = "<args><arg>-Xjvm-default=all</arg><arg>-java-parameters</arg></args>";
    checkFacts(single(kotlin(`<configuration>${args}<moduleName>core</moduleName></configuration>`)), {
      javaParameters: "yes",
      jvmDefault: "no-compatibility",
      moduleName: "core",
    });
    const properties =
      "<properties><kotlin.compiler.languageVersion>1.9</kotlin.compiler.languageVersion></properties>";
    checkFacts(single(properties, kotlin()), { language: "1.9" });
  });

  it("keeps the configuration of an execution to its goal", () => {
    const execution = `<execution><id>tests</id><goals><goal>test-compile</goal></goals>${plugins(["jpa"])}</execution>`;
    const project = single(kotlin(`<executions>${execution}</executions>`));
    checkFacts(project, { noArg: "" });
    checkFacts(project, { noArg: "jpa" }, "", "test");
  });

  it("is unsure of a profile, unless it is active by default", () => {
    const profile = (activation: string) =>
      single(
        kotlin(),
        `<profiles><profile>${activation}<build>${kotlinPlugin(plugins(["jpa"]))}</build></profile></profiles>`,
      );
    checkFacts(profile(""), { noArg: "…" });
    checkFacts(profile("<activation><activeByDefault>true</activeByDefault></activation>"), { noArg: "jpa" });
  });

  it("is unsure of a property that a profile may override, and keeps the usual compiler", () => {
    const overridden = (activation: string) => {
      const properties = (flag: boolean, version: string) =>
        `<properties><kotlin.compiler.javaParameters>${flag}</kotlin.compiler.javaParameters><k>${version}</k></properties>`;
      const profile = `<profiles><profile>${activation}${properties(true, "2.4.0")}</profile></profiles>`;
      return single(properties(false, "2.1.20"), `<build>${kotlinPlugin("<version>${k}</version>")}</build>`, profile);
    };
    checkFacts(overridden(""), { javaParameters: "unknown", kotlin: "2.1.20" });
    checkFacts(overridden("<activation><os><family>unix</family></os></activation>"), {
      javaParameters: "unknown",
      kotlin: undefined,
    });
  });

  it("counts the default executions of an extension, and reads a list that is a text", () => {
    const execution = `<executions><execution><id>default-compile</id><configuration>
      <compilerPlugins>spring,jpa</compilerPlugins></configuration></execution></executions>`;
    const project = single(kotlin(`<extensions>true</extensions>${execution}`));
    checkFacts(project, { allOpen: "spring", noArg: "jpa" });
    checkFacts(project, { allOpen: "", noArg: "" }, "", "test");
  });

  it("obeys the properties and profiles of .mvn/maven.config", () => {
    const profile = `<profiles><profile><id>orm</id><build>${kotlinPlugin(plugins(["jpa"]))}</build></profile></profiles>`;
    const configured = (config: string) =>
      projectOf([
        [".mvn/maven.config", config],
        [
          "app/pom.xml",
          pom(
            "app",
            "<properties><kotlin.compiler.javaParameters>false</kotlin.compiler.javaParameters></properties>",
            kotlin(),
            profile,
          ),
        ],
      ]);
    checkFacts(
      configured("-T4 --define kotlin.compiler.javaParameters -P a,orm"),
      { javaParameters: "yes", noArg: "jpa" },
      "app",
    );
    checkFacts(
      configured("# -Dkotlin.compiler.javaParameters=true\n-P!orm"),
      { javaParameters: "no", noArg: "" },
      "app",
    );
  });

  it("gives a folder outside the module the facts of the module that compiles it", () => {
    const sources =
      "<configuration><sourceDirs><dir>${project.basedir}/../common/src/main</dir></sourceDirs></configuration>";
    checkFacts(family("", kotlin(sources)), { moduleName: "app" }, "common");
  });

  describe("parents", () => {
    it("knows Micronaut's", () =>
      checkFacts(
        single(
          parent("io.micronaut.platform:micronaut-parent:4.10.8"),
          `<build>${kotlinPlugin("<version>${kotlin.version}</version>")}</build>`,
        ),
        { kotlin: "1.9.25", javaParameters: "no", allOpen: "" },
      ));

    it("inherits plugins, and lets a child's property set their version", () => {
      const top = `<properties><k>1.8.0</k></properties><build>${kotlinPlugin(`<version>\${k}</version>${plugins(["jpa"])}`)}</build>`;
      checkFacts(
        family(top, "<properties><k>2.0.0</k></properties>"),
        { kotlin: "2.0.0", noArg: "jpa", moduleName: "app" },
        "app",
      );
    });

    it("applies plugin management only where the plugin is used", () => {
      const top = `<build><pluginManagement>${kotlinPlugin(`<version>2.0.0</version>${plugins(["spring"])}`)}</pluginManagement></build>`;
      checkFacts(family(top, `<build>${kotlinPlugin("")}</build>`), { kotlin: "2.0.0", allOpen: "spring" }, "app");
      checkFacts(family(top), { unread: "kotlin-maven-plugin is not declared", allOpen: "…" }, "app");
    });

    it("lets a child's list replace the parent's, unless it appends", () => {
      const child = (attributes: string) => `<build>${kotlinPlugin(plugins(["jpa"], attributes))}</build>`;
      const top = kotlin(plugins(["spring"]));
      checkFacts(family(top, child("")), { allOpen: "", noArg: "jpa" }, "app");
      checkFacts(family(top, child(' combine.children="append"')), { allOpen: "spring", noArg: "jpa" }, "app");
    });

    it("finds a parent that lies elsewhere in the workspace", () => {
      const project = projectOf([
        ["parents/base/pom.xml", pom("base", kotlin(plugins(["jpa"])))],
        ["app/pom.xml", pom("app", parent("com.acme:base:1", "<relativePath/>"))],
      ]);
      checkFacts(project, { noArg: "jpa" }, "app");
    });

    it("makes absences unknown under an outside parent, and keeps what it read", () =>
      checkFacts(single(parent("org.other:base:7"), kotlin(plugins(["spring"]))), {
        unread: "the parent org.other:base is outside the workspace",
        kotlin: "2.1.20",
        allOpen: "spring …",
        noArg: "…",
        javaParameters: "unknown",
        "kotlin-reflect": "unknown",
      }));

    it("ends on parents that are each other's", () =>
      checkFacts(
        family(parent("com.acme:app:1"), kotlin()),
        { unread: "the parent com.acme:app is outside the workspace" },
        "app",
      ));

    it("names a malformed POM, and still reads its neighbour", () => {
      const project = projectOf([
        ["a/pom.xml", "<project><build></project>"],
        ["b/pom.xml", pom("b", kotlin())],
      ]);
      checkFacts(project, { unread: "pom.xml is malformed" }, "a");
      checkFacts(project, { kotlin: "2.1.20" }, "b");
    });
  });

  describe("Spring Boot", () => {
    const starter = dependencies(dependency("org.springframework.boot:spring-boot-starter-data-jpa"));
    const unversioned = (content = "") => `<build>${kotlinPlugin(content)}</build>`;

    it("has its parent switch on -java-parameters and set the versions, and no compiler plugin", () =>
      checkFacts(single(BOOT, starter, unversioned()), {
        javaParameters: "yes",
        kotlin: "1.9.25",
        allOpen: "",
        noArg: "",
        "spring-boot": "3.4.1",
        spring: "6.2",
        hibernate: "6.6",
      }));

    it("lets the POM overrule the parent", () =>
      checkFacts(
        single(
          BOOT,
          "<properties><kotlin.version>2.2.0</kotlin.version><hibernate.version>7.0.0.Final</hibernate.version></properties>",
          starter,
          unversioned("<configuration><javaParameters>false</javaParameters></configuration>"),
        ),
        { kotlin: "2.2.0", hibernate: "7.0.0.Final", javaParameters: "no" },
      ));

    it("switches nothing on with the BOM alone", () => {
      const bom = dependency("org.springframework.boot:spring-boot-dependencies:2.7.18", "<scope>import</scope>");
      const management = `<dependencyManagement>${dependencies(bom)}</dependencyManagement>`;
      checkFacts(single(management, starter, kotlin()), { javaParameters: "no", spring: "5.3" });
    });
  });

  describe("libraries", () => {
    it("takes versions and scopes from dependency management", () => {
      const managed = dependencies(
        dependency("org.mybatis:mybatis:3.5.9"),
        dependency("com.google.code.gson:gson:2.11.0", "<scope>test</scope>"),
        dependency("org.modelmapper:modelmapper:3.2.0"),
      );
      const used = dependencies(dependency("org.mybatis:mybatis"), dependency("com.google.code.gson:gson"));
      const project = family(`<dependencyManagement>${managed}</dependencyManagement>${kotlin()}`, used);
      checkFacts(project, { mybatis: "3.5.9", gson: "no", modelmapper: "no" }, "app");
      checkFacts(project, { gson: "2.11.0" }, "app", "test");
    });

    it("gives a library that a starter brings the version that is managed, also by a BOM of the workspace", () => {
      const starter = dependencies(dependency("org.mybatis.spring.boot:mybatis-spring-boot-starter:2.2.2"));
      const managing = (entry: string) => `<dependencyManagement>${dependencies(entry)}</dependencyManagement>`;
      const pin = managing(dependency("org.mybatis:mybatis:3.5.16"));
      checkFacts(family(pin + kotlin(), starter), { mybatis: "3.5.16" }, "app");
      const project = projectOf([
        ["bom/pom.xml", pom("bom", pin)],
        ["app/pom.xml", pom("app", managing(dependency("com.acme:bom:1", "<scope>import</scope>")), starter, kotlin())],
      ]);
      checkFacts(project, { mybatis: "3.5.16" }, "app");
    });

    it("lets a child change the scope of what it inherits", () => {
      const gson = (rest: string) => dependencies(dependency("com.google.code.gson:gson:2.11.0", rest));
      checkFacts(family(gson("") + kotlin(), gson("<scope>test</scope>")), { gson: "no" }, "app");
    });

    it("follows a dependency on another module, but not to its optional libraries", () => {
      const optional = dependency("com.google.code.gson:gson:2.11.0", "<optional>true</optional>");
      const project = projectOf([
        ["app/pom.xml", pom("app", dependencies(dependency("${project.groupId}:db:1")), kotlin())],
        ["db/pom.xml", pom("db", dependencies(dependency("org.mybatis:mybatis:3.5.9"), optional))],
      ]);
      checkFacts(project, { mybatis: "3.5.9", gson: "no" }, "app");
    });
  });
});
