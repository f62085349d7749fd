package org.auscult.portal.dataset;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.auscult.base.Paging;
import org.auscult.base.RefusedException;
import org.auscult.base.Slice;
import org.auscult.base.Slugs;
import org.auscult.corpus.layout.Column;
import org.auscult.corpus.layout.NamedColumns;
import org.auscult.corpus.text.Words;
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

    /** What the user says that each header's column holds; nothing if its name is to tell. */
    private final Map<String, @Nullable String> columns = new LinkedHashMap<>();

    private @Nullable DatasetImport earlier;
    private @Nullable SoundKind kind;

    @ViewAction
    public void open() {
        shown = imports.get(Pages.id());
        kind = shown.getKind();
        name = shown.getName();
        shown.getHeaders()
                .forEach(header -> columns.put(
                        header,
                        Optional.ofNullable(shown.getColumns().byHeader().get(Words.slug(header)))
                                .map(Slugs::of)
                                .orElse("")));
        earlier = shown.getState() == ImportState.PREVIEWED
                ? imports.repeatedBy(shown).orElse(null)
                : null;
    }

    public void start() {
        Pages.attempt(() -> {
            RefusedException.requireUnchanged(
                    shown.getColumns().texts().toString(),
                    imports.get(shown.getId()).getColumns().texts().toString(),
                    "the choice of columns");
            DatasetImport started = imports.start(shown.getId(), kind);
            if (!started.equals(shown)) {
                Pages.announce("These files were imported before, so nothing is added twice.");
            }
            Pages.redirect("/admin/import?id=" + started.getId());
        });
    }

    public void readAgain() {
        List<String> named = columns.entrySet().stream()
                .filter(column -> StringUtils.isNotEmpty(column.getValue()))
                .map(column -> column.getValue() + "=" + Words.slug(column.getKey()))
                .toList();
        Pages.attempt(() -> Pages.redirect("/admin/import?id="
                + imports.preview(shown.getId(), NamedColumns.parse(named)).getId()));
    }

    public Map<String, @Nullable String> getColumns() {
        return columns;
    }

    public List<Column> getColumnChoices() {
        return List.of(Column.values());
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
