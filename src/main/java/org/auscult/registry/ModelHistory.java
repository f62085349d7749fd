package org.auscult.registry;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * One task's changes of model.
 *
 * @param changes the oldest first
 */
record ModelHistory(List<ModelChange> changes) {

    /** Where a rollback leads. Each undoes one promotion, so a second never returns to the model that was given up. */
    Optional<StoredModel> fallback() {
        Deque<StoredModel> line = new ArrayDeque<>();
        for (ModelChange change : changes) {
            if (change.getKind() == ModelChange.Kind.ROLLBACK) {
                line.pop();
            } else {
                line.push(change.getModel());
            }
        }
        return line.stream().skip(1).findFirst();
    }

    /** Whether a person chose the active model, even if it is a starter. */
    boolean isChosen() {
        return !changes.isEmpty() && changes.getLast().getKind() != ModelChange.Kind.INSTALLATION;
    }
}
