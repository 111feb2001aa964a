/** Looks up every member that released libraries really have, bridges and all, and expects no finding. */
import assert from "node:assert/strict";
import { projectOf } from "../../../support/project";
import { findingsOf } from "../../../support/rules";
import { classFilesInJar, moduleNameInJar, sourcesInJar } from "../../model/archives";
import type { ClassFile } from "../../model/class-file";
import { LIBRARIES } from "../../model/libraries";
import { artifactsOf } from "../../support/toolchain";

const KEYWORDS = { Z: "boolean", C: "char", B: "byte", S: "short", I: "int", J: "long", F: "float", D: "double" };

function classLiteralsIn(descriptor: string) {
  const types = descriptor.slice(0, descriptor.indexOf(")")).matchAll(/(\[*)(?:L(.+?);|(\w))/g);
  return [...types].map(
    ([, dimensions, name, letter]) =>
      `${name?.replace(/[/$]/g, ".") ?? KEYWORDS[letter]}${"[]".repeat(dimensions.length)}.class`,
  );
}

function lookupsIn({ name: className, fields, methods }: ClassFile, prefix = "") {
  const lookups = [
    ...fields.map(({ name }) => `getDeclaredField("${prefix}${name}")`),
    ...methods
      .filter(({ name }) => name !== "<clinit>")
      .map(({ name, descriptor }) =>
        name === "<init>"
          ? `getDeclaredConstructor(${classLiteralsIn(descriptor)})`
          : `getDeclaredMethod(${[`"${prefix}${name}"`, ...classLiteralsIn(descriptor)]})`,
      ),
  ];
  return lookups.map((lookup) => `Class.forName("${className}").${lookup};`);
}

const probe = (lookups: string[]) => `package probe;\nclass Probe { void run() {\n${lookups.join("\n")}\n} }`;

describe("reflect-member-lookup on released libraries", () => {
  for (const { coordinate, build } of LIBRARIES.filter(({ coordinate }) => /ktor|arrow|kotlinpoet/.test(coordinate))) {
    it(`accepts every member of ${coordinate}`, async () => {
      const jars = await artifactsOf([coordinate, `${coordinate}:sources`]);
      const [binary, sources] = [false, true].map((wanted) =>
        jars.find((jar) => jar.endsWith("-sources.jar") === wanted),
      );
      const settings = { build: { allOpen: [], noArg: [], ...build, moduleName: moduleNameInJar(binary) } };
      const classes = classFilesInJar(binary);
      const project = projectOf([...sourcesInJar(sources), [".ktlens.json", JSON.stringify(settings)]]);
      const flagged = (prefix: string) => {
        classes.forEach((each, i) => project.setFile(`/project/probe/Probe${i}.java`, probe(lookupsIn(each, prefix))));
        return findingsOf(project, { rules: new Set(["reflect-member-lookup"]) });
      };

      assert.deepEqual(
        flagged("").map(({ message }) => message),
        [],
      );
      const count = classes.flatMap((each) => lookupsIn(each)).length;
      // The rest belong to classes and members that bodies produce, or could be bridges to a library's supertype.
      const caught = flagged("wrong").length;
      assert.ok(caught > count / 4, `only ${caught} of ${count} misspelt lookups are flagged`);
    });
  }
});
