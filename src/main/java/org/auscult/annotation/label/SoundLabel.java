package org.auscult.annotation.label;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.Locale;
import org.auscult.base.RefusedException;
import org.auscult.base.StoredEntity;
import org.auscult.base.Text;
import org.auscult.corpus.text.Words;
import org.jspecify.annotations.Nullable;

/** One entry of the vocabulary. It is never renamed or removed, since submitted versions refer to it. */
@Entity
@SuppressWarnings("UnusedVariable") // The position is read only by queries.
public class SoundLabel extends StoredEntity {
    private static final long serialVersionUID = 1L;

    static final String BREATH_CYCLE = "breath-cycle";
    static final String MURMUR = "murmur";

    /** The keys of the viewer and the workbench. */
    private static final String RESERVED_KEYS = "0dfghijklnopqs";

    private String slug;
    private String name;
    private @Nullable String shortcut;

    @Enumerated(EnumType.STRING)
    private LabelGroup labelGroup;

    private int position;

    protected SoundLabel() {}

    public SoundLabel(@Nullable String name, @Nullable String key, LabelGroup group, int position) {
        this.name = Text.required(name, "label's name", 40).replaceAll("\\s+", " ");
        this.slug = Words.slug(this.name);
        if (slug.isEmpty()) {
            throw RefusedException.invalid("A label's name needs a letter or a digit.");
        }
        this.shortcut = checked(Text.tidy(key).toLowerCase(Locale.ROOT));
        this.labelGroup = group;
        this.position = position;
    }

    private static @Nullable String checked(String key) {
        if (key.isEmpty()) {
            return null;
        }
        if (key.length() > 1 || !Character.isLetterOrDigit(key.charAt(0))) {
            throw RefusedException.invalid("A label's key is one letter or digit.");
        }
        if (RESERVED_KEYS.contains(key)) {
            throw RefusedException.conflict("The workbench itself uses the key " + key + ".");
        }
        return key;
    }

    public String getSlug() {
        return slug;
    }

    public String getName() {
        return name;
    }

    public @Nullable String getKey() {
        return shortcut;
    }

    public LabelGroup getGroup() {
        return labelGroup;
    }
}
