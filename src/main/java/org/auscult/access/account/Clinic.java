package org.auscult.access.account;

import jakarta.persistence.Entity;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.lang3.StringUtils;
import org.auscult.base.RefusedException;
import org.auscult.base.StoredEntity;
import org.auscult.base.Text;
import org.jspecify.annotations.Nullable;

/** A patient belongs to one clinic, and is seen only by its members. */
@Entity
public class Clinic extends StoredEntity {

    /** The clinic that every installation has from the start. */
    public static final UUID FIRST = new UUID(0, 1);

    /** The first clinic leads, whatever the clocks said. */
    static final Comparator<Clinic> OLDEST_FIRST = Comparator.comparing((Clinic clinic) -> !clinic.isFirst())
            .thenComparing(clinic -> clinic.createdAt)
            .thenComparing(Clinic::getId);

    private static final long serialVersionUID = 1L;
    private static final String UNNAMED = "Main clinic";

    /** Counts changes, so that an edit made on an old copy is noticed. */
    private int revision;

    private String name;

    /** False while the first clinic takes its name from the setting. */
    private boolean nameChosen;

    private @Nullable String mrnSystem;
    /** Who is told of an urgent exam that no physician claims; empty for nobody. */
    private String fallbackEmail = "";

    private UUID namespace;
    private Instant createdAt;

    protected Clinic() {}

    public Clinic(String name, Instant now) {
        this.name = checkedName(name);
        this.nameChosen = true;
        this.namespace = getId();
        this.createdAt = now;
    }

    private static String checkedName(@Nullable String typed) {
        return Text.required(StringUtils.normalizeSpace(Text.tidy(typed)), "clinic's name", 200);
    }

    /** @param typedSystem empty for the default */
    void change(String typedName, String typedSystem, String typedFallback, int revisionSeen) {
        RefusedException.requireUnchanged(revisionSeen, revision, "this clinic");
        String checked = checkedName(typedName);
        String system = Text.optional(typedSystem, "record number system", 200);
        mrnSystem = system.isEmpty() ? null : absolute(system);
        fallbackEmail = EmailAddresses.checked(typedFallback);
        nameChosen |= !checked.equals(name);
        name = checked;
        revision++;
    }

    private static String absolute(String uri) {
        try {
            if (new URI(uri).isAbsolute()) {
                return uri;
            }
        } catch (URISyntaxException e) {
            // It is refused below.
        }
        throw RefusedException.invalid(
                "The record number system must be an absolute URI, such as https://clinic.example/mrn.");
    }

    /** @param setting empty if it is not set */
    void followSetting(String setting) {
        String wanted = setting.isEmpty() ? UNNAMED : checkedName(setting);
        if (!nameChosen && !wanted.equals(name)) {
            name = wanted;
            revision++;
        }
    }

    /** Ignores case and spacing. */
    public boolean isCalled(String typed) {
        return name.equalsIgnoreCase(StringUtils.normalizeSpace(Text.tidy(typed)));
    }

    public boolean isFirst() {
        return getId().equals(FIRST);
    }

    public String getName() {
        return name;
    }

    /** Empty until somebody has named the clinic. */
    public String getNameOnReports() {
        return !nameChosen && name.equals(UNNAMED) ? "" : name;
    }

    /** The namespace of its record numbers in FHIR, if an administrator gave one. */
    public Optional<URI> mrnSystem() {
        return Optional.ofNullable(mrnSystem).map(URI::create);
    }

    /** A namespace for its record numbers that no other clinic has, in any installation. */
    public URI defaultMrnSystem() {
        return URI.create("urn:uuid:" + namespace);
    }

    public String getFallbackEmail() {
        return fallbackEmail;
    }

    public int getRevision() {
        return revision;
    }
}
