package org.auscult.access.account;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditStore;
import org.auscult.base.Queries;
import org.auscult.base.RefusedException;

/** The stored clinics. It checks no roles, and its changes are made under {@link AccountStore#lock}. */
public final class ClinicStore {

    private final Queries queries;
    private final Clock clock;
    private final String actor;

    ClinicStore(Queries queries, Clock clock, String actor) {
        this.queries = queries;
        this.clock = clock;
        this.actor = actor;
    }

    /** The oldest first. */
    List<Clinic> all() {
        return queries.jpql(Clinic.class, "from Clinic").list().stream()
                .sorted(Clinic.OLDEST_FIRST)
                .toList();
    }

    Clinic find(UUID id) {
        return queries.get(Clinic.class, id, "clinic");
    }

    public Clinic namedOrNew(String name) {
        return named(name).orElseGet(() -> add(name));
    }

    Clinic add(String name) {
        var clinic = new Clinic(name, clock.instant());
        requireDistinct(clinic, all());
        record(Act.ADDED_CLINIC, queries.persist(clinic), clinic.getName());
        return clinic;
    }

    void change(UUID id, String name, String mrnSystem, int revisionSeen) {
        List<Clinic> all = all();
        Clinic clinic = find(id);
        String before = describe(clinic);
        clinic.change(name, mrnSystem, revisionSeen);
        requireDistinct(clinic, all);
        if (!describe(clinic).equals(before)) {
            record(Act.CHANGED_CLINIC, clinic, "from " + before + " to " + describe(clinic));
        }
    }

    /** Does nothing once an administrator has renamed it. */
    public void nameFirstBySetting(String setting) {
        List<Clinic> all = all();
        Clinic first = find(Clinic.FIRST);
        first.followSetting(setting);
        requireDistinct(first, all);
    }

    private Optional<Clinic> named(String name) {
        return all().stream().filter(clinic -> clinic.isCalled(name)).findFirst();
    }

    private static void requireDistinct(Clinic clinic, List<Clinic> all) {
        for (Clinic other : all) {
            if (other.equals(clinic)) {
                continue;
            }
            if (other.isCalled(clinic.getName())) {
                throw RefusedException.conflict("Another clinic has the name " + other.getName() + ".");
            }
            if (other.mrnSystem().isPresent() && other.mrnSystem().equals(clinic.mrnSystem())) {
                throw RefusedException.conflict(other.getName()
                        + " has that record number system. Two clinics can give one number to different patients,"
                        + " so each needs its own.");
            }
        }
    }

    private static String describe(Clinic clinic) {
        return clinic.getName()
                + clinic.mrnSystem().map(system -> " (" + system + ")").orElse("");
    }

    private void record(Act act, Clinic clinic, String detail) {
        new AuditStore(queries, clock).record(actor, act, clinic.getId(), detail);
    }
}
