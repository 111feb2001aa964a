import { checkFix } from "../../support/rules";

describe("a default that spans lines", () => {
  it("is indented for its place in an overload", () =>
    void checkFix(
      "Replace the defaults",
      `
      annotation class Traced
      class Log {
          @Traced
          fun write(
              text: String,
              format: (String) -> String = { line ->
                  line.trim()
              },
          ): String = format(text)
      }`,
      `
      annotation class Traced
      class Log {
          @Traced
          fun write(
              text: String,
              format: (String) -> String,
          ): String = format(text)

          fun write(text: String): String =
              write(
                  text,
                  { line ->
                      line.trim()
                  }
              )
      }`,
    ));

  it("is indented for its place in a constructor", () =>
    void checkFix(
      "Write the overloads out",
      `
      import org.springframework.beans.factory.annotation.Autowired
      class Log @Autowired constructor(
          val names: List<String> = listOf(
              "a",
          ),
      )`,
      `
      import org.springframework.beans.factory.annotation.Autowired
      class Log @Autowired constructor(
          val names: List<String> = listOf(
              "a",
          ),
      ) {
          constructor() : this(
              names = listOf(
                  "a",
              )
          )
      }`,
    ));
});
