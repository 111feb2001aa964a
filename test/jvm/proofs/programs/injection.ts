/** What the proofs on injectors share. */
export const GUICE = ["com.google.inject:guice:7.0.0"];

/** The program prints what Guice gives `Checkout` for its property `value`. */
export const withGuice = (code: string, providers: string) => `
    package shop
    import com.google.inject.*
    import com.google.inject.name.Named
    ${code}
    class Wiring : AbstractModule() {
        ${providers}
    }
    fun main() = println(Guice.createInjector(Wiring()).getInstance(Checkout::class.java).value)`;
