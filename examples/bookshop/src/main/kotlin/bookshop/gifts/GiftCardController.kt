package bookshop.gifts

import org.springframework.transaction.annotation.Transactional
import org.springframework.web.bind.annotation.GetMapping
import org.springframework.web.bind.annotation.PathVariable
import org.springframework.web.bind.annotation.PostMapping
import org.springframework.web.bind.annotation.RequestParam
import org.springframework.web.bind.annotation.RestController

class OverdrawnException : Exception("The card does not cover this price")

@RestController
class GiftCardController(private val cards: GiftCardRepository, private val receipts: ReceiptRepository) {
    @PostMapping("/cards")
    fun issue(@RequestParam balance: Int): GiftCard = cards.save(GiftCard(balance))

    @GetMapping("/cards/{id}")
    fun show(@PathVariable id: Long): GiftCard = cards.findById(id).orElseThrow()

    @Transactional
    @PostMapping("/cards/{id}/payments")
    fun pay(@PathVariable id: Long, @RequestParam price: Int) {
        val card = show(id)
        card.balance -= price
        cards.save(card)
        if (card.balance < 0) throw OverdrawnException()
        receipts.save(Receipt(price))
    }
}
