package org.ajusta.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;

/** What a request was answered the first time that it was made. */
@Entity
class FirstAnswer extends PanacheEntityBase {
    @Id
    public String requestKey;

    public byte[] answer;
    public Instant createdAt;
}
