import { FIELD, type Awkward } from "./case";

const validated = (declarations: string, value: string) => `
${declarations}
fun probe() = println(Validation.buildDefaultValidatorFactory().use { it.validator.validate(${value}).size })`;

export const CONSTRAINTS: Awkward[] = [
  ...[
    ["@NotEmpty val file: java.io.File", 'java.io.File("a")'],
    ["@NotBlank val note: java.util.Optional<String>", 'java.util.Optional.of("a")'],
    ["@Size(min = 1) val tags: Iterable<String>", 'listOf("a")'],
    ["@Past val wait: java.time.Duration", "java.time.Duration.ZERO"],
    ["@Positive val bytes: ULong", "ULong.MAX_VALUE"],
    ["@Max(9) val wait: kotlin.time.Duration", 'kotlin.time.Duration.parse("1s")'],
    ["@Positive val age: Age?", "Age(3)"],
    [
      "@NotEmpty val headers: org.springframework.core.io.Resource",
      'org.springframework.core.io.ClassPathResource("a")',
    ],
  ].map(([property, value]) => ({
    name: property,
    program: validated(`@JvmInline value class Age(val years: Int)\nclass Form(${property})`, `Form(${value})`),
    verdicts: { [FIELD]: /no validator/ },
  })),
  {
    name: "a custom constraint on a type that its validator does not take",
    program: validated(
      `@Constraint(validatedBy = [EvenCheck::class]) @Target(AnnotationTarget.FIELD, AnnotationTarget.VALUE_PARAMETER)
annotation class Even(val message: String = "", val groups: Array<KClass<*>> = [], val payload: Array<KClass<out Payload>> = [])
class EvenCheck : ConstraintValidator<Even, Int> { override fun isValid(value: Int, context: ConstraintValidatorContext) = true }
class Form(@Even val count: Long)`,
      "Form(2)",
    ),
    verdicts: { [FIELD]: /no validator checks `@Even`/ },
  },
  {
    name: "constraints on types that are checked",
    program: validated(
      "class Form(@Size(min = 1) val tags: ArrayList<String>, @Past val born: java.time.Year, @Max(9) val sum: java.math.BigDecimal)",
      'Form(arrayListOf("a"), java.time.Year.of(1990), java.math.BigDecimal.ONE)',
    ),
    verdicts: { [FIELD]: "safe" },
  },
  {
    name: "a constraint on a value class that stays unboxed",
    program: validated(
      "@JvmInline value class Age(val years: Int)\nclass Form(@Positive val age: Age)",
      "Form(Age(3))",
    ),
    verdicts: { [FIELD]: "unsafe" },
  },
];
