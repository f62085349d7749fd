package org.auscult.annotation.label;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.auscult.base.Inputs;
import org.auscult.base.RefusedException;
import org.auscult.base.StoredEntity;
import org.auscult.base.Text;
import org.auscult.corpus.text.Words;
import org.auscult.label.Finding;
import org.jspecify.annotations.Nullable;

/** One entry of the vocabulary. It is never renamed or removed, since submitted versions refer to it. */
@Entity
@SuppressWarnings("UnusedVariable") // The position is read only by queries.
public class SoundLabel extends StoredEntity {

    private static final long serialVersionUID = 1L;

    static final String BREATH_CYCLE = "breath-cycle";
    static final String INSPIRATION = "inspiration";
    static final String EXPIRATION = "expiration";

    /** The keys of the viewer and the workbench. */
    private static final String RESERVED_KEYS = "0dfghijklnopqs";

    private String slug;

    @NotEmpty(message = "The label's name is missing.")
    @Size(max = 40, message = "The label's name is longer than {max} characters.")
    private String name;

    @Pattern(regexp = "[\\p{L}\\p{Nd}&&[^\\x{10000}-\\x{10FFFF}]]", message = "A label's key is one letter or digit.")
    private @Nullable String shortcut;

    @Enumerated(EnumType.STRING)
    private LabelGroup labelGroup;

    private int position;

    protected SoundLabel() {}

    /** One that is not stored. */
    SoundLabel(Finding finding) {
        this.name = finding.label();
        this.slug = finding.slug();
        this.labelGroup = LabelGroup.OTHER;
    }

    public SoundLabel(@Nullable String name, @Nullable String key, LabelGroup group, int position) {
        this.name = Text.tidy(name).replaceAll("\\s+", " ");
        this.slug = Words.slug(this.name);

        this.shortcut = StringUtils.trimToNull(Text.tidy(key).toLowerCase(Locale.ROOT));
        this.labelGroup = group;
        this.position = position;
        Inputs.requireValid(this);
        if (shortcut != null && RESERVED_KEYS.contains(shortcut)) {
            throw RefusedException.conflict("The workbench itself uses the key " + shortcut + ".");
        }
    }

    @AssertTrue(message = "A label's name needs a letter or a digit.")
    boolean isNameUsable() {
        return name.isEmpty() || !slug.isEmpty();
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
