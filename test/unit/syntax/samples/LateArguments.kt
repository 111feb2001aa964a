@Deprecated
("on the next line")
class LateArguments(
    @field:Suppress
    (
        "unused",
    )
    val size: Int,
) {
    @Suppress // after a comment

    ("unused") @JvmOverloads
    fun grow(by: Int = 1) {
        @Suppress
        ("unused")
        val twice = by * 2
        @Suppress
        ("unused")
        println(twice)
    }
}
