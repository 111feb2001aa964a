import assert from "node:assert/strict";
import { nameMappingAmong } from "../../../../server/src/frameworks/mybatis/settings/configuration";
import { projectOf, ROOT } from "../../../support/project";
import { dependency, gradle, join, mapperXml } from "../../rules/mybatis/fixtures";

const KEY = "mybatis.configuration.arg-name-based-constructor-auto-mapping";
const RESOURCES = "src/main/resources";

function stateAt(path: string, ...pieces: string[]) {
  const file = projectOf(join(mapperXml("", path), ...pieces)).file(ROOT + path);
  assert.ok(file);
  return nameMappingAmong([{ file, span: { start: 0, end: 0 }, fillsProperties: true, properties: [] }]).state;
}

const state = (...pieces: string[]) => stateAt(`${RESOURCES}/Mapper.xml`, ...pieces);
const resource = (name: string, text: string) => `//- ${RESOURCES}/${name}\n${join(text)}`;
const properties = (text: string) => resource("application.properties", text);

const configXml = (value: string, name = "mybatis-config.xml") =>
  resource(
    name,
    `<configuration><settings><setting name="argNameBasedConstructorAutoMapping" value="${value}"/></settings></configuration>`,
  );

const kotlin = (code: string) =>
  `//- src/main/kotlin/Setup.kt\npackage shop\nimport org.apache.ibatis.session.*\n${code}`;

describe("mapping by name in Spring's files", () => {
  for (const [line, expected] of Object.entries({
    [`${KEY}=true`]: "on",
    "mybatis.configuration.argNameBasedConstructorAutoMapping : TRUE": "on",
    "mybatis-plus.configuration.arg_name_based_constructor_auto_mapping=true": "on",
    [`${KEY}=\${BY_NAME:true}`]: "on",
    [`${KEY}=\${BY_NAME}`]: "off",
    [`${KEY}=false`]: "off",
    [`#${KEY}=true`]: "off",
    [`${KEY.replace("configuration", "configuration-properties")}=true`]: "off",
  })) {
    it(`${line} is ${expected}`, () => assert.equal(state(properties(line)), expected));
  }

  it("reads nested YAML, which yields to properties", () => {
    const yaml = resource(
      "application.yml",
      "mybatis:\n  configuration:\n    argNameBasedConstructorAutoMapping: true",
    );
    assert.equal(state(yaml), "on");
    assert.equal(state(yaml, properties(`${KEY}=false`)), "off");
  });

  it("weighs profiles", () => {
    const prod = (value: boolean) => resource("application-prod.yml", `${KEY}: ${value}`);
    assert.equal(state(prod(true)), "sometimes");
    assert.equal(state(prod(false), properties(`${KEY}=true`)), "sometimes");
    assert.equal(state(prod(true), properties(`${KEY}=false\nspring.profiles.active=eu, prod`)), "on");
    assert.equal(
      state(resource("application.yml", `a: 1\n---\nspring.config.activate.on-profile: dev\n${KEY}: true`)),
      "sometimes",
    );
  });

  it("lets the last active profile win, however the profiles are chosen", () => {
    const files = [
      resource("application-eu.yml", `${KEY}: true`),
      resource("application-on-call.yml", `${KEY}: false`),
    ];
    const chosen = (yaml: string) =>
      state(...files, resource("application.yml", `spring.profiles:\n${yaml.replace(/^/gm, "  ")}`));
    assert.equal(chosen("active: eu,on-call"), "off");
    assert.equal(chosen("active: on-call,eu"), "on");
    assert.equal(chosen("active: [on-call, eu]"), "on");
    assert.equal(chosen("active: eu\ninclude: on-call"), "on");
    assert.equal(chosen("active: on-call\ngroup.on-call: eu"), "on");
    assert.equal(chosen("default: eu,on-call"), "off");
  });

  it("puts config/ over the root, and a profile's file over both", () => {
    const inConfig = resource("config/application.yml", `${KEY}: true`);
    assert.equal(state(inConfig, properties(`${KEY}=false`)), "on");
    const profile = resource("application-eu.yml", `${KEY}: false`);
    assert.equal(state(inConfig, profile, properties("spring.profiles.active=eu")), "off");
  });

  it("lets a later document of one file win, whatever its profile", () => {
    const yaml = `spring.config.activate.on-profile: eu\n${KEY}: true\n---\nspring.profiles.active: eu\n${KEY}: false`;
    assert.equal(state(resource("application.yml", yaml)), "off");
  });

  it("is unsure of a file that Boot does not load by itself", () => {
    assert.equal(state(resource("mybatis.properties", `${KEY}=true`)), "sometimes");
    assert.equal(state(resource("dev/application.properties", `${KEY}=true`)), "sometimes");
    assert.equal(state(resource("config/application.properties", `${KEY}=true`)), "on");
  });

  it("is unsure where the application makes a factory that ignores the properties", () => {
    const factory = (parameter: string) =>
      kotlin(`fun factory(${parameter}) = org.mybatis.spring.SqlSessionFactoryBean()`);
    assert.equal(state(properties(`${KEY}=true`), factory("")), "sometimes");
    assert.equal(state(properties(`${KEY}=true`), factory("from: MybatisProperties")), "on");
  });

  it("ignores the other starter's prefix, and a MyBatis without the setting", () => {
    const built = (notation: string) => state(properties(`${KEY}=true`), gradle("2.2.0", dependency(notation)));
    assert.equal(built("com.baomidou:mybatis-plus-spring-boot3-starter:3.5.9"), "off");
    assert.equal(built("org.mybatis.spring.boot:mybatis-spring-boot-starter:2.2.2"), "off");
    assert.equal(built("org.mybatis.spring.boot:mybatis-spring-boot-starter:3.0.5"), "on");
  });
});

