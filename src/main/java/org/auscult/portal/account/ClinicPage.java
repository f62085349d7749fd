package org.auscult.portal.account;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.net.URI;
import java.util.List;
import org.auscult.access.account.Account;
import org.auscult.access.account.Clinic;
import org.auscult.access.account.Clinics;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;

@Named
@ViewScoped
public class ClinicPage implements Serializable {

    private static final long serialVersionUID = 1L;

    @Inject
    private Clinics clinics;

    private Clinic clinic;
    private List<Account> members;
    private String name = "";
    private String mrnSystem = "";
    private String fallbackEmail = "";

    @ViewAction
    public void open() {
        clinic = clinics.get(Pages.id());
        members = clinics.membersOf(clinic);
        name = clinic.getName();
        fallbackEmail = clinic.getFallbackEmail();
        mrnSystem = clinic.mrnSystem().map(URI::toString).orElse("");
    }

    public void save() {
        finish(
                () -> clinics.change(clinic.getId(), name, mrnSystem, fallbackEmail, clinic.getRevision()),
                "The clinic is saved.");
    }

    public void remove() {
        finish(() -> clinics.remove(clinic.getId()), clinic.getName() + " is removed.");
    }

    private static void finish(Runnable change, String message) {
        if (Pages.attempt(change)) {
            Pages.announce(message);
            Pages.redirect("/admin/accounts-clinics");
        }
    }

    public Clinic getClinic() {
        return clinic;
    }

    public List<Account> getMembers() {
        return members;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getMrnSystem() {
        return mrnSystem;
    }

    public void setMrnSystem(String mrnSystem) {
        this.mrnSystem = mrnSystem;
    }

    public String getFallbackEmail() {
        return fallbackEmail;
    }

    public void setFallbackEmail(String fallbackEmail) {
        this.fallbackEmail = fallbackEmail;
    }
}
