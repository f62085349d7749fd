package org.auscult.annotation.label;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.auscult.access.Roles;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.auscult.base.Queries;
import org.jspecify.annotations.Nullable;

@Stateless
@RolesAllowed({Roles.SPECIALIST, Roles.ADMIN})
public class SoundLabels {

    @Inject
    private Queries queries;

    public LabelVocabulary vocabulary() {
        return LabelVocabulary.of(queries.jpql(SoundLabel.class, "from SoundLabel order by position")
                .list());
    }

    /**
     * Adds a label for good.
     *
     * @param key may be empty; the label then has only its button
     */
    @RolesAllowed(Roles.ADMIN)
    @Audited(Act.ADDED_LABEL)
    public SoundLabel add(@Nullable String name, @Nullable String key, LabelGroup group) {
        queries.executeSql("lock table sound_label in exclusive mode");
        LabelVocabulary vocabulary = vocabulary();
        var label = new SoundLabel(name, key, group, vocabulary.labels().size() + 1);
        vocabulary.requireRoomFor(label);
        queries.persist(label);
        return label;
    }
}
