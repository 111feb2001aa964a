import assert from "node:assert/strict";
import { inMain, withBuild } from "../../../support/builds";
import { checkFindings, checkFix, checkNoFix } from "../../../support/rules";

const RULE = "constraint-on-parameter";
const old = (sources: string) => withBuild({ kotlin: "2.1.21" }, sources);
const check = (fixture: string) => checkFindings(fixture, RULE);

const SIGN_UP = "class SignUp(@NotBlank val name: String)";
const FLAGGED = `${SIGN_UP}\n//           ^^^^^^^^^ warning ${RULE}`;

describe(RULE, () => {
  it("flags bare constraints and @Valid, however they are named", () =>
    check(
      old(`
        package shop
        import jakarta.validation.constraints.*
        import org.hibernate.validator.constraints.Length as Long
        typealias Filled = NotBlank
        data class SignUp(
            @Email var email: String,
        //  ^^^^^^ warning constraint-on-parameter
            @Long private val name: String,
        //  ^^^^^ warning constraint-on-parameter
            @Filled val city: String,
        //  ^^^^^^^ warning constraint-on-parameter
            @javax.validation.Valid val next: SignUp?,
        //  ^^^^^^^^^^^^^^^^^^^^^^^ warning constraint-on-parameter
        )`),
    ));

  it("is silent where the constraint is seen, or is none", () =>
    check(
      old(`
        package shop
        import androidx.annotation.Size
        import jakarta.validation.constraints.NotBlank
        import org.jetbrains.annotations.NotNull
        class SignUp(
            @field:NotBlank val a: String,
            @get:NotBlank val b: String,
            @param:NotBlank val c: String,
            @NotBlank @field:NotBlank val d: String,
            @NotBlank e: String,
            @Size(2) @NotNull val f: String,
        ) {
            @NotBlank val g = e
        }`),
    ));

  it("flags `@param:` where only the object is validated, in any version", () =>
    check(`
      @Entity class Buyer(@param:Email var mail: String?)
      //                  ^^^^^^^^^^^^ warning constraint-on-parameter
      class Order(@param:Email val mail: String, @param:Size @field:Size val note: String)
      //          ^^^^^^^^^^^^ warning constraint-on-parameter
      class Draft(@param:Email val mail: String)
      @RestController class Shop { @PostMapping fun add(@Valid @RequestBody a: Order, @RequestPart b: Draft) {} }`));

  it("is silent where the constructor itself is validated", () =>
    check(
      old(`
        @Introspected class A(@NotBlank val name: String)
        class B @Inject constructor(@NotBlank val name: String)`),
    ));

  describe("goes by the build", () => {
    it("from Kotlin 2.4", () => check(withBuild({ kotlin: "2.4.0" }, SIGN_UP)));
    it("with no build", () => check(SIGN_UP));
    it("with the new target", () =>
      check(withBuild({ kotlin: "2.2.21", flags: ["-Xannotation-default-target=param-property"] }, SIGN_UP)));
    it("with the old target", () => check(withBuild({ flags: ["-Xannotation-default-target=first-only"] }, FLAGGED)));
    it("with an old language version", () => check(withBuild({ flags: ["-language-version=2.2"] }, FLAGGED)));

    const unread = (kotlin: string, sources: string) =>
      withBuild({ kotlin }, sources).replace("plugins {", 'plugins {\n    id("com.acme.conventions")');
    it("where an unread plugin may pass the flag", () => check(unread("2.2.21", SIGN_UP)));
    it("where the compiler is too old to have the flag", () => check(unread("1.9.25", FLAGGED)));
  });

  it("flags a Kotlin constraint that allows properties, in any version", () =>
    check(
      withBuild(
        {},
        `
        @Constraint(validatedBy = []) annotation class Isbn
        @Constraint(validatedBy = []) @Target(AnnotationTarget.FIELD) annotation class Title
        class Book(@Isbn val isbn: String, @Title val title: String)
        //         ^^^^^ warning constraint-on-parameter`,
      ),
    ));

  it("only notes @Valid on a value that has no constraints of its own", () =>
    check(
      old(`
        import jakarta.validation.Valid
        class Address
        class SignUp(@Valid val born: java.time.LocalDate,
        //           ^^^^^^ info constraint-on-parameter
                     @Valid val address: Address)
        //           ^^^^^^ warning constraint-on-parameter`),
    ));

  it("only notes @NotNull on a type that cannot be null", () =>
    check(
      old(`
        import jakarta.validation.constraints.NotNull
        class SignUp(@NotNull val a: String,
        //           ^^^^^^^^ info constraint-on-parameter
                     @NotNull val b: String?)
        //           ^^^^^^^^ warning constraint-on-parameter`),
    ));

  it("adds the target", () => {
    const fix = checkFix(
      "`@field:`",
      old("class A(@jakarta.validation.constraints.Size(max = 3) val `in`: List<Int>)"),
      inMain("class A(@field:jakarta.validation.constraints.Size(max = 3) val `in`: List<Int>)"),
    );
    assert.equal(fix.safe, true);
  });

  it("does not, where the validator would then throw", () =>
    checkNoFix(
      "`@field:`",
      old("enum class Role\nclass A(@NotBlank val a: Role, @Size val b: Int?, @Past val c: String)"),
    ));

  it("does not, within an annotation list", () =>
    checkNoFix("`@field:`", old("class A(@[NotBlank Email] val a: String)")));
});
