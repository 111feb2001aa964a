import assert from "node:assert/strict";
import { withBuild } from "../../../support/builds";
import { dedent } from "../../../support/fixture";
import { projectOf } from "../../../support/project";
import { checkFindings, findingsOf } from "../../../support/rules";

const RULE = "spring-final-proxy";
const onBoot = (version: string, sources: string) =>
  withBuild({ libraries: [`org.springframework.boot:spring-boot-starter-jdbc:${version}`] }, sources);
const check = (version: string, sources: string) => checkFindings(onBoot(version, sources), RULE);

describe(`${RULE} by the kind of proxy`, () => {
  it("takes @Async to proxy by interfaces before Spring Boot 4", () => {
    const sources =
      "interface Post { fun send() }\n@EnableAsync @Service class Mail : Post { @Async override fun send() {} }";
    const count = (version: string, text: string) => findingsOf(projectOf(onBoot(version, text))).length;
    assert.equal(count("3.5.0", sources), 0);
    assert.equal(count("4.0.0", sources), 1);
    assert.equal(count("3.5.0", sources.replace("@EnableAsync", "@EnableAsync(proxyTargetClass = true)")), 1);
    assert.equal(count("3.5.0", sources.replace("@Async", "@Async @Transactional")), 1);
    assert.equal(count("3.5.0", sources.replace(": Post", ": AutoCloseable")), 1);
  });

  it("follows @Proxyable, and knows @ConcurrencyLimit", () =>
    check(
      "4.0.0",
      `
      interface Post { fun send() }
      @Service @Proxyable(ProxyType.INTERFACES) class A : Post { @Transactional override fun send() {} }
      class B : Post { @Transactional override fun send() {} }
      @Service @Proxyable(ProxyType.INTERFACES) class C { @Transactional fun send() {} }
      //                                              ^ error spring-final-proxy
      @EnableResilientMethods @Service open class D {
          @Bean @Proxyable(interfaces = [Post::class]) fun b(): Post = B()
          @ConcurrencyLimit(2) fun print() {}
          //                       ^^^^^ error spring-final-proxy
      }`,
    ));

  it("takes a call for a use of the overload that it means", () =>
    check(
      "3.5.0",
      `
      @Service open class Shelf(private val size: Int) {
          fun fits(count: Int) = count < size
          fun holds(count: Int) = count < size
          //  ^^^^^ warning spring-final-proxy
          inline fun <reified T> unused() = holds(2)
          @Transactional open fun fits(count: String) = fits(parse(count))
          @Transactional open fun holds(count: String) = holds(1)
      }
      val spare = Shelf(1)
      fun test() = spare.fits(1)
      fun use(shelf: Shelf) = shelf.fits("1") && shelf.fits(unknown()) && shelf.holds(1)`,
    ));
});

describe(`${RULE} under the workspace's aspects`, () => {
  const advised = (pointcut: string, header = "@Aspect @Component", parameters = "") =>
    onBoot(
      "3.5.0",
      dedent(`
        //- src/main/kotlin/Watch.kt
        package shop
        import org.aspectj.lang.annotation.*
        import org.springframework.context.annotation.Profile
        import org.springframework.stereotype.Component
        annotation class Timed
        ${header} class Watch {
            @Pointcut("within(shop.desk..*)") fun desks() {}
            @Pointcut("circle()") fun circle() {}
            @Before("${pointcut}") fun watch(${parameters}) {}
        }
        //- src/main/kotlin/Desk.kt
        package shop.desk
        import org.springframework.stereotype.Service
        @Service open class Desk {
            @shop.Timed fun lend(days: Int) {}
            fun close() {}
        }
        class Stamp { @shop.Timed fun press() {} }`),
    );
  const flagged = (fixture: string) => {
    const found = [false, true].map((exhaustive) =>
      findingsOf(projectOf(fixture), { rules: new Set([RULE]), exhaustive: exhaustive || undefined })
        .map(({ file, span, severity }) => `${severity} ${file.slice(span)}`)
        .join(", "),
    );
    assert.equal(found[0], found[1]);
    return found[0];
  };
  const BOTH = "warning lend, warning close";

  for (const [pointcut, expected] of Object.entries({
    "within(shop.desk.Desk)": BOTH,
    "within(shop..*) && !within(shop.desk.Stamp)": BOTH,
    "within(@org.springframework.stereotype.Service *)": BOTH,
    "@within(org.springframework.stereotype.Service) or bean(x)": BOTH,
    "desks()": BOTH,
    "shop.Watch.desks() and execution(public * *(..))": BOTH,
    "execution(* shop..*(..))": BOTH,
    "execution(* *..*Desk.*())": "warning close",
    "execution(* shop.desk.Desk.lend(..))": "error lend",
    "@annotation(Timed)": "error lend",
    "execution(@shop.Timed * *(..))": "error lend",
    "within(shop.*)": "",
    "desks() && args(days)": "",
    "desks() && !bean(desk)": "",
    "execution(String shop.desk.Desk.*(int))": "",
    "circle()": "",
    "within(shop..*": "",
  })) {
    it(`reads ${pointcut}`, () => assert.equal(flagged(advised(pointcut)), expected));
  }

  it("reads an annotation that the advice takes as a parameter", () =>
    assert.equal(flagged(advised("@annotation(timed)", undefined, "timed: Timed")), "error lend"));

  it("needs the aspect to be a bean, and only warns under a condition", () => {
    assert.equal(flagged(advised("@annotation(Timed)", "@Aspect")), "");
    assert.equal(flagged(advised("@annotation(Timed)", '@Aspect @Component @Profile("dev")')), "warning lend");
  });
});
