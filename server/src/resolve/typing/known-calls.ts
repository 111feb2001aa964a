/**
 * What the common calls of coroutines, and of assertion and mocking libraries, return.
 * test/jvm/typing/known-calls.test.ts holds each entry to the library's class files.
 */

export type ResultKind =
  | "unit"
  /** Something other than `Unit`. */
  | "value"
  /** What its trailing lambda returns. */
  | "lambda"
  /** Its receiver or first argument, where it is given no lambda. */
  | "subject"
  /** Its type argument, or the class that it is given. */
  | "stated"
  /** What its receiver and its argument have in common. */
  | "operands";

interface KnownCalls {
  /** A package of top-level functions, or a class with static methods. */
  owner: string;
  /** The names of the functions, by what they return. */
  results: Partial<Record<ResultKind, string>>;
  /** For Kotest: the version from which this holds. */
  since?: string;
}

/** An API whose calls are chained, each returning an object for the next. */
export interface FluentApi {
  /** By owner, the functions that start a chain. An owner may also be the type of a receiver. */
  starts: Record<string, string>;
  /** The members that return a value. Any other may come from outside the API. */
  links: RegExp;
  /** Among those, the ones that some class declares `void`. */
  voids?: string;
  /** Among those, the ones that every class has and that take anything, so that no extension can stand in. */
  universal?: string;
  /** The members that return the mock that they are given. */
  passMock?: string;
}

const ASSERTIONS = "assertEquals assertNotEquals assertTrue assertFalse assertNull assertSame assertNotSame";
const NUMBER_MATCHERS =
  "shouldBePositive shouldBeNegative shouldBeZero shouldBeExactly shouldBeLessThan shouldBeLessThanOrEqual " +
  "shouldBeGreaterThan shouldBeGreaterThanOrEqual";

/** Kotest made one group of matchers after another return its subject. Nothing is known of releases before 5.5. */
const KOTEST: KnownCalls[] = [
  { owner: "io.kotest.assertions", since: "5.5", results: { lambda: "withClue asClue", value: "shouldFail" } },
  {
    owner: "io.kotest.assertions.throwables",
    since: "5.5",
    results: {
      stated: "shouldThrow shouldThrowExactly shouldThrowUnit shouldThrowWithMessage",
      value: "shouldThrowAny",
      lambda: "shouldNotThrowAny",
    },
  },
  { owner: "io.kotest.inspectors", since: "5.5", results: { value: "forAll forAny forOne forNone forExactly" } },
  { owner: "io.kotest.matchers", since: "5.6", results: { operands: "shouldBe shouldNotBe" } },
  { owner: "io.kotest.matchers.booleans", since: "5.6", results: { value: "shouldBeTrue shouldBeFalse" } },
  {
    owner: "io.kotest.matchers.collections",
    since: "5.5",
    results: {
      value:
        "shouldBeEmpty shouldNotBeEmpty shouldHaveSize shouldContain shouldNotContain shouldBeIn shouldBeOneOf " +
        "shouldContainExactlyInAnyOrder shouldBeSingleton shouldBeSorted shouldBeUnique shouldHaveAtLeastSize",
    },
  },
  { owner: "io.kotest.matchers.collections", since: "6.0", results: { value: "shouldContainAll" } },
  {
    owner: "io.kotest.matchers.comparables",
    since: "5.6",
    results: { value: "shouldBeLessThan shouldBeLessThanOrEqualTo shouldBeGreaterThan shouldBeGreaterThanOrEqualTo" },
  },
  { owner: "io.kotest.matchers.equals", since: "5.6", results: { operands: "shouldBeEqual" } },
  { owner: "io.kotest.matchers.ints", since: "5.5", results: { value: NUMBER_MATCHERS } },
  { owner: "io.kotest.matchers.longs", since: "5.5", results: { value: NUMBER_MATCHERS } },
  {
    owner: "io.kotest.matchers.maps",
    since: "6.0",
    results: { value: "shouldContain shouldContainExactly shouldContainKey shouldHaveSize shouldBeEmpty" },
  },
  { owner: "io.kotest.matchers.nulls", since: "5.5", results: { subject: "shouldNotBeNull", unit: "shouldBeNull" } },
  {
    owner: "io.kotest.matchers.string",
    since: "5.5",
    results: {
      value:
        "shouldContain shouldNotContain shouldInclude shouldStartWith shouldEndWith shouldMatch shouldBeEmpty " +
        "shouldNotBeEmpty shouldBeBlank shouldNotBeBlank shouldHaveLength shouldContainIgnoringCase",
    },
  },
  { owner: "io.kotest.matchers.throwable", since: "6.0", results: { value: "shouldHaveMessage" } },
  { owner: "io.kotest.matchers.types", since: "5.5", results: { stated: "shouldBeInstanceOf shouldBeTypeOf" } },
];

