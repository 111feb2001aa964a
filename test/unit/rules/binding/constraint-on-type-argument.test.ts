import { inMain, withBuild } from "../../../support/builds";
import { checkFindings, checkFix, checkWithheld } from "../../../support/rules";

const RULE = "constraint-on-type-argument";
const check = (fixture: string) => checkFindings(fixture, RULE);

const TAGS = "class Post(val tags: List<@NotBlank String>)";

describe(RULE, () => {
  it("flags constraints at any depth, on properties and parameters", () =>
    check(
      withBuild(
        {},
        `
        class Post(val a: Map<List<Int>, @Valid Post>?) {
        //                               ^^^^^^ warning constraint-on-type-argument
            fun tag(names: Set<List<out @Email String>>) {}
        //                              ^^^^^^ warning constraint-on-type-argument
            var b: @NotNull String = ""
        //         ^^^^^^^^ info constraint-on-type-argument
        }`,
      ),
    ));

  it("is silent with the flag, where the build is not known, and under Micronaut", () => {
    check(withBuild({ flags: ["-Xemit-jvm-type-annotations"] }, TAGS));
    check(TAGS);
    check(withBuild({ libraries: ["io.micronaut.validation:micronaut-validation:4.0.0"] }, TAGS));
  });

  it("is silent where the declaration says the same, and for other annotations", () =>
    check(
      withBuild(
        {},
        "class Post(@field:Valid val a: List<@Valid Post>, @field:Email val b: @Email String, val c: List<@JvmSuppressWildcards Any>)",
      ),
    ));

  it("moves one from the type to the field", () =>
    checkFix(
      "`@field:`",
      withBuild({}, "class Post(val title: @Size(max = 9) String?)"),
      inMain("class Post(@field:Size(max = 9) val title: String?)"),
    ));

  it("wakes no constraint that would throw", () => {
    checkWithheld("`@field:`", /no validator/, withBuild({}, "class Post(val stars: @NotBlank Int)"));
    checkWithheld("Compile with", /no validator/, withBuild({}, "class Post(val stars: List<@NotBlank Int>)"));
  });
});
