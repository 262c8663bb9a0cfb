package org.ajusta.payment;

import jakarta.persistence.Entity;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.ajusta.store.Json;
import org.ajusta.store.Numbered;
import org.ajusta.store.Sha256;
import org.ajusta.text.Text;
import org.hibernate.annotations.Immutable;

/** One handing of an authority's approved claims to its finance department. */
@Entity
@Immutable
public class PaymentRun extends Numbered {
    public String authorityId;
    public String authorityName;

    /** In the authority's time zone. */
    public LocalDate paidOn;

    public String madeBy;

    /** JSON: a {@link Net} for each currency. */
    public String totals;

    public List<Net> nets() {
        return List.of(Json.read(totals, Net[].class));
    }

    public List<Text.Money> moneys() {
        return Net.moneys(nets());
    }

    public long claims() {
        return Net.count(nets());
    }

    public Text title() {
        return Text.of("payment.run", id.toString());
    }

    /** A hash of all that finance was told, for the trail. */
    public String seal(List<PaymentLine> lines) {
        return Sha256.of(Stream.concat(
                        Stream.of(authorityId, authorityName, paidOn.toString(), madeBy, totals),
                        lines.stream().map(PaymentLine::seal))
                .toArray(String[]::new));
    }
}
