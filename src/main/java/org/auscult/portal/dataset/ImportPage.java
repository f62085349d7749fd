package org.auscult.portal.dataset;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.lab.erasure.ImportRemovals;
import org.auscult.lab.imports.DatasetImport;
import org.auscult.lab.imports.ImportState;
import org.auscult.lab.imports.Imports;
import org.auscult.lab.imports.Preview;
import org.auscult.lab.imports.RefusedFile;
import org.auscult.portal.PagedTable;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;
import org.auscult.portal.chart.Chart;
import org.auscult.sound.SoundKind;
import org.jspecify.annotations.Nullable;

@Named
@ViewScoped
public class ImportPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Imports imports;

    @Inject
    private ImportRemovals removals;

    private final PagedTable<RefusedFile> refused = new PagedTable<>(this::fetchRefused);
    private DatasetImport shown;
    private String name = "";
    private @Nullable DatasetImport earlier;
    private @Nullable SoundKind kind;

    @ViewAction
    public void open() {
        shown = imports.get(Pages.id());
        kind = shown.getKind();
        name = shown.getName();
        earlier = shown.getState() == ImportState.PREVIEWED
                ? imports.repeatedBy(shown).orElse(null)
                : null;
    }

    public void start() {
        Pages.attempt(() -> {
            DatasetImport started = imports.start(shown.getId(), kind);
            if (!started.equals(shown)) {
                Pages.announce("These files were imported before, so nothing is added twice.");
            }
            Pages.redirect("/admin/import?id=" + started.getId());
        });
    }

    public void discard() {
        Pages.attempt(() -> {
            imports.discard(shown.getId());
            Pages.redirect("/admin/imports");
        });
    }

    public void rename() {
        Pages.attempt(() -> shown = imports.rename(shown.getId(), name, shown.getName()));
    }

    public void remove() {
        Pages.attempt(() -> {
            removals.remove(shown.getId());
            Pages.announce(shown.getName() + " is removed.");
            Pages.redirect("/admin/imports");
        });
    }

    private Slice<RefusedFile> fetchRefused(Paging paging) {
        return imports.refusedFiles(shown.getId(), paging);
    }

    public Chart labelsOf(Preview preview) {
        return Chart.bars("Recordings by label", preview.contents().labels());
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public DatasetImport getShown() {
        return shown;
    }

    /** The import that already brought these files. */
    public @Nullable DatasetImport getEarlier() {
        return earlier;
    }

    public PagedTable<RefusedFile> getRefused() {
        return refused;
    }

    public List<SoundKind> getKinds() {
        return List.of(SoundKind.values());
    }

    public @Nullable SoundKind getKind() {
        return kind;
    }

    public void setKind(@Nullable SoundKind kind) {
        this.kind = kind;
    }
}
