package org.auscult.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.auscult.registry.ModelChange.Kind.INSTALLATION;
import static org.auscult.registry.ModelChange.Kind.PROMOTION;
import static org.auscult.registry.ModelChange.Kind.ROLLBACK;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModelHistoryTest {

    private final StoredModel first = new StoredModel();
    private final StoredModel second = new StoredModel();
    private final StoredModel third = new StoredModel();
    private final List<ModelChange> changes = new ArrayList<>();

    @Test
    void eachRollbackUndoesOnePromotion() {
        assertThat(after(INSTALLATION, first).fallback()).isEmpty();
        assertThat(after(PROMOTION, second).fallback()).contains(first);
        assertThat(after(PROMOTION, third).fallback()).contains(second);
        assertThat(after(ROLLBACK, second).fallback()).contains(first);
        assertThat(after(ROLLBACK, first).fallback()).isEmpty();
    }

    @Test
    void aStarterThatAPersonWentBackToIsTheirChoice() {
        assertThat(new ModelHistory(changes).isChosen()).isFalse();
        assertThat(after(INSTALLATION, first).isChosen()).isFalse();
        assertThat(after(INSTALLATION, second).isChosen()).isFalse();
        assertThat(after(ROLLBACK, first).isChosen()).isTrue();
        assertThat(after(PROMOTION, second).isChosen()).isTrue();
    }

    private ModelHistory after(ModelChange.Kind kind, StoredModel model) {
        changes.add(new ModelChange(changes.size(), model, kind, null, "", "", Instant.EPOCH));
        return new ModelHistory(changes);
    }
}
