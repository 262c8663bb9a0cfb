package org.ajusta.index;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** One row. The token is random, so that one seen in a write that was rolled back never comes again. */
@Entity
class IndexRevision extends PanacheEntityBase {
    @Id
    public Integer id;

    public String token;
}
