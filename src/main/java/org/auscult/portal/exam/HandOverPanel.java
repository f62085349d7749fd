package org.auscult.portal.exam;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.auscult.access.account.Account;
import org.auscult.clinic.exam.ExamStatus;
import org.auscult.clinic.exam.HandOver;
import org.auscult.clinic.exam.HandOverStage;
import org.auscult.clinic.exam.Retake;
import org.auscult.clinic.handover.HandOvers;
import org.auscult.clinic.handover.Retakes;
import org.auscult.portal.Pages;
import org.auscult.portal.account.CurrentUser;

/** The hand-over on the exam page. Each step names the version that the page showed. */
@Named
@RequestScoped
public class HandOverPanel {

    @Inject
    private HandOvers handOvers;

    @Inject
    private ExamPage page;

    @Inject
    private CurrentUser user;

    /** Without a version: of two who claim at once, the second is told who has the exam. */
    public void claim() {
        Pages.attempt(() -> handOvers.claim(page.getExam().getId(), null));
    }

    public void takeOver() {
        take(handOvers::takeOver);
    }

    public void giveBack() {
        take(handOvers::giveBack);
    }

    public void acknowledgePlan(boolean acknowledged) {
        Pages.attempt(() -> handOvers.acknowledgePlan(
                page.getExam().getId(),
                acknowledged,
                page.getExam().getHandOver().getVersion()));
    }

    /** A refusal is shown outside the panel, which is drawn anew right after it. */
    private void take(BiConsumer<UUID, Integer> step) {
        Pages.attempt(() -> step.accept(page.getExam().getId(), getShown().getVersion()));
    }

    public HandOver getShown() {
        return page.getCurrent().getHandOver();
    }

    /** A physician's own exam has no hand-over unless they send it. */
    public boolean isVisible() {
        return page.getCurrent().getStatus() == ExamStatus.OPEN
                && (getShown().getStage() != HandOverStage.DIRECT || !page.isForPhysician());
    }

    public boolean isMine() {
        Account holder = getShown().getHeldBy();
        return holder != null && holder.getUsername().equals(user.getUsername());
    }

    public boolean isPlanMine() {
        return page.getCurrent().isPlanFor(user.account());
    }

    public boolean isAnothers() {
        return getShown().getHeldBy() != null && !isMine();
    }

    public boolean isReturnable() {
        return page.isForPhysician() && getShown().isUnderWay() && !isAnothers();
    }

    public boolean isMade(Retake retake) {
        return Retakes.isMade(retake, page.getRecordings());
    }
}
