package org.ajusta.notify;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** How far somebody has read. Writes run one at a time, so no notice with a lower number can still appear. */
@Entity
class NoticeMark extends PanacheEntityBase {
    @Id
    public Long personId;

    public long readUpTo;
}
