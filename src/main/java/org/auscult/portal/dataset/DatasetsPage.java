package org.auscult.portal.dataset;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.auscult.base.Paging;
import org.auscult.base.Slice;
import org.auscult.lab.dataset.CuratedDataset;
import org.auscult.lab.dataset.Curation;
import org.auscult.lab.dataset.DatasetVersion;
import org.auscult.lab.dataset.DatasetVersions;
import org.auscult.lab.dataset.Datasets;
import org.auscult.learn.model.Task;
import org.auscult.portal.PagedTable;
import org.auscult.portal.Pages;
import org.jspecify.annotations.Nullable;

@Named
@ViewScoped
public class DatasetsPage implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A dataset with its latest version, if it has one. */
    public record Row(CuratedDataset dataset, @Nullable DatasetVersion latest) implements Serializable {}

    @Inject
    private Datasets datasets;

    @Inject
    private DatasetVersions versions;

    private final PagedTable<Row> all = new PagedTable<>(this::fetch);
    private String name = "";
    private Task task = Task.LUNG_DISEASE;

    public void create() {
        Pages.attempt(() -> Pages.redirect("/admin/dataset?id="
                + datasets.add(new CuratedDataset(name, task, null, Curation.OF_THE_CLINIC))
                        .getId()));
    }

    private Slice<Row> fetch(Paging paging) {
        Map<UUID, DatasetVersion> latest = new HashMap<>();
        versions.all().forEach(version -> latest.putIfAbsent(version.getDatasetId(), version));
        return datasets.list(paging).map(dataset -> new Row(dataset, latest.get(dataset.getId())));
    }

    public PagedTable<Row> getAll() {
        return all;
    }

    public List<Task> getTasks() {
        return List.of(Task.values());
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public Task getTask() {
        return task;
    }

    public void setTask(Task task) {
        this.task = task;
    }
}
