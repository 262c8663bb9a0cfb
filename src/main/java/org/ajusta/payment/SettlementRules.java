package org.ajusta.payment;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ajusta.contract.Contract;
import org.ajusta.text.Text;

/** Which settlements a contract may have today, given its {@code past} ones (CCDG 8.10). */
public record SettlementRules(Contract contract, List<Settlement> past, LocalDate today) {
    /** Why there can be no settlement of this kind, if there cannot. */
    public Optional<Text> obstacle(Settlement.Kind kind) {
        if (closed()) {
            return kind == Settlement.Kind.SUPPLEMENT ? Optional.empty() : Optional.of(Text.of("payment.final-made"));
        } else if (kind == Settlement.Kind.SUPPLEMENT) {
            return Optional.of(Text.of("payment.no-final-yet"));
        } else if (kind == Settlement.Kind.FINAL) {
            return Optional.empty();
        } else if (contract.endDate.isBefore(contract.startDate.plusYears(1))) {
            // The end date is a day of the contract: 1 January to 31 December is a year exactly.
            return Optional.of(Text.of("payment.not-over-a-year"));
        }
        return past.stream()
                .filter(earlier -> earlier.settledOn.getYear() == today.getYear())
                .findFirst()
                .map(earlier -> Text.of("payment.season-made", earlier.settledOn));
    }

    public List<Settlement.Kind> allowed() {
        return Arrays.stream(Settlement.Kind.values())
                .filter(kind -> obstacle(kind).isEmpty())
                .toList();
    }

    /** Work may finish early, so a final settlement is always allowed; it is due only once the contract has ended. */
    public boolean due() {
        return closed()
                || today.isAfter(contract.endDate)
                || obstacle(Settlement.Kind.SEASON).isEmpty();
    }

    private boolean closed() {
        return past.stream().anyMatch(earlier -> earlier.kind == Settlement.Kind.FINAL);
    }
}
