/** What the JUnit proofs share: programs that run the class `CartTest`, and print how many tests passed. */
import { dedent } from "../../../support/fixture";

const jupiter = (version: string, platform: string) => [
  `org.junit.jupiter:junit-jupiter:${version}`,
  `org.junit.platform:junit-platform-launcher:${platform}`,
  "org.jetbrains.kotlinx:kotlinx-coroutines-test-jvm:1.10.2",
];

const MOCKITO = ["org.mockito:mockito-core:5.25.0", "org.mockito.kotlin:mockito-kotlin:5.4.0"];

/** JUnit 4 and 6, with the assertion and mocking libraries. */
export const JUNIT = [
  ...jupiter("6.1.3", "6.1.3"),
  "junit:junit:4.13.2",
  "org.assertj:assertj-core:3.27.7",
  "io.mockk:mockk-jvm:1.14.12",
  "io.kotest:kotest-assertions-core-jvm:6.2.4",
  ...MOCKITO,
];

/** The last line that skips a test without a word. */
export const JUNIT_5 = jupiter("5.12.2", "1.12.2");

/** The first failure is thrown, and what JUnit logs of its discovery goes to standard error. */
export function onJupiter(code: string) {
  const runner = `
    //- Runner.kt
    package shop

    import java.util.logging.*
    import org.junit.platform.engine.discovery.DiscoverySelectors
    import org.junit.platform.launcher.core.*
    import org.junit.platform.launcher.listeners.SummaryGeneratingListener

    fun main() {
        val logger = Logger.getLogger("org.junit.platform.launcher")
        val handler = StreamHandler(System.err, SimpleFormatter()).also(logger::addHandler)
        val listener = SummaryGeneratingListener()
        val request = LauncherDiscoveryRequestBuilder.request().selectors(DiscoverySelectors.selectClass("shop.CartTest"))
        try {
            LauncherFactory.create().execute(request.build(), listener)
        } finally {
            handler.flush()
            logger.removeHandler(handler)
        }
        listener.summary.failures.forEach { throw it.exception }
        println("passed " + listener.summary.testsSucceededCount)
    }`;
  const imports = ["api", "api.io", "params", "params.provider"].map((name) => `import org.junit.jupiter.${name}.*\n`);
  return `package shop\n\n${imports.join("")}${dedent(code)}\n${dedent(runner)}`;
}

export function onJUnit4(code: string) {
  const runner = `
    //- Runner.kt
    package shop

    fun main() {
        val result = org.junit.runner.JUnitCore.runClasses(CartTest::class.java)
        result.failures.forEach { throw it.exception }
        println("passed " + result.runCount)
    }`;
  return `package shop\n\nimport org.junit.*\n${dedent(code)}\n${dedent(runner)}`;
}
