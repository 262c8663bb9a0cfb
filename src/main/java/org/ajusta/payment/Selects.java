package org.ajusta.payment;

import jakarta.persistence.EntityManager;
import java.util.List;
import org.ajusta.contract.Contract;

/** Queries that bring a record's contract and parties along in the same statement. */
final class Selects {
    static final String CLAIMS =
            "select c from Claim c join fetch c.contract k join fetch k.authority join fetch k.firm left join fetch c.assignee";

    private Selects() {}

    static List<Contract> contracts(EntityManager entities, List<Long> ids) {
        return entities.createQuery(
                        "select k from Contract k join fetch k.authority join fetch k.firm where k.id in ?1 order by k.id",
                        Contract.class)
                .setParameter(1, ids)
                .getResultList();
    }
}
