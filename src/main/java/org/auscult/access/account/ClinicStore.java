package org.auscult.access.account;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditStore;
import org.auscult.base.Queries;
import org.auscult.base.RefusedException;
import org.auscult.base.Setting;
import org.hibernate.exception.ConstraintViolationException;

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
    public List<Clinic> all() {
        return queries.jpql(Clinic.class, "from Clinic").list().stream()
                .sorted(Clinic.OLDEST_FIRST)
                .toList();
    }

    Clinic find(UUID id) {
        return queries.get(Clinic.class, id, "clinic");
    }

    List<Account> membersOf(Clinic clinic) {
        return queries.jpql(Account.class, "from Account where ?1 member of clinics order by username", clinic)
                .list();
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

    void change(UUID id, String name, String mrnSystem, String fallbackEmail, int revisionSeen) {
        List<Clinic> all = all();
        Clinic clinic = find(id);
        String before = describe(clinic);
        clinic.change(name, mrnSystem, fallbackEmail, revisionSeen);
        requireDistinct(clinic, all);
        if (!describe(clinic).equals(before)) {
            record(Act.CHANGED_CLINIC, clinic, "from " + before + " to " + describe(clinic));
        }
    }

    /** The foreign keys of patients' rows check that it has none. */
    void remove(UUID id) {
        Clinic clinic = find(id);
        if (clinic.isFirst() || !membersOf(clinic).isEmpty()) {
            throw RefusedException.conflict("The first clinic, and one that has members, cannot be removed.");
        }
        record(Act.REMOVED_CLINIC, clinic, clinic.getName());
        try {
            queries.remove(clinic);
            queries.flush();
        } catch (ConstraintViolationException e) {
            throw RefusedException.conflict(clinic.getName() + " has or had patients, so it cannot be removed.");
        }
    }

    /** Does nothing once an administrator has renamed it. */
    public void nameFirstBySetting(String setting) {
        List<Clinic> all = all();
        Clinic first = find(Clinic.FIRST);
        first.followSetting(setting);
        if (all.stream().filter(clinic -> clinic.isCalled(first.getName())).count() > 1) {
            throw Setting.AUSCULT_CLINIC_NAME.refusal(
                    "names the first clinic, and another one is called " + first.getName() + " already.");
        }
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
                + clinic.mrnSystem().map(system -> " (" + system + ")").orElse("")
                + (clinic.getFallbackEmail().isEmpty() ? "" : " with the fallback " + clinic.getFallbackEmail());
    }

    private void record(Act act, Clinic clinic, String detail) {
        new AuditStore(queries, clock).record(actor, act, clinic.getId(), detail);
    }
}
