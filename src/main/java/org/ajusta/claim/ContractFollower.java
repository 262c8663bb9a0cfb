package org.ajusta.claim;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.YearMonth;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ajusta.contract.Contract;
import org.ajusta.contract.ContractChanged;
import org.ajusta.rules.AgreedClause;
import org.ajusta.rules.field.Notation;
import org.ajusta.store.Json;
import org.ajusta.text.Refusal;
import org.ajusta.text.Text;

/** Keeps a contract's expected months in step with it, and refuses an amendment that would strand a live claim. */
@ApplicationScoped
class ContractFollower {

    private record Key(String clause, YearMonth month) {}

    void follow(@Observes ContractChanged change) {
        Contract contract = change.contract();
        List<Claim> live = Claim.<Claim>list("contract.id", contract.id).stream()
                .filter(claim -> claim.status.live())
                .toList();
        live.forEach(claim -> requireStillCalculable(contract, claim));
        Set<Key> claimed = live.stream()
                .filter(claim -> !claim.finalAccount)
                .map(claim -> new Key(claim.clause, claim.workMonth))
                .collect(Collectors.toSet());
        var expected = new LinkedHashSet<Key>();
        for (AgreedClause agreed : contract.agreed()) {
            contract.months().stream()
                    .filter(month -> agreed.clause().expects(agreed.terms(), month))
                    .forEach(month -> expected.add(new Key(agreed.clause().id(), month)));
        }
        for (ContractMonth month : ContractMonth.<ContractMonth>list("contract.id", contract.id)) {
            if (!expected.remove(new Key(month.clause, month.workMonth))) {
                month.delete();
            }
        }
        for (Key key : expected) {
            var month = new ContractMonth();
            month.contract = contract;
            month.authorityId = contract.authorityId;
            month.firmId = contract.firmId;
            month.clause = key.clause();
            month.workMonth = key.month();
            month.state = claimed.contains(key) ? ContractMonth.State.CLAIMED : ContractMonth.State.MISSING;
            month.persist();
        }
    }

    private static void requireStillCalculable(Contract contract, Claim claim) {
        if (!contract.covers(claim.workMonth)) {
            throw Refusal.conflict("claim-stranded", Text.of("claim.stranded.month", claim.title(), claim.workMonth));
        }
        try {
            contract.clause(claim.clause).readInputs(Json.tree(claim.inputs), Notation.EXACT);
        } catch (Refusal refusal) {
            throw Refusal.conflict(
                    "claim-stranded",
                    Text.of(
                            "claim.stranded.terms",
                            claim.title(),
                            refusal.problems().get(0).text()));
        }
    }
}
