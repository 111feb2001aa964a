import assert from "node:assert/strict";
import { checkFindings, checkFix, checkWithheld } from "../../../support/rules";

const STOCK = `
      //- Stock.kt
      package shop
      class Shelf
      interface Stock {
          fun count(sku: String, depth: Int = 1): Int
          fun move(to: Shelf = Shelf(), sku: String, by: Long = 2)
      }
      abstract class CachedStock : Stock { override fun count(sku: String, depth: Int) = 0 }`;

const test = (imports: string, code: string) => `${STOCK}
      //- StockTest.kt
      package shop
      import ${imports}
      fun stubs(stock: Stock) {
          ${code}
      }`;

describe("mock-omits-default", () => {
  it("flags each way to stub and verify", () =>
    checkFindings(`${STOCK}
      //- StockTest.kt
      package shop
      import org.mockito.ArgumentMatchers.anyString as text
      import org.mockito.BDDMockito.*
      import org.mockito.kotlin.*
      class StockTest {
          val cached = mock(CachedStock::class.java)
          val stock: Stock = mock { on { count(any<String>()) } doReturn 1 }
          //                             ^^^^^ error mock-omits-default
          fun stubs() {
              given(cached.count(text())).willReturn(1)
              //           ^^^^^ error mock-omits-default
              then(stock).should(never()).count(argThat { isEmpty() })
              //                          ^^^^^ error mock-omits-default
              stock.stub { on { move(sku = eq(")")) } }
              //                ^^^^ error mock-omits-default
              verifyBlocking(stock) { count(eq("a")) }
              //                      ^^^^^ error mock-omits-default
          }
      }`));

  it("knows a captor, and the project's own wrappers of matchers", () =>
    checkFindings(`${STOCK}
      //- StockTest.kt
      package shop
      import org.mockito.*
      fun <T> anyObject(): T = Mockito.any<T>()
      fun anySku() = "a"
      fun stubs(stock: Stock, skus: ArgumentCaptor<String>) {
          Mockito.verify(stock).count(anyObject())
          //                    ^^^^^ error mock-omits-default
          Mockito.verify(stock).count(skus.capture())
          //                    ^^^^^ error mock-omits-default
          Mockito.verify(stock).count(anySku())
      }`));

  it("chooses among overloads by a matcher's type", () =>
    checkFindings(`
      package shop
      import org.mockito.kotlin.*
      class Sku
      interface Stock { fun count(sku: Sku, depth: Int = 1): Int; fun count(code: String): Int }
      fun stubs(stock: Stock) {
          verify(stock).count(any<Sku>())
          //            ^^^^^ error mock-omits-default
          verify(stock).count(eq("a"))
      }`));

  it("leaves alone plain values, full sets of matchers, helpers and MockK", () =>
    checkFindings(`${STOCK}
      //- StockTest.kt
      package shop
      import org.mockito.kotlin.*
      class Stubs { fun count(sku: String, result: Int = 1) {} }
      fun stubs(stock: Stock, stubs: Stubs) {
          whenever(stock.count("a")).thenReturn(1)
          verify(stock).count(any(), any())
          stubs.count(any())
      }
      //- MockKTest.kt
      package shop
      import io.mockk.*
      import org.mockito.ArgumentMatchers.any
      fun strayImport(stock: Stock) = verify { stock.count(any()) }`));

  it("matches a literal default exactly, and imports the matcher", () => {
    const any = "org.mockito.ArgumentMatchers.anyString";
    const fix = checkFix(
      "matcher",
      test(any, "verify(stock).count(anyString())"),
      test(`${any}\n      import org.mockito.ArgumentMatchers.eq`, "verify(stock).count(anyString(), depth = eq(1))"),
    );
    assert.ok(fix.safe);
  });

  it("keeps the matchers in the order of the parameters", () => {
    const fix = checkFix(
      "matcher",
      test("org.mockito.kotlin.*", "verify(stock).move(sku = any())"),
      test("org.mockito.kotlin.*", "verify(stock).move(to = any(), sku = any(), by = any())"),
    );
    assert.ok(!fix.safe);
  });

  it("withholds a matcher that would be null, or out of order", () => {
    checkWithheld("matcher", /gives null/, test("org.mockito.Mockito.*", "verify(stock).move(sku = anyString())"));
    checkWithheld("matcher", /order/, test("org.mockito.kotlin.*", "verify(stock).move(by = any(), sku = any())"));
  });
});
