package org.auscult.base;

import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.io.Serializable;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Gets its id when it is constructed, so that equality never changes, and the id tells nothing when it shows in an address. */
@MappedSuperclass
public abstract class StoredEntity implements Serializable {

    private static final long serialVersionUID = 1L;

    @Id
    private UUID id;

    protected StoredEntity() {
        this(UUID.randomUUID());
    }

    protected StoredEntity(UUID id) {
        this.id = id;
    }

    public UUID getId() {
        return id;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StoredEntity entity && getId().equals(entity.getId());
    }

    @Override
    public int hashCode() {
        return getId().hashCode();
    }
}
