package org.auscult.portal.model;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.auscult.access.Role;
import org.auscult.annotation.campaign.CampaignPlan;
import org.auscult.annotation.campaign.Campaigns;
import org.auscult.corpus.layout.Origins;
import org.auscult.lab.comparison.CheckResult;
import org.auscult.lab.comparison.CheckedCase;
import org.auscult.lab.comparison.CheckedCases;
import org.auscult.lab.comparison.ModelCheck;
import org.auscult.lab.comparison.ModelChecks;
import org.auscult.lab.imports.RecordingRow;
import org.auscult.label.Terms;
import org.auscult.learn.data.Target;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;
import org.auscult.portal.account.CurrentUser;
import org.auscult.portal.model.score.CheckView;
import org.auscult.portal.model.score.ConfusionTable;
import org.jspecify.annotations.Nullable;

@Named
@ViewScoped
public class ModelCheckPage implements Serializable {

    private static final long serialVersionUID = 1L;

    /** One of the two lists of recordings. */
    public record CaseList(String title, List<CheckedCase> cases) implements Serializable {}

    @Inject
    private ModelChecks checks;

    @Inject
    private Campaigns campaigns;

    @Inject
    private CurrentUser user;

    private ModelCheck check;
    private @Nullable CheckView scores;
    private List<CaseList> lists;
    private int opinions = 2;

    @ViewAction
    public void open() {
        check = checks.get(Pages.id());
        CheckResult result = check.getResult();
        scores = result == null ? null : CheckView.of(result);
        CheckedCases cases = checks.casesOf(check.getId());
        lists = List.of(
                new CaseList("Most confident errors", cases.errors()),
                new CaseList("Least sure answers", cases.unsure()));
    }

    public void refresh() {
        ModelCheck now = checks.get(check.getId());
        if (now.isPending()) {
            check = now;
        } else {
            show(now);
        }
    }

    public void cancel() {
        Pages.attempt(() -> show(checks.cancel(check.getId())));
    }

    public void restart() {
        Pages.attempt(() ->
                show(checks.request(check.getModel().getId(), check.getVersion().getId())));
    }

    /** Without pre-filling, since it is the model that is in doubt. */
    public void sendToCampaign(CaseList list) {
        String name = list.title() + " of " + check.getModel().getBundleId() + " on "
                + check.getVersion().getTitle();
        List<UUID> recordings =
                list.cases().stream().map(CheckedCase::recordingId).toList();
        Pages.attempt(() -> Pages.redirect("/admin/campaign?id="
                + campaigns
                        .start(new CampaignPlan(name, opinions, false, recordings, null, null))
                        .campaign()
                        .getId()));
    }

    /** The administrator's role alone plays no sound, and a physician's only the clinic's own. */
    public boolean canHear(CheckedCase listed) {
        return user.is(Role.SPECIALIST)
                || (user.is(Role.PHYSICIAN)
                        && Origins.of(listed.recording().patient()).equals(Origins.CLINIC));
    }

    /** The label in the terms of the model's answer. */
    public String labelOf(CheckedCase listed) {
        RecordingRow row = listed.recording();
        if (check.getVersion().getTarget().sharesLabelsWith(Target.DIAGNOSIS)) {
            return outcome(String.valueOf(row.label()));
        }
        return outcome(
                row.findings() == null || row.findings().isEmpty() ? "normal" : String.join("+", row.findings()));
    }

    public String outcome(String name) {
        return ConfusionTable.wordingOf(name);
    }

    public String probabilitiesOf(CheckedCase listed) {
        return listed.probabilities().entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(3)
                .map(one -> outcome(one.getKey()) + " " + Terms.percent(one.getValue()))
                .collect(Collectors.joining(", "));
    }

    static void show(ModelCheck check) {
        Pages.redirect("/admin/check?id=" + check.getId());
    }

    public ModelCheck getCheck() {
        return check;
    }

    public @Nullable CheckView getScores() {
        return scores;
    }

    public List<CaseList> getLists() {
        return lists;
    }

    public int getOpinions() {
        return opinions;
    }

    public void setOpinions(int opinions) {
        this.opinions = opinions;
    }
}
