package org.ajusta.account;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** A contractor's company. */
@Entity
public class Firm extends PanacheEntityBase {
    @Id
    public String id;

    public String name;
}
