import assert from "node:assert/strict";
import { bindingsOf } from "../../../server/src/frameworks/questions/bindings";
import type { ClassSymbol } from "../../../server/src/store/symbols";
import { projectOf, symbolIn } from "../../support/project";

const FIXTURE = `
  import com.google.gson.Gson
  import jakarta.persistence.Entity
  import org.apache.ibatis.annotations.Select
  @Entity class Book(val title: String, val author: Author)
  class Author(val name: String)
  class Shelf
  interface Books { @Select("select * from books") fun all(): List<Book> }
  fun read(json: String) = Gson().fromJson(json, Book::class.java)
`;

const bindingsIn = (name) =>
  bindingsOf(symbolIn(projectOf(FIXTURE), name) as ClassSymbol).map(
    ({ framework, within }) => `${framework.name}${within ? ` within ${within.name}` : ""}`,
  );

describe("the frameworks that bind a class", () => {
  it("are all that build it", () => assert.deepEqual(bindingsIn("Book"), ["Gson", "JPA", "MyBatis"]));
  it("include those that build its holder", () => assert.deepEqual(bindingsIn("Author"), ["Gson within Book"]));
  it("are none for a class that nothing names", () => assert.deepEqual(bindingsIn("Shelf"), []));
});
