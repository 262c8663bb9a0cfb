package org.ajusta.claim;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.time.YearMonth;
import org.ajusta.contract.Contract;
import org.ajusta.store.Numbered;
import org.ajusta.text.Coded;
import org.ajusta.text.Labelled;
import org.ajusta.text.Text;

/** A month in which a contract's clause expects a claim, and what has become of it. */
@Entity
public class ContractMonth extends Numbered {

    public enum State implements Coded, Labelled {
        MISSING,
        NO_WORK,
        CLAIMED;

        @Override
        public Text label() {
            return Text.of("claim.month." + code());
        }
    }

    @ManyToOne(optional = false)
    public Contract contract;

    public String authorityId;
    public String firmId;
    public String clause;
    public YearMonth workMonth;

    @Enumerated(EnumType.STRING)
    public State state;

    static void mark(long contractId, String clause, YearMonth month, State state) {
        update(
                "state = ?1 where contract.id = ?2 and clause = ?3 and workMonth = ?4",
                state,
                contractId,
                clause,
                month);
    }
}