export const KNOWN_CALLS: readonly KnownCalls[] = [
  {
    owner: "kotlinx.coroutines",
    results: {
      lambda: "runBlocking withContext withTimeout coroutineScope supervisorScope",
      value: "launch async awaitAll",
    },
  },
  { owner: "kotlinx.coroutines.flow", results: { value: "toList toSet" } },
  { owner: "kotlinx.coroutines.test", results: { unit: "runTest" } },
  {
    owner: "kotlin.test",
    results: { unit: ASSERTIONS, subject: "assertNotNull", stated: "assertFailsWith assertIs", value: "assertFails" },
  },
  { owner: "org.junit.Assert", results: { unit: `${ASSERTIONS} assertNotNull`, stated: "assertThrows" } },
  {
    owner: "org.junit.jupiter.api",
    results: {
      unit: "assertAll assertNull assertNotNull",
      stated: "assertThrows assertThrowsExactly assertInstanceOf",
      lambda: "assertDoesNotThrow assertTimeout assertTimeoutPreemptively",
    },
  },
  {
    owner: "org.junit.jupiter.api.Assertions",
    results: {
      unit: `${ASSERTIONS} assertNotNull assertAll`,
      stated: "assertThrows assertThrowsExactly assertInstanceOf",
    },
  },
  {
    owner: "io.mockk",
    results: { unit: "verify coVerify", stated: "mockk", subject: "spyk", value: "just justRun coJustRun" },
  },
  { owner: "org.mockito.Mockito", results: { stated: "mock", subject: "verify spy" } },
  { owner: "org.mockito.MockitoAnnotations", results: { value: "openMocks" } },
  { owner: "org.mockito.kotlin", results: { stated: "mock any", subject: "verify spy eq" } },
  ...KOTEST,
];

/** The names above that are extensions. Other classes have a `launch` too, which takes no lambda. */
export const EXTENSIONS = /^(should\w+|do(Return|Throw)|awaitAll|toList|toSet|just)$/;
export const EXTENSIONS_WITH_LAMBDA = /^(should\w+|for[A-Z]\w+|doAnswer|asClue|launch|async|runTest)$/;

const ASSERTJ_STARTS =
  "assertThat assertThatThrownBy assertThatCode assertThatExceptionOfType assertThatIllegalArgumentException " +
  "assertThatIllegalStateException";
const STUBBERS = "doReturn doThrow doAnswer doNothing doCallRealMethod";

export const FLUENT_APIS: readonly FluentApi[] = [
  {
    starts: {
      "org.assertj.core.api.Assertions": ASSERTJ_STARTS,
      "org.assertj.core.api.AssertionsForClassTypes": "assertThat assertThatThrownBy",
      "org.assertj.core.api.AssertionsForInterfaceTypes": "assertThat",
      "org.assertj.core.api.BDDAssertions": "then thenThrownBy",
    },
    links:
      /^((is|has|does|with|using|ignoring|as|all|any|none)[A-Z]|contains|satisfies|(starts|ends)With|extracting|filteredOn|(as|describedAs|matches|first|last|element|singleElement|size|cause|rootCause|returns)$)/,
    universal: "isEqualTo isNotEqualTo",
    voids: "isNull isEmpty isNullOrEmpty doesNotThrowAnyException doesNotThrowAnyExceptionExcept",
  },
  {
    starts: { "io.mockk": "every coEvery" },
    links: /^(returns|returnsMany|returnsArgument|throws|answers|coAnswers|andThen\w*)$/,
  },
  {
    starts: {
      "org.mockito.Mockito": `when inOrder lenient ${STUBBERS}`,
      "org.mockito.BDDMockito": "given willReturn willThrow willDoNothing",
      "org.mockito.kotlin": `whenever given ${STUBBERS}`,
    },
    links: /^((then|will|do)(Return|Throw|Answer|Nothing|CallRealMethod)|then|will)$/,
    passMock: "when whenever given verify",
  },
  {
    starts: { "reactor.test.StepVerifier": "create withVirtualTime" },
    links: /^(expect|verify|assertNext|consume|then)/,
  },
  {
    starts: { "org.springframework.test.web.servlet.MockMvc": "perform" },
    links: /^(andExpect|andExpectAll|andDo|andReturn)$/,
  },
  {
    starts: { "org.springframework.test.web.reactive.server.WebTestClient": "get post put patch delete" },
    links: /^(expect|is[A-Z0-9]|json|header|body|(uri|accept|contentType|exchange|value|exists|consumeWith|hasSize)$)/,
  },
];
