package org.ajusta.payment;

import jakarta.persistence.EntityManager;
import java.util.List;
import org.ajusta.contract.Contract;

/** Reads contracts with their parties in one statement. */
final class Selects {
    private Selects() {}

    static List<Contract> contracts(EntityManager entities, List<Long> ids) {
        return entities.createQuery(
                        "select k from Contract k join fetch k.authority join fetch k.firm where k.id in ?1 order by k.id",
                        Contract.class)
                .setParameter(1, ids)
                .getResultList();
    }
}
