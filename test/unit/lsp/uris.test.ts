import assert from "node:assert/strict";
import { pathOf, standInPathOf, uriOf } from "../../../server/src/lsp/uris";

describe("URIs", () => {
  it("gives one path for all spellings of a Windows file", () => {
    for (const uri of ["file:///c%3A/a%20b/A.kt", "file:///C:/a b/A.kt", "file:/c%3a/a%20b/A.kt"]) {
      assert.equal(pathOf(uri, "win32"), "c:/a b/A.kt");
    }
    assert.equal(uriOf("c:/a b/A.kt"), "file:///c%3A/a%20b/A.kt");
  });

  it("gives one path for all spellings of a network share", () => {
    for (const uri of ["file://nas/src/A.kt", "file:////nas/src/A.kt", "file://///nas/src/A.kt"]) {
      assert.equal(pathOf(uri, "win32"), "/\\nas/src/A.kt");
    }
    assert.equal(pathOf("file://WSL%24/Ubuntu/", "win32"), "/\\wsl$/Ubuntu");
    assert.equal(pathOf("file://localhost/c$/A.kt", "win32"), "/\\localhost/c$/A.kt");
    assert.equal(pathOf("file://localhost/C%3A/A.kt", "win32"), "c:/A.kt");
    assert.equal(uriOf("/\\nas/src/A.kt"), "file://nas/src/A.kt");
  });

  it("keeps the slash of a root, and drops that of any other folder", () => {
    assert.equal(pathOf("file:///", "linux"), "/");
    assert.equal(pathOf("file:///C:/", "win32"), "c:/");
    assert.equal(pathOf("file://localhost/home/shop/", "linux"), "/home/shop");
  });

  it("goes there and back", () => {
    for (const path of ["/Bücher #1/书 100%?.kt", "/\\server/share/A.kt"])
      assert.equal(pathOf(uriOf(path), "linux"), path);
  });

  it("has only a name for what is no file", () => {
    assert.equal(pathOf("git:/shop/Book.kt?ref=main"), undefined);
    assert.equal(standInPathOf("git:/shop/My%20Book.kt?path=/a/b"), "/My Book.kt");
    assert.equal(standInPathOf("untitled:Untitled-1"), "/Untitled-1");
    assert.equal(standInPathOf("untitled:"), "/Untitled");
  });
});
