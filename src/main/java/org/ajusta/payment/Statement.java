package org.ajusta.payment;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ajusta.claim.Claim;
import org.ajusta.contract.Contract;
import org.jspecify.annotations.Nullable;

/** Every live claim and correction of a contract on one day, by month. */
public record Statement(Contract contract, LocalDate day, List<Statement.Line> lines) {
    public record Line(Claim claim, Stage stage, @Nullable LocalDate paidOn) {}

    public record Total(Stage stage, Net net) {}

    /** One for each stage and currency of the contract, zero if it has no claim. */
    public List<Total> totals() {
        List<Net> zeros = contract.agreed().stream()
                .map(agreed -> Net.none(agreed.clause().currency()))
                .toList();
        return Arrays.stream(Stage.values())
                .flatMap(stage -> Net.byCurrency(Stream.concat(
                                zeros.stream(),
                                lines.stream()
                                        .filter(line -> line.stage() == stage)
                                        .map(line -> Net.of(line.claim()))))
                        .stream()
                        .map(net -> new Total(stage, net)))
                .toList();
    }
}
