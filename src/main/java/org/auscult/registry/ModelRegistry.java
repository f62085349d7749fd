package org.auscult.registry;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.auscult.access.Roles;

@Stateless
@RolesAllowed(Roles.ADMIN)
public class ModelRegistry {

    @PersistenceContext
    private EntityManager entities;

    public List<StoredModel> all() {
        return entities.createQuery("from StoredModel order by task, storedAt desc", StoredModel.class)
                .getResultList();
    }
}
