package org.auscult.annotation.label;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Comparator;
import org.auscult.access.Roles;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.Audited;
import org.jspecify.annotations.Nullable;

@Stateless
@RolesAllowed({Roles.SPECIALIST, Roles.ADMIN})
public class SoundLabels {
    @PersistenceContext
    private EntityManager entities;

    public LabelVocabulary vocabulary() {
        return new LabelVocabulary(entities.createQuery("from SoundLabel order by position", SoundLabel.class)
                .getResultStream()
                .sorted(Comparator.comparing(SoundLabel::getGroup))
                .toList());
    }

    /**
     * Adds a label for good.
     *
     * @param key may be empty; the label then has only its button
     */
    @RolesAllowed(Roles.ADMIN)
    @Audited(Act.ADDED_LABEL)
    public SoundLabel add(@Nullable String name, @Nullable String key, LabelGroup group) {
        entities.createNativeQuery("lock table sound_label in exclusive mode").executeUpdate();
        LabelVocabulary vocabulary = vocabulary();
        var label = new SoundLabel(name, key, group, vocabulary.labels().size() + 1);
        vocabulary.requireRoomFor(label);
        entities.persist(label);
        return label;
    }
}
