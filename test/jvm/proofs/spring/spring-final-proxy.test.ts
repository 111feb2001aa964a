import { proofsOf } from "../../support/proof";
import { VALIDATOR } from "../programs/binding";
import { booting, SPRING, SPRING_5, withContext, withTransactions } from "../programs/spring";

const prove = proofsOf("spring-final-proxy", { libraries: SPRING });

const OPEN = "Add `open`";
const PLUGIN = "Apply the Spring compiler plugin";

const placing = (classes: string) =>
  withTransactions(`${classes}
    fun main() = start(Transactions::class, Orders::class) { getBean<Orders>().place() }`);

describe("spring-final-proxy on advised beans", () => {
  it("cannot subclass a final class", () =>
    prove.failure({
      project: placing(`
    @Service
    class Orders {
        @Transactional fun place() = where()
    }`),
      severity: "error",
      throws: "Cannot subclass final class shop.Orders",
      fixes: [OPEN, PLUGIN],
      thenPrints: "inside",
    }));

  it("starts no transaction for a final function", () =>
    prove.failure({
      project: placing(`
    @Service
    open class Orders {
        @Transactional fun place() = where()
    }`),
      severity: "error",
      printsWrongly: "outside",
      fixes: [OPEN, PLUGIN],
      thenPrints: "inside",
    }));

  it("is not helped by the plugin where only a function is annotated", () =>
    prove.failure({
      plugins: ["spring"],
      project: withTransactions(`
        class Orders {
            @Transactional fun place() = where()
        }
        @Configuration
        class Shop {
            @Bean fun orders() = Orders()
        }
        fun main() = start(Transactions::class, Shop::class) { getBean<Orders>().place() }`),
      severity: "error",
      throws: "Cannot subclass final class shop.Orders",
      fixes: [OPEN],
      thenPrints: "inside",
    }));

  it("runs an inherited final function on the proxy's empty fields", () =>
    prove.failure({
      plugins: ["spring"],
      project: placing(`
    abstract class Desk {
        private val name = "front"
        fun place() = "at the $name desk"
    }
    @Service
    class Orders : Desk() {
        @Transactional fun cancel() {}
    }`),
      severity: "warning",
      printsWrongly: "at the null desk",
      fixes: [OPEN],
      thenPrints: "at the front desk",
    }));

  it("makes no proxy of a class that has only inherited functions", () =>
    prove.silence({
      project: placing(`
    abstract class Desk { fun place() = where() }
    @Service @Transactional class Orders : Desk()`),
      prints: "outside",
    }));

  it("keeps an explicit final despite the plugin", () =>
    prove.failure({
      plugins: ["spring"],
      project: placing(`
    @Service @Transactional
    class Orders {
        final fun place() = where()
    }`),
      printsWrongly: "outside",
      fixes: ["Remove `final`"],
      thenPrints: "inside",
    }));

  it("advises the final overloads of @JvmOverloads", () =>
    prove.silence({
      plugins: ["spring"],
      project: withTransactions(`
        @Service
        class Orders {
            @Transactional @JvmOverloads fun place(count: Int = 1) = where()
        }
        fun main() = start(Transactions::class, Orders::class) { Orders::class.java.getMethod("place")(getBean<Orders>()) }`),
      prints: "inside",
    }));

  it("makes no proxy of a bean with no advice", () =>
    prove.silence({ project: placing("\n    @Service class Orders { fun place() = where() }"), prints: "outside" }));

  it("proxies a final class by its interface", () =>
    prove.silence({
      project: withTransactions(`
        interface Desk { fun place(): String }
        @Service
        class Orders : Desk {
            @Transactional override fun place() = where()
        }
        fun main() = start(Transactions::class, Orders::class) { getBean<Desk>().place() }`),
      prints: "inside",
    }));
});

describe("spring-final-proxy on other advice", () => {
  for (const [advice, enabling] of [
    ["scheduling.annotation.Async", "scheduling.annotation.EnableAsync"],
    ["cache.annotation.Cacheable", "cache.annotation.EnableCaching"],
    ["resilience.annotation.Retryable", "resilience.annotation.EnableResilientMethods"],
    ["resilience.annotation.ConcurrencyLimit(1)", "resilience.annotation.EnableResilientMethods"],
  ]) {
    it(`cannot subclass a final class for ${advice}`, () =>
      prove.failure({
        project: withContext(`
          @Service class Orders { @org.springframework.${advice} fun place() {} }
          @Configuration(proxyBeanMethods = false) @org.springframework.${enabling}
          class Shop { @Bean fun caches() = org.springframework.cache.support.NoOpCacheManager() }
          fun main() = start(Shop::class, Orders::class) {}`),
        severity: "error",
        throws: "Cannot subclass final class shop.Orders",
      }));
  }
});

