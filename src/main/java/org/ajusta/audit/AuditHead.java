package org.ajusta.audit;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** The length and last hash of the chain. There is one row. */
@Entity
public class AuditHead extends PanacheEntityBase {
    @Id
    public Integer id;

    public long entries;
    public String hash;

    public static AuditHead get() {
        return findById(1);
    }
}
