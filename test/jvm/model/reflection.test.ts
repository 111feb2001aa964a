/** What class files do not show, judged on a running JVM: JavaBeans names, and what a no-argument constructor runs. */
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beanNameOf, getsInitialValue, runsInitializers } from "../../../server/src/jvm";
import { membersOf, type ClassSymbol } from "../../../server/src/store/symbols";
import { projectOf, symbolIn } from "../../support/project";
import { kotlinJar, NEWEST_KOTLIN } from "../support/toolchain";
import { kotlinc, runMain } from "../support/worker";

const SOURCE = `
annotation class Persistent
@JvmInline value class Id(val value: Long)

class Bean(
    var plain: Int = 0, var isOpen: Boolean = false, var isKnown: Boolean? = null, var isCount: Int = 0,
    var island: Int = 0, var xAxis: Int = 0, var URL: Int = 0, var Title: Int = 0, var x: Int = 0, var _raw: Int = 0,
    var übrig: Int = 0, internal var inside: Int = 0, private var hidden: Int = 0, @JvmField var bare: Int = 0,
    @get:JvmName("getOther") var renamed: Int = 0, val fixed: Int = 0,
) {
    var id = Id(0)
    var guarded = 0
        protected set
}

@Persistent class Entity(val name: String, val role: String = "user") {
    val tags = mutableListOf<String>()
    val label by lazy { "" }
    init { println("init Entity") }
}

@Persistent class Defaulted(val role: String = "user") {
    val tags = mutableListOf<String>()
    init { println("init Defaulted") }
}

fun main() {
    for (each in java.beans.Introspector.getBeanInfo(Bean::class.java, Any::class.java).propertyDescriptors) {
        val name = each.name.replace("ü", "u")
        if (each.readMethod != null) println("read $name")
        if (each.writeMethod != null) println("write $name")
    }
    for (type in listOf(Entity::class.java, Defaulted::class.java)) {
        val made = type.getConstructor().newInstance()
        for (field in type.declaredFields) {
            field.isAccessible = true
            if (field.get(made) != null) println("set \${type.name}.\${field.name.substringBefore('$')}")
        }
    }
}`;

async function linesPrinted(invokeInitializers: boolean) {
  const folder = mkdtempSync(join(tmpdir(), "ktlens-reflection-"));
  try {
    const [source, classes] = [join(folder, "Main.kt"), join(folder, "classes")];
    writeFileSync(source, SOURCE);
    const plugin = `-Xplugin=${await kotlinJar(NEWEST_KOTLIN, "noarg-compiler-plugin")}`;
    const settings = ["annotation=Persistent", `invokeInitializers=${invokeInitializers}`];
    const options = settings.flatMap((setting) => ["-P", `plugin:org.jetbrains.kotlin.noarg:${setting}`]);
    const compiled = await kotlinc(NEWEST_KOTLIN, ["-nowarn", plugin, ...options, "-d", classes, source]);
    assert.ok(compiled.ok, compiled.stderr);
    const run = await runMain("MainKt", [classes], [await kotlinJar(NEWEST_KOTLIN, "kotlin-stdlib")]);
    assert.ok(run.ok, run.trace);
    return run.stdout.trim().split(/\r?\n/);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function linesModelled(invokeInitializers: boolean) {
  const settings = JSON.stringify({ build: { noArg: ["Persistent"], allOpen: [], invokeInitializers } });
  const project = projectOf([
    ["Main.kt", SOURCE],
    [".ktlens.json", settings],
  ]);
  const [bean, ...entities] = ["Bean", "Entity", "Defaulted"].map((name) => symbolIn(project, name) as ClassSymbol);
  const names = membersOf(bean, "property").flatMap((property) => Object.entries(beanNameOf(property)));
  return [
    ...names.flatMap(([access, name]) => (name ? `${access} ${name.replace("ü", "u")}` : [])),
    ...entities.filter((each) => runsInitializers(each) === "yes").map(({ name }) => `init ${name}`),
    ...entities
      .flatMap((each) => membersOf(each, "property"))
      .filter((property) => getsInitialValue(property) === "yes")
      .map(({ owner, name }) => `set ${owner.name}.${name}`),
  ];
}

describe("the JVM model on a running JVM", () => {
  for (const invokeInitializers of [false, true]) {
    it(`gives the bean names, and what the no-arg plugin runs with invokeInitializers=${invokeInitializers}`, async () => {
      assert.deepEqual(linesModelled(invokeInitializers).sort(), (await linesPrinted(invokeInitializers)).sort());
    });
  }
});
