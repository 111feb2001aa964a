package bookshop.gifts

import jakarta.persistence.Entity
import jakarta.persistence.GeneratedValue
import jakarta.persistence.Id
import org.springframework.data.jpa.repository.JpaRepository

@Entity
class Receipt(
    var price: Int,
    @Id @GeneratedValue var id: Long = -1,
)

interface ReceiptRepository : JpaRepository<Receipt, Long>