describe("spring-final-proxy on advice from other libraries", () => {
  const libraries = [
    ...SPRING,
    ...VALIDATOR,
    "org.springframework.security:spring-security-config:7.2.0",
    "jakarta.transaction:jakarta.transaction-api:2.0.1",
  ];

  it("checks no access to a final function", () =>
    prove.failure({
      libraries,
      project: withContext(`
        @Service
        open class Orders {
            @org.springframework.security.access.prepost.PreAuthorize("denyAll") fun cancel() {}
        }
        @Configuration(proxyBeanMethods = false)
        @org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity
        class Shop
        fun main() = start(Shop::class, Orders::class) { runCatching { getBean<Orders>().cancel() }.isSuccess }`),
      severity: "error",
      printsWrongly: "true",
      fixes: [OPEN],
      thenPrints: "false",
    }));

  const validating = (keywords: string) => ({
    libraries,
    project: withContext(`
      @Service @org.springframework.validation.annotation.Validated
      ${keywords} Orders {
          fun place(@jakarta.validation.constraints.Min(1) count: Int) {}
      }
      fun main() = start(org.springframework.validation.beanvalidation.MethodValidationPostProcessor::class, Orders::class) {
          runCatching { getBean<Orders>().place(0) }.exceptionOrNull()?.javaClass?.simpleName ?: "accepted"
      }`),
    fixes: [OPEN, PLUGIN],
    thenPrints: "ConstraintViolationException",
  });

  it("cannot subclass a final class to validate its arguments", () =>
    prove.failure({ ...validating("class"), throws: "Cannot subclass final class shop.Orders" }));

  it("checks no constraint of a final function", () =>
    prove.failure({ ...validating("open class"), severity: "warning", printsWrongly: "accepted" }));

  it("cannot subclass a final class for Jakarta's @Transactional", () =>
    prove.failure({
      libraries,
      project: placing(`
    @Service
    class Orders {
        @jakarta.transaction.Transactional fun place() = where()
    }`),
      throws: "Cannot subclass final class shop.Orders",
      fixes: [OPEN],
      thenPrints: "inside",
    }));
});

describe("spring-final-proxy on Spring Boot", () => {
  const starting = (classes: string, version = "4.2.0") => booting(version, classes, '"started"');
  const throws = "Cannot subclass final class shop.Orders";
  const implementing = (advice: string, onClass = "") =>
    `interface Desk { fun place() }; @Service ${onClass} class Orders : Desk { ${advice} override fun place() {} }`;

  it("subclasses a bean that has an interface", () =>
    prove.failure({ ...starting(implementing("@Transactional")), throws, severity: "error" }));

  it("subclasses a repository", () => prove.failure({ ...starting("@Repository class Orders"), throws }));

  it("takes the interface that @Proxyable asks for", () =>
    prove.silence({
      ...starting(implementing("@Transactional", "@Proxyable(ProxyType.INTERFACES)")),
      prints: "started",
    }));

  it("subclasses for @Async from 4.0", () => prove.failure({ ...starting(implementing("@Async"), "4.0.10"), throws }));

  it("took the interface for @Async before", () =>
    prove.silence({ ...starting(implementing("@Async"), "3.5.16"), prints: "started" }));

  it("never takes a callback's interface", () =>
    prove.failure({
      ...starting("@Service class Orders : AutoCloseable { @Async fun place() {}; override fun close() {} }", "3.5.16"),
      throws,
    }));
});

describe("spring-final-proxy under an aspect", () => {
  const libraries = [...SPRING, "org.aspectj:aspectjweaver:1.9.27"];
  const watching = (pointcuts: string[], keywords: string) =>
    withContext(`
      annotation class Timed
      @Service ${keywords} Orders { @Timed fun place() = "placed" }
      @Configuration(proxyBeanMethods = false) @EnableAspectJAutoProxy class Shop
      @org.aspectj.lang.annotation.Aspect @Component class Watch {
          @org.aspectj.lang.annotation.Pointcut("within(shop.Orders)") fun orders() {}
          ${pointcuts.map((each, i) => `@org.aspectj.lang.annotation.Before("${each}") fun watch${i}() = print("+")`).join("; ")}
      }
      fun main() = start(Shop::class, Watch::class, Orders::class) { getBean<Orders>().place() }`);

  it("cannot subclass a final class", () =>
    prove.failure({
      libraries,
      project: watching(["@annotation(Timed)"], "class"),
      severity: "error",
      throws: "Cannot subclass final class shop.Orders",
      fixes: [OPEN, PLUGIN],
      thenPrints: "+placed",
    }));

  it("skips a final function, whichever pointcut selects it", () =>
    prove.failure({
      libraries,
      project: watching(
        [
          "orders() and not within(shop.Shop)",
          "execution(* shop..*.place(..))",
          "execution(public * *..Ord*.*())",
          "execution(@shop.Timed * *(..))",
          "within(@org.springframework.stereotype.Service *)",
          "@within(org.springframework.stereotype.Service)",
        ],
        "open class",
      ),
      printsWrongly: "placed",
      fixes: [OPEN],
      thenPrints: "++++++placed",
    }));

  it("makes no proxy where none selects it", () =>
    prove.silence({
      libraries,
      project: watching(["within(shop.desk..*)", "execution(* shop.Orders.cancel(..))"], "class"),
      prints: "placed",
    }));
});

describe("spring-final-proxy on configuration classes", () => {
  const shop = (header: string, body = '{ @Bean fun sign() = "open" }') =>
    withContext(`
      ${header} Shop ${body}
      fun main() = start(Shop::class) { getBeansOfType(String::class.java).values }`);

  it("rejects a final class", () =>
    prove.failure({
      project: shop("@Configuration class"),
      severity: "error",
      throws: "@Configuration class 'Shop' may not be final",
      fixes: [OPEN],
      thenPrints: "[open]",
    }));

  it("rejects a final @Bean function", () =>
    prove.failure({
      project: shop("@Configuration open class"),
      throws: "@Bean method 'sign' must not be private or final",
    }));

  it("accepts both with proxyBeanMethods off", () =>
    prove.silence({ project: shop("@Configuration(proxyBeanMethods = false) class"), prints: "[open]" }));

  it("accepts a final class with no @Bean function", () =>
    prove.silence({ project: shop("@Configuration class", ""), prints: "[]" }));

  it("rejected that too in older releases", () =>
    prove.failure({ libraries: SPRING_5, project: shop("@Configuration class", ""), throws: "may not be final" }));
});
