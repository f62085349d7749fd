package org.auscult.lab.erasure;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.IOException;
import org.auscult.lab.retraining.CachedFeatures;

/** What an erased patient leaves outside the database. Cached features do not say whose they are, so all go. */
@Stateless
@PermitAll
public class ErasureCleanup {
    @PersistenceContext
    private EntityManager entities;

    public void clear() throws IOException {
        long erasures =
                entities.createQuery("select count(*) from Erasure", Long.class).getSingleResult();
        if (erasures > 0) {
            CachedFeatures.clearFor("erasure " + erasures);
        }
    }
}
