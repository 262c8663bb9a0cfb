package org.ajusta.account;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** A ministry or public company that awards contracts and reviews their claims. */
@Entity
public class Authority extends PanacheEntityBase {
    @Id
    public String id;

    public String name;

    /** {@code CA} or {@code BE}: whose French its documents are formatted in. */
    public String country;

    public String timeZone;

    /** A claim larger than this, either way, takes two reviewers. Absent, one is enough. */
    public @Nullable BigDecimal secondApprovalAbove;

    public ZoneId zone() {
        return ZoneId.of(timeZone);
    }

    /** The business date of a moment. */
    public LocalDate day(Instant moment) {
        return moment.atZone(zone()).toLocalDate();
    }
}
