import { proofsOf } from "../../support/proof";
import { JACKSON_3_WITH_KOTLIN, MVC, posting, VALIDATOR } from "../programs/binding";

const prove = proofsOf("constraint-on-parameter", { libraries: VALIDATOR });

/** The program prints the paths of the violations in `SignUp("")`. */
const validating = (classes: string) => `
    import jakarta.validation.*
    import jakarta.validation.constraints.*
    ${classes}
    fun main() = Validation.buildDefaultValidatorFactory().use { factory ->
        println(factory.validator.validate(SignUp("")).map { it.propertyPath.toString() }.sorted())
    }`;

const BARE = validating(`
    class Address(@field:NotBlank val city: String)
    class SignUp(@NotBlank val name: String, @Valid val address: Address = Address(""))`);
const FOUND = "[address.city, name]";
const SKIPPED = { project: BARE, severity: "warning" as const, printsWrongly: "[]" };

describe("constraint-on-parameter on Hibernate Validator", () => {
  it("skips constraints and @Valid before Kotlin 2.4", () =>
    prove.failure({ ...SKIPPED, kotlin: "2.1.21", fixes: ["`@field:`"], thenPrints: FOUND }));

  it("skips them with the old default target", () =>
    prove.failure({ ...SKIPPED, flags: ["-Xannotation-default-target=first-only"] }));

  it("skips them with an older language version", () =>
    prove.failure({ ...SKIPPED, flags: ["-language-version=2.2"] }));

  it("finds them from Kotlin 2.4 on", () => prove.silence({ project: BARE, prints: FOUND }));

  it("finds them with the new default target", () =>
    prove.silence({
      project: BARE,
      flags: ["-language-version=2.2", "-Xannotation-default-target=param-property"],
      prints: FOUND,
    }));

  it("finds those with a target, and those in the body", () =>
    prove.silence({
      kotlin: "2.1.21",
      project: validating(`
    class SignUp(@get:NotBlank val name: String) {
        @NotBlank val city = ""
    }`),
      prints: "[city, name]",
    }));

  const custom = (target: string) =>
    validating(`
    @Constraint(validatedBy = []) @NotBlank ${target}
    annotation class Name(
        val message: String = "",
        val groups: Array<kotlin.reflect.KClass<*>> = [],
        val payload: Array<kotlin.reflect.KClass<out Payload>> = [],
    )
    class SignUp(@Name val name: String)`);

  it("skips a Kotlin constraint that allows properties, in any version", () =>
    prove.failure({ ...SKIPPED, project: custom(""), fixes: ["`@field:`"], thenPrints: "[name]" }));

  it("finds on the getter one that fields cannot have", () =>
    prove.failure({
      ...SKIPPED,
      project: custom("@Target(AnnotationTarget.VALUE_PARAMETER, AnnotationTarget.PROPERTY_GETTER)"),
      fixes: ["`@get:`"],
      thenPrints: "[name]",
    }));

  // JPA hands the entity to this same call before it saves it.
  it("skips `@param:` on an entity", () =>
    prove.failure({
      ...SKIPPED,
      libraries: [...VALIDATOR, "jakarta.persistence:jakarta.persistence-api:3.2.0"],
      project: validating("@jakarta.persistence.Entity class SignUp(@param:NotBlank val name: String)"),
      fixes: ["`@field:`"],
      thenPrints: "[name]",
    }));

  it("skips it on a request body", () =>
    prove.failure({
      libraries: [...MVC, ...JACKSON_3_WITH_KOTLIN],
      project: posting("data class Order(@param:NotBlank val crop: String)", '{"crop": ""}', "@Valid @RequestBody"),
      printsWrongly: "Order(crop=)",
      fixes: ["`@field:`"],
      thenPrints: "400",
    }));
});
