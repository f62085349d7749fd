package org.auscult.portal.campaign;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.auscult.annotation.ImportCatalogue;
import org.auscult.annotation.campaign.CampaignPlan;
import org.auscult.annotation.campaign.Campaigns;
import org.auscult.annotation.campaign.ClinicFilter;
import org.auscult.portal.Pages;
import org.auscult.sound.ChestSite;
import org.auscult.sound.SoundKind;
import org.jspecify.annotations.Nullable;

@Named
@ViewScoped
public class CampaignForm implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Campaigns campaigns;

    private List<ImportCatalogue.Choice> imports;
    private String name = "";
    private int opinions = 2;
    private boolean prefilling;
    private @Nullable UUID importId;
    private @Nullable SoundKind kind;
    private @Nullable ChestSite site;
    private String device = "";
    private @Nullable LocalDate from;
    private @Nullable LocalDate to;

    /** So that pressing again, after an answer was lost, starts no second one. */
    private @Nullable UUID started;

    @PostConstruct
    void load() {
        imports = campaigns.imports();
    }

    public void start() {
        var plan = new CampaignPlan(
                name,
                opinions,
                prefilling,
                null,
                importId,
                importId == null ? new ClinicFilter(kind, site, device, from, to) : null);
        Pages.attempt(() -> {
            if (started == null) {
                started = campaigns.start(plan).campaign().getId();
            }
            Pages.redirect("/admin/campaign?id=" + started);
        });
    }

    public List<ImportCatalogue.Choice> getImports() {
        return imports;
    }

    public List<SoundKind> getKinds() {
        return List.of(SoundKind.values());
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public int getOpinions() {
        return opinions;
    }

    public void setOpinions(int opinions) {
        this.opinions = opinions;
    }

    public boolean isPrefilling() {
        return prefilling;
    }

    public void setPrefilling(boolean prefilling) {
        this.prefilling = prefilling;
    }

    public @Nullable UUID getImportId() {
        return importId;
    }

    public void setImportId(@Nullable UUID importId) {
        this.importId = importId;
    }

    public @Nullable SoundKind getKind() {
        return kind;
    }

    public void setKind(@Nullable SoundKind kind) {
        this.kind = kind;
    }

    public @Nullable ChestSite getSite() {
        return site;
    }

    public void setSite(@Nullable ChestSite site) {
        this.site = site;
    }

    public String getDevice() {
        return device;
    }

    public void setDevice(String device) {
        this.device = device;
    }

    public @Nullable LocalDate getFrom() {
        return from;
    }

    public void setFrom(@Nullable LocalDate from) {
        this.from = from;
    }

    public @Nullable LocalDate getTo() {
        return to;
    }

    public void setTo(@Nullable LocalDate to) {
        this.to = to;
    }
}