describe("mapping by name in XML", () => {
  it("reads mybatis-config.xml and Spring's beans", () => {
    assert.equal(state(configXml("true")), "on");
    assert.equal(state(configXml("false")), "off");
    const bean = `<bean class="org.apache.ibatis.session.Configuration"><property name="argNameBasedConstructorAutoMapping" value="true"/></bean>`;
    assert.equal(state(resource("context.xml", `<beans>${bean}</beans>`)), "on");
  });

  it("goes by the file that the application names", () => {
    const both = [configXml("true"), resource("other.xml", "<configuration><settings/></configuration>")];
    assert.equal(state(...both), "sometimes");
    assert.equal(state(...both, properties("mybatis.config-location=classpath:mybatis-config.xml")), "on");
    assert.equal(state(...both, properties("mybatis.config-location=classpath:other.xml")), "off");
  });
});

describe("mapping by name in code", () => {
  for (const [code, expected] of Object.entries({
    "fun f(c: Configuration) { c.isArgNameBasedConstructorAutoMapping = true }": "on",
    "const val ON = true; val c = Configuration().apply { setArgNameBasedConstructorAutoMapping(ON) }": "on",
    "fun f(c: Configuration) { c.isArgNameBasedConstructorAutoMapping = false }": "off",
    "fun f(c: Configuration) = c.isArgNameBasedConstructorAutoMapping == true // setArgNameBasedConstructorAutoMapping(true)":
      "off",
    "fun f(c: Configuration, on: Boolean) { if (on) c.isArgNameBasedConstructorAutoMapping = true }": "sometimes",
    '@Profile("dev") class Dev { fun f(c: Configuration) { c.isArgNameBasedConstructorAutoMapping = true } }':
      "sometimes",
    "class Own(var isArgNameBasedConstructorAutoMapping: Boolean); fun f(o: Own) { o.isArgNameBasedConstructorAutoMapping = true }":
      "off",
  })) {
    it(`${code} is ${expected}`, () => assert.equal(state(kotlin(code)), expected));
  }

  it("reads Java, which overrides the properties", () => {
    const java =
      "//- src/main/java/Setup.java\nclass Setup { Object c = custom(c -> c.setArgNameBasedConstructorAutoMapping(true)); }";
    assert.equal(state(java, properties(`${KEY}=false`)), "on");
  });
});

describe("the reach of a setting", () => {
  const on = (module: string, sourceSet = "main") =>
    `//- ${module}src/${sourceSet}/resources/application.properties\n${KEY}=true`;
  const mapperIn = (module: string) => `${module}/${RESOURCES}/Mapper.xml`;
  const modules = `
    //- settings.gradle.kts
    include("shop", "admin", "data", "tools")
    //- shop/build.gradle.kts
    dependencies { implementation(project(":data")) }
    //- admin/build.gradle.kts
    //- data/build.gradle.kts
    //- tools/build.gradle.kts`;

  it("does not go from tests to main code, but the other way", () => {
    assert.equal(state(on("", "test")), "off");
    assert.equal(stateAt("src/test/resources/Mapper.xml", on("", "test")), "on");
    assert.equal(stateAt("src/test/resources/Mapper.xml", on("")), "on");
  });

  it("does not go from one application to another, with or without a build", () => {
    assert.equal(stateAt(mapperIn("admin"), on("shop/"), modules), "off");
    assert.equal(stateAt(mapperIn("admin"), on("shop/")), "off");
  });

  it("goes from an application to the modules it depends on", () => {
    assert.equal(stateAt(mapperIn("data"), on("shop/"), modules), "on");
    assert.equal(stateAt(mapperIn("tools"), on("shop/"), modules), "off");
  });

  it("goes from a library to its application, unless that says otherwise", () => {
    assert.equal(stateAt(mapperIn("shop"), on("data/"), modules), "on");
    assert.equal(stateAt(mapperIn("data"), on("data/"), on("shop/").replace("true", "false"), modules), "off");
  });

  it("yields to KtLens's settings", () => {
    const override = (value: boolean) => `//- .ktlens.json\n{ "build": { "mybatisArgNameMapping": ${value} } }`;
    assert.equal(state(override(true)), "on");
    assert.equal(state(override(false), on("")), "off");
  });
});
