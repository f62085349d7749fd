package org.auscult.portal.dataset;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.util.List;
import org.auscult.lab.dataset.CuratedDataset;
import org.auscult.lab.dataset.Curation;
import org.auscult.lab.dataset.DatasetVersion;
import org.auscult.lab.dataset.DatasetVersions;
import org.auscult.lab.dataset.Datasets;
import org.auscult.lab.dataset.Draft;
import org.auscult.lab.dataset.Profile;
import org.auscult.lab.imports.DatasetImport;
import org.auscult.lab.imports.Imports;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;
import org.jspecify.annotations.Nullable;

@Named
@ViewScoped
public class DatasetPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Datasets datasets;

    @Inject
    private DatasetVersions versions;

    @Inject
    private Imports imports;

    private CuratedDataset dataset;
    private Profile profile;
    private String title = "";
    private String name = "";
    private CurationForm form;
    private List<DatasetImport> importsWithWarnings;
    private List<DatasetVersion> frozen;

    /** A large draft takes seconds to make, so paging reuses it for as long as there is memory to spare. */
    private transient @Nullable SoftReference<Draft> kept;

    @ViewAction
    public void open() {
        dataset = datasets.get(Pages.id());
        title = dataset.getName();
        name = title;
        frozen = versions.of(dataset.getId());
        refresh();
    }

    public void apply() {
        Pages.attempt(() -> {
            save();
            refresh();
        });
    }

    /** With the choices as the page shows them, applied or not. */
    public void freeze() {
        Pages.attempt(() -> {
            save();
            DatasetVersion version = versions.freeze(dataset.getId(), dataset.getRevision());
            if (frozen.contains(version)) {
                Pages.announce("Nothing has changed since this version, so no new one was made.");
            }
            Pages.redirect("/admin/dataset-version?id=" + version.getId());
        });
    }

    /** Leaves the choices as they are being edited, and as stale as they may be. */
    public void rename() {
        Pages.attempt(
                () -> title = datasets.rename(dataset.getId(), name, title).getName());
    }

    public void remove() {
        Pages.attempt(() -> {
            datasets.remove(dataset.getId());
            Pages.announce(title + " is removed.");
            Pages.redirect("/admin/datasets");
        });
    }

    /** Leaves the form as it is being edited. */
    public void recount() {
        profile = redraft().profile();
    }

    public Draft draft() {
        Draft draft = kept == null ? null : kept.get();
        return draft == null ? redraft() : draft;
    }

    private Draft redraft() {
        Draft draft = datasets.draftOf(dataset.getId());
        kept = new SoftReference<>(draft);
        return draft;
    }

    private void save() {
        dataset = datasets.curate(dataset.getId(), form.curation(), dataset.getRevision());
    }

    private void refresh() {
        Draft draft = redraft();
        Curation curation = dataset.getCuration();
        List<DatasetImport> usable = imports.holding(dataset.getTask().kind());
        profile = draft.profile();
        form = new CurationForm(curation, usable, draft.summary());
        importsWithWarnings = usable.stream()
                .filter(one -> curation.imports().contains(one.getId()) && one.hasWarnings())
                .toList();
    }

    public CuratedDataset getDataset() {
        return dataset;
    }

    /** The name as it is stored. */
    public String getTitle() {
        return title;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public Profile getProfile() {
        return profile;
    }

    public CurationForm getForm() {
        return form;
    }

    public List<DatasetImport> getImportsWithWarnings() {
        return importsWithWarnings;
    }

    public List<DatasetVersion> getFrozen() {
        return frozen;
    }
}
