import assert from "node:assert/strict";
import { posix, win32 } from "node:path";
import { settingsFor } from "../../../server/src/config/settings";
import { fromWindowsPath, isWithin, PathSet, toNativePath, upwardsFrom } from "../../../server/src/host/paths";
import { factsSummary } from "../../../server/src/views/facts";
import { projectOf } from "../../support/project";

describe("project paths", () => {
  it("spells a Windows path with slashes and a small drive letter", () => {
    assert.equal(fromWindowsPath("C:\\Users\\Ann\\A.kt"), "c:/Users/Ann/A.kt");
    assert.equal(fromWindowsPath("\\\\host\\share\\A.kt"), "/\\host/share/A.kt");
  });

  it("gives one path for the long and short forms, and for a host in any case", () => {
    assert.equal(fromWindowsPath("\\\\?\\D:\\shop"), "d:/shop");
    assert.equal(fromWindowsPath("D:\\"), "d:/");
    for (const native of ["\\\\?\\UNC\\nas\\Code", "\\\\NAS\\Code\\", "//nas/Code"]) {
      assert.equal(fromWindowsPath(native), "/\\nas/Code");
    }
  });

  it("spells a share so that joining keeps it, and Windows reads it", () => {
    const folder = fromWindowsPath("\\\\wsl.localhost\\Ubuntu\\shop\\app");
    const pom = posix.join(folder, "../pom.xml");
    assert.equal(pom, fromWindowsPath("\\\\wsl.localhost\\Ubuntu\\shop\\pom.xml"));
    for (const path of [pom, toNativePath(pom)]) {
      assert.equal(win32.resolve(path), "\\\\wsl.localhost\\Ubuntu\\shop\\pom.xml");
    }
  });

  for (const root of ["C:\\shop", "C:\\", "\\\\wsl.localhost\\Ubuntu\\shop", "\\\\nas\\shop"]) {
    it(`finds the build and the settings in ${root}`, () => {
      const project = projectOf([]);
      const put = (name, text) => project.setFile(fromWindowsPath(win32.join(root, name)), text);
      put("settings.gradle.kts", 'include("app")');
      put("gradle/libs.versions.toml", '[plugins]\njvm = { id = "org.jetbrains.kotlin.jvm", version = "1.9.25" }');
      put("app/build.gradle.kts", "plugins { alias(libs.plugins.jvm) }");
      put(".ktlens.json", '{ "rules": { "jpa-data-class": "off" } }');
      const file = put("app/src/main/kotlin/A.kt", "class A");
      assert.match(factsSummary(file), /1\.9\.25/);
      assert.equal(settingsFor(project, file.path).rules["jpa-data-class"], "off");
    });
  }

  it("ends at the root of each kind of file system", () => {
    assert.deepEqual([...upwardsFrom("/a/b")], ["/a/b", "/a", "/"]);
    assert.deepEqual([...upwardsFrom("c:/a/b")], ["c:/a/b", "c:/a", "c:/"]);
    assert.deepEqual([...upwardsFrom("/\\host/share/a")], ["/\\host/share/a", "/\\host/share"]);
  });

  it("compares whole segments", () => {
    assert.deepEqual(
      ["/app", "/app/A.kt", "/apple"].map((path) => isWithin(path, "/app")),
      [true, true, false],
    );
    const set = new PathSet(["/a/b"]);
    assert.deepEqual(
      ["/a/b/c", "/a/bc", "/a"].map((path) => set.covers(path)),
      [true, false, false],
    );
    assert.deepEqual(
      ["/a", "/a/b", "/c"].map((path) => set.reachesInto(path)),
      [true, false, false],
    );
  });
});
