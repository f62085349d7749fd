package org.auscult.registry;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;

/** Apart from {@link StoredModel}, so that listing the models does not read their weights. */
@Entity
public class ModelFile {

    @Id
    private UUID id;

    private byte[] bytes;

    protected ModelFile() {}

    ModelFile(StoredModel model, byte[] bytes) {
        this.id = model.getId();
        this.bytes = bytes;
    }

    byte[] bytes() {
        return bytes;
    }
}
