/** Holds the table of inherited names to the class files. `UPDATE=1` writes it anew. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { COMMON_FORM, LISTED_ANDROID, LISTED_JDK } from "../../../../server/src/frameworks/javac/inherited-names";
import { ACCESS, readClassFile, type ClassFile } from "../../model/class-file";
import { jdkClasses } from "../../model/tables/jdk";
import { androidJar } from "../programs/android";

const TABLE = join(__dirname, "../../../../server/src/frameworks/javac/inherited-names.json");

/** The platform keeps a copy of AndroidX's for itself. */
const RECYCLER_VIEW = /^com\.android\.internal\.widget\.RecyclerView(\$(Adapter|ViewHolder|LayoutManager))?$/;

const ANDROID_FOLDERS = /^(android\/(app|content|view|webkit|widget)|com\/android\/internal\/widget)\/[^/]+\.class$/;

function namesIn(classes: ClassFile[]) {
  const byName = new Map(classes.map((each) => [each.name, each]));
  const isListed = ({ name, access }: ClassFile) =>
    access & ACCESS.public &&
    !(access & ACCESS.final) &&
    [LISTED_JDK, LISTED_ANDROID, RECYCLER_VIEW].some((each) => each.test(name));
  const reached = new Set(classes.filter(isListed));
  for (const { superclass = "", interfaces } of reached) {
    for (const supertype of [superclass, ...interfaces].flatMap((name) => byName.get(name) ?? []))
      reached.add(supertype);
  }
  const methods = [...reached].flatMap((each) => each.methods);
  const names = methods.filter(({ access }) => access & (ACCESS.public | ACCESS.protected)).map(({ name }) => name);
  return [...new Set(names)].filter((name) => /^\w+$/.test(name) && !COMMON_FORM.test(name)).sort();
}

describe("the table of inherited names", () => {
  it("has those of the JDK's and Android's extensible classes", async () => {
    const javac = realpathSync(execFileSync("sh", ["-c", "command -v javac"], { encoding: "utf8" }).trim());
    const android = unzipSync(readFileSync(await androidJar()), { filter: ({ name }) => ANDROID_FOLDERS.test(name) });
    const names = namesIn([...jdkClasses(join(javac, "../..")), ...Object.values(android).map(readClassFile)]);
    if (process.env.UPDATE)
      writeFileSync(TABLE, `${JSON.stringify(names.join(" ").match(/\S.{0,110}(?= |$)/g), null, 2)}\n`);
    const listed = new Set(JSON.parse(readFileSync(TABLE, "utf8")).join(" ").split(" "));
    assert.ok(names.includes("notifyItemChanged") && names.includes("printStackTrace"));
    assert.deepEqual(
      names.filter((name) => !listed.has(name)),
      [],
    );
  });
});
