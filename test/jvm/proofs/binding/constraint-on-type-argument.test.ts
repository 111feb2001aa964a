import { proofsOf } from "../../support/proof";
import { VALIDATOR } from "../programs/binding";

const prove = proofsOf("constraint-on-type-argument", { libraries: VALIDATOR });

const flags = ["-Xemit-jvm-type-annotations"];

/** The program prints the number of violations. */
const validating = (post: string, call = "validate(Post())") => `
    import jakarta.validation.*
    import jakarta.validation.constraints.*
    class Author(@field:NotBlank val name: String = "")
    ${post}
    fun main() = Validation.buildDefaultValidatorFactory().use { println(it.validator.${call}.size) }`;

const SKIPPED = { severity: "warning" as const, printsWrongly: "0" };

describe("constraint-on-type-argument on Hibernate Validator", () => {
  it("misses those on type arguments, until the compiler emits them", () =>
    prove.failure({
      ...SKIPPED,
      project: validating(
        'class Post(val tags: List<@NotBlank String> = listOf(""), val by: Map<Int, @Valid Author> = mapOf(1 to Author()))',
      ),
      fixes: ["Compile with"],
      thenPrints: "2",
    }));

  it("misses those on a property's own type even then", () =>
    prove.failure({
      ...SKIPPED,
      flags,
      project: validating('class Post(val title: @NotBlank String = "") { val slug: @NotBlank String get() = "" }'),
      fixes: ["Put it on the"],
      thenPrints: "2",
    }));

  it("misses those on a parameter's own type", () =>
    prove.failure({
      ...SKIPPED,
      flags,
      project: validating(
        "class Post { fun tag(name: @NotBlank String) {} }",
        'forExecutables().validateParameters(Post(), Post::class.java.getMethod("tag", String::class.java), arrayOf(""))',
      ),
      fixes: ["Put it on the parameter"],
      thenPrints: "1",
    }));

  it("misses those in an array", () =>
    prove.failure({
      ...SKIPPED,
      flags,
      project: validating('class Post(val tags: Array<@NotBlank String> = arrayOf(""))'),
    }));

  it("enters the elements for `@Valid` on the field", () =>
    prove.silence({
      project: validating("class Post(@field:Valid val by: List<@Valid Author> = listOf(Author()))"),
      prints: "1",
    }));
});
