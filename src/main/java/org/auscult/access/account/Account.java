package org.auscult.access.account;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.auscult.access.Role;
import org.auscult.access.audit.AuditStore;
import org.auscult.access.secret.NewPassword;
import org.auscult.access.secret.Passwords;
import org.auscult.access.secret.Totp;
import org.auscult.base.Inputs;
import org.auscult.base.RefusedException;
import org.auscult.base.Slugs;
import org.auscult.base.StoredEntity;
import org.auscult.base.Text;
import org.hibernate.annotations.CreationTimestamp;
import org.hibernate.annotations.Fetch;
import org.hibernate.annotations.FetchMode;
import org.jspecify.annotations.Nullable;

@Entity
public class Account extends StoredEntity {

    private static final long serialVersionUID = 1L;

    @NotEmpty(message = "The user name is missing.")
    @Size(max = 64, message = "The user name is longer than {max} characters.")
    @Pattern(
            regexp = "|[\\p{L}\\p{N}][\\p{L}\\p{N}._@-]*",
            message = "A user name has only letters, digits and . _ @ -, with no spaces.")
    private String username;

    @Size(max = 200, message = "The full name is longer than {max} characters.")
    private String fullName;

    /** Where notifications go; empty for nowhere. */
    private String email = "";

    /** Null until the owner chooses a password. Tokens work without one. */
    private @Nullable String passwordHash;

    @NotEmpty(message = "An account needs at least one role.")
    @ElementCollection(fetch = FetchType.EAGER)
    @CollectionTable(name = "account_role")
    @Column(name = "role")
    @Enumerated(EnumType.STRING)
    private Set<Role> roles;

    @ManyToMany(fetch = FetchType.EAGER)
    @JoinTable(name = "account_clinic", inverseJoinColumns = @JoinColumn(name = "clinic_id"))
    @Fetch(FetchMode.SELECT)
    private Set<Clinic> clinics;

    @CreationTimestamp
    private @Nullable Instant createdAt;

    /** Counts what administrators save, so that an edit made on an old copy is noticed. */
    private int revision;

    private boolean disabled;
    private boolean secondFactorRequired;
    private @Nullable String totpSecret;

    /** The step of the last code that was accepted. No code of it or before it counts again. */
    private long totpStep;

    /** The owner's issuer and subject at the identity provider. */
    private @Nullable String outsideIdentity;

    protected Account() {}

    /** @param fullName the name that signs reports; when it is empty, the user name serves */
    public Account(String username, @Nullable String fullName, Set<Role> roles) {
        this.username = canonical(username);
        this.fullName = nameOr(fullName, this.username);
        this.roles = new HashSet<>(roles);
        this.clinics = new HashSet<>();
        Inputs.requireValid(this);
    }

    private static String nameOr(@Nullable String typed, String username) {
        String name = Text.tidy(typed);
        return name.isEmpty() ? username : name;
    }

    static String canonical(String username) {
        return Text.tidy(username).toLowerCase(Locale.ROOT);
    }

    public void choosePassword(String password) {
        passwordHash = Passwords.hash(newPassword(password, password).checked());
    }

    public NewPassword newPassword(String password, String repeated) {
        return new NewPassword(password, repeated, username + " " + fullName);
    }

    boolean opensWith(@Nullable String hash) {
        return !disabled && hash != null && hash.equals(passwordHash);
    }

    /** @param chosen the clinics that the change names */
    void change(AccountChange change, List<Clinic> chosen) {
        RefusedException.requireUnchanged(change.revisionSeen(), revision, "this account");
        fullName = nameOr(change.fullName(), username);
        email = EmailAddresses.checked(change.email());
        roles.retainAll(change.roles());
        roles.addAll(change.roles());
        clinics.retainAll(chosen);
        clinics.addAll(chosen);
        secondFactorRequired = change.secondFactorRequired();
        revision++;
        Inputs.requireAll(() -> Inputs.requireValid(this), this::requireClinic);
    }

    private void requireClinic() {
        if (clinics.isEmpty()) {
            throw RefusedException.invalid("An account needs at least one clinic.");
        }
    }

    public void join(Clinic clinic) {
        clinics.add(clinic);
    }

    void disable() {
        disabled = true;
    }

    void enable() {
        disabled = false;
    }

    void requireEnabled() {
        if (disabled) {
            throw RefusedException.conflict("The account " + username + " is disabled.");
        }
    }

    /** Returns whether the code was right. If not, an earlier second factor stays. */
    boolean enrol(Enrolment enrolment, String code, Instant now) {
        OptionalLong step = Totp.stepOf(code, enrolment.secret(), now);
        if (step.isPresent()) {
            totpSecret = enrolment.secret();
            totpStep = step.getAsLong();
        }
        return step.isPresent();
    }

    /** Returns whether the code was right and unused. */
    boolean useCode(String code, Instant now) {
        long step = totpSecret == null
                ? totpStep
                : Totp.stepOf(code, totpSecret, now).orElse(totpStep);
        boolean unused = step > totpStep;
        totpStep = Math.max(step, totpStep);
        return unused;
    }

    void removeSecondFactor() {
        totpSecret = null;
    }

    void connect(@Nullable String identity) {
        outsideIdentity = identity;
    }

    /** An administrator who has only tokens cannot reach the pages that manage accounts. */
    public boolean canAdminister() {
        return roles.contains(Role.ADMIN) && !disabled && (hasPassword() || hasSingleSignOn());
    }

    /** Whether it is the account that commands act as. A person who took its name in an earlier release keeps it. */
    public boolean isOfCommands() {
        return username.equals(AuditStore.COMMAND_LINE) && !hasPassword() && !hasSingleSignOn();
    }

    /** For the audit trail. The first clinic alone goes without saying. */
    String describeRights() {
        return getRoles().stream().map(Slugs::of).collect(Collectors.joining(", "))
                + (clinics.stream().allMatch(Clinic::isFirst) ? "" : " in " + clinicNames())
                + (secondFactorRequired ? " (second factor required)" : "");
    }

    public boolean isDisabled() {
        return disabled;
    }

    public boolean isSecondFactorRequired() {
        return secondFactorRequired;
    }

    public boolean hasSecondFactor() {
        return totpSecret != null;
    }

    public boolean hasSingleSignOn() {
        return outsideIdentity != null;
    }

    @Nullable
    String passwordHash() {
        return passwordHash;
    }

    public boolean hasPassword() {
        return passwordHash != null;
    }

    public String getUsername() {
        return username;
    }

    public String getFullName() {
        return fullName;
    }

    public String getEmail() {
        return email;
    }

    public Set<Role> getRoles() {
        return EnumSet.copyOf(roles);
    }

    /** The oldest first. */
    public List<Clinic> getClinics() {
        return clinics.stream().sorted(Clinic.OLDEST_FIRST).toList();
    }

    /** Pages name a patient's clinic only to such a user. */
    public boolean isInSeveralClinics() {
        return clinics.size() > 1;
    }

    /** One of the account's own clinics. Without a name, it is the oldest of them. */
    public Clinic clinicCalled(@Nullable String name) {
        List<Clinic> own = getClinics();
        return own.stream()
                .filter(clinic -> name == null || clinic.isCalled(name))
                .findFirst()
                .orElseThrow(() -> RefusedException.invalid("Choose one of your clinics: " + clinicNames() + "."));
    }

    private String clinicNames() {
        return getClinics().stream().map(Clinic::getName).collect(Collectors.joining(", "));
    }

    public int getRevision() {
        return revision;
    }

    public @Nullable Instant getCreatedAt() {
        return createdAt;
    }
}
