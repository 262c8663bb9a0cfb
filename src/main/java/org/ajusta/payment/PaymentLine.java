package org.ajusta.payment;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import java.math.BigDecimal;
import java.util.Currency;
import org.ajusta.contract.Contract;
import org.ajusta.store.Json;
import org.ajusta.store.Sha256;
import org.hibernate.annotations.Immutable;

/** What a run pays on one contract in one currency, under the names that the contract and its firm had that day. */
@Entity
@Immutable
@IdClass(PaymentLine.Key.class)
public class PaymentLine extends PanacheEntityBase {
    @Id
    public long runId;

    /** Its place in the run, from 1. */
    @Id
    public long ordinal;

    public long contractId;
    public String contractNumber;
    public String contractTitle;
    public String firmId;
    public String firmName;
    public Currency currency;
    public long claims;
    public BigDecimal payable;
    public BigDecimal withheld;

    public record Key(long runId, long ordinal) {}

    public static PaymentLine of(Contract contract, Net net) {
        PaymentLine line = of(contract.id, net);
        line.contractNumber = contract.number;
        line.contractTitle = contract.title;
        line.firmId = contract.firmId;
        line.firmName = contract.firm.name;
        return line;
    }

    static PaymentLine of(long contractId, Net net) {
        var line = new PaymentLine();
        line.contractId = contractId;
        line.currency = net.currency();
        line.claims = net.claims();
        line.payable = net.payable();
        line.withheld = net.withheld();
        return line;
    }

    public Net net() {
        return new Net(currency, claims, payable, withheld);
    }

    String seal() {
        return Sha256.of(Long.toString(contractId), contractNumber, contractTitle, firmId, firmName, Json.write(net()));
    }
}
