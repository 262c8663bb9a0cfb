package org.ajusta.store;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Forces commits to the disk. PostgreSQL does so itself; H2 only hands them to the operating system. */
@ApplicationScoped
class Disk {
    private final boolean h2;
    private final EntityManager entities;

    Disk(@ConfigProperty(name = "quarkus.datasource.db-kind") String kind, EntityManager entities) {
        this.h2 = kind.equals("h2");
        this.entities = entities;
    }

    void sync() {
        if (h2) {
            QuarkusTransaction.joiningExisting()
                    .run(() -> entities.createNativeQuery("checkpoint sync").executeUpdate());
        }
    }
}
