import { proofsOf } from "../../support/proof";
import { JACKSON_3_WITH_KOTLIN, JACKSON_WITH_KOTLIN, MVC, posting } from "../programs/binding";

const prove = proofsOf("constraint-on-primitive", { flags: ["-java-parameters"] });

const validating = (order: string, binding = "@RequestBody") => posting(order, "{}", `@Valid ${binding}`);
const REQUIRED = "data class Order(@field:NotNull val count: Int)";
const PASSES = { printsWrongly: "Order(count=0)", fixes: ["Make it nullable"], thenPrints: "400" };

describe("constraint-on-primitive on Spring MVC with Jackson 2", () => {
  const libraries = [...MVC, ...JACKSON_WITH_KOTLIN];

  it("lets a missing argument through", () => prove.failure({ ...PASSES, libraries, project: validating(REQUIRED) }));

  it("rejects it where another constraint rules zero out", () =>
    prove.silence({ libraries, project: validating(REQUIRED.replace("val", "@field:Min(1) val")), prints: "400" }));
});

describe("constraint-on-primitive on Spring MVC with Jackson 3", () => {
  const libraries = [...MVC, ...JACKSON_3_WITH_KOTLIN];
  const IN_BODY = 'class Order { @NotNull var count = 0; override fun toString() = "Order(count=$count)" }';

  it("rejects a missing argument", () => prove.silence({ libraries, project: validating(REQUIRED), prints: "400" }));

  it("lets it through with a default of zero", () =>
    prove.failure({ ...PASSES, libraries, project: validating(REQUIRED.replace("Int", "Int = 0")) }));

  it("lets a property in the body through", () =>
    prove.failure({ ...PASSES, libraries, project: validating(IN_BODY) }));

  it("does so for a model attribute", () =>
    prove.failure({ ...PASSES, libraries, project: validating(IN_BODY, "@ModelAttribute") }));

  it("rejects a model attribute's missing argument", () =>
    prove.silence({ libraries, project: validating(REQUIRED, "@ModelAttribute"), prints: "400" }));
});
