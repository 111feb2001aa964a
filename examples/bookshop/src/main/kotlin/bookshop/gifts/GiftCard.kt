package bookshop.gifts

import jakarta.persistence.Entity
import jakarta.persistence.GeneratedValue
import jakarta.persistence.Id
import org.springframework.data.jpa.repository.JpaRepository

@Entity
class GiftCard(
    var balance: Int,
    @Id @GeneratedValue var id: Long? = null,
)

interface GiftCardRepository : JpaRepository<GiftCard, Long>
