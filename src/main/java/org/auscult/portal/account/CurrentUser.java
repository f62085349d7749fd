package org.auscult.portal.account;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.auscult.access.Role;
import org.auscult.access.account.Account;
import org.auscult.access.account.Caller;
import org.auscult.access.account.Clinic;

@Named("user")
@RequestScoped
public class CurrentUser {

    @Inject
    private Caller caller;

    private Account account;

    @PostConstruct
    void load() {
        account = caller.account();
    }

    public Account account() {
        return account;
    }

    public String getName() {
        return account.getFullName();
    }

    public String getUsername() {
        return account.getUsername();
    }

    public boolean is(Role role) {
        return account.getRoles().contains(role);
    }

    public List<Clinic> getClinics() {
        return account.getClinics();
    }

    public boolean isInSeveralClinics() {
        return account.isInSeveralClinics();
    }
}
