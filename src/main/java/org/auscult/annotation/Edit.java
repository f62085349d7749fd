package org.auscult.annotation;

import org.auscult.access.account.Account;
import org.auscult.annotation.label.LabelVocabulary;
import org.auscult.annotation.label.Labelling;
import org.auscult.annotation.label.LabellingInput;
import org.auscult.base.RefusedException;
import org.auscult.base.Text;
import org.auscult.clinic.recording.Recording;
import org.jspecify.annotations.Nullable;

/**
 * A specialist's labels, as sent to be saved or submitted.
 *
 * @param revision the one that they were edited from; without it they replace whatever is there
 * @param editor any name for the tab or program, with which a request can safely be sent again
 * @param specialist the user name of whoever edited, in case someone else has logged in to the browser since
 */
public record Edit(
        @Nullable LabellingInput labelling,
        @Nullable Integer revision,
        @Nullable String editor,
        @Nullable String specialist) {
    String editorName() {
        return Text.optional(editor, "editor", 100);
    }

    void requireFrom(Account caller) {
        if (specialist != null && !specialist.equals(caller.getUsername())) {
            throw RefusedException.conflict(
                    "Someone else is logged in now. Log in as " + specialist + " to save these labels.");
        }
    }

    Labelling checked(LabelVocabulary vocabulary, Recording recording) {
        if (labelling == null) {
            throw RefusedException.invalid("The labelling is missing.");
        }
        return labelling.checked(vocabulary, recording.getKind(), recording.getSeconds());
    }
}
