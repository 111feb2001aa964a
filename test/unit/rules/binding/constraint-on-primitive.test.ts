import { inMain, withBuild } from "../../../support/builds";
import { dedent } from "../../../support/fixture";
import { checkFindings, checkFix } from "../../../support/rules";

const RULE = "constraint-on-primitive";
const check = (fixture: string) => checkFindings(fixture, RULE);

const source = (classes: string, binding = "@Valid @RequestBody") =>
  "import jakarta.validation.Valid\nimport jakarta.validation.constraints.*\nimport org.springframework.web.bind.annotation.*\n" +
  `${dedent(classes)}\n@RestController class Shop { @PostMapping fun add(${binding} order: Order) {} }`;

const posted = (classes: string, binding?: string) =>
  withBuild(
    { kotlin: "2.1.21", libraries: ["com.fasterxml.jackson.module:jackson-module-kotlin:2.20.1"] },
    source(classes, binding),
  );

describe(RULE, () => {
  it("flags primitives that zero satisfies, as far as validation cascades", () =>
    check(
      posted(`
        class Order(@field:NotNull @field:Min(0) val count: Int, @field:Valid val lines: List<Line>, val note: Note)
        //          ^^^^^^^^^^^^^^ warning constraint-on-primitive
        class Line { @NotNull var isGift = false }
        //           ^^^^^^^^ warning constraint-on-primitive
        class Note(@field:NotNull val stars: Int)`),
    ));

  it("is silent where a missing value is caught, or is meant to pass", () =>
    check(
      posted(`
        class Order(
            @field:NotNull val a: Int?,
            @field:NotNull val b: Int = 10,
            @field:NotNull @field:Positive val c: Long,
            @field:NotNull @field:DecimalMin("0.01") val d: Double,
            @field:NotNull @field:AssertTrue val e: Boolean,
            @field:NotNull @com.fasterxml.jackson.annotation.JsonProperty(required = true) val f: Int,
            @field:org.jetbrains.annotations.NotNull val g: Int,
            @field:NotNull val h: Boolean = false,
        )`),
    ));

  const ORDER = "class Order(@field:NotNull val count: Int)";

  it("is silent where nothing validates the class", () => check(posted(ORDER, "@RequestBody")));

  it("is silent where Jackson is told to reject it", () =>
    check(
      `${posted(ORDER)}\n//- src/main/resources/application.properties\nspring.jackson.deserialization.fail-on-null-for-primitives=true`,
    ));

  it("makes it nullable, with the constraint where it is seen", () =>
    checkFix(
      "Make it nullable",
      posted("class Order(@NotNull val count: Int = 0)"),
      inMain(source("class Order(@field:NotNull val count: Int? = null)")),
    ));
});
