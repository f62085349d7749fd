package org.auscult.portal.dataset;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.auscult.lab.dataset.Curation;
import org.auscult.lab.dataset.SourceSummary;
import org.auscult.lab.imports.DatasetImport;

/** A {@link Curation} while it is being edited. */
public class CurationForm implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Curation saved;
    private final List<Choice> imports;
    private final List<Choice> classes;
    private final FilterForm filter;
    private boolean annotations;
    private boolean reviews;
    private boolean publishedSplit;
    private int testPercent;

    CurationForm(Curation saved, List<DatasetImport> usable, SourceSummary summary) {
        this.saved = saved;
        imports = usable.stream()
                .map(one -> new Choice(
                        one.getId().toString(),
                        one.getName(),
                        one.getAdded() + (long) one.getKnown(),
                        saved.imports().contains(one.getId())))
                .toList();
        classes = summary.labels().entrySet().stream()
                .map(label -> choiceOf(label.getKey(), label.getValue(), saved.classOf(label.getKey())))
                .toList();
        filter = new FilterForm(saved.filter(), summary);
        annotations = saved.annotations();
        reviews = saved.reviews();
        publishedSplit = saved.publishedSplit();
        testPercent = saved.testPercent();
    }

    private static Choice choiceOf(String label, long recordings, String className) {
        var choice = new Choice(label, label, recordings, !className.isEmpty());
        choice.setNewName(className.equals(label) ? "" : className);
        return choice;
    }

    Curation curation() {
        Map<String, String> names = new HashMap<>(saved.classes());
        for (Choice choice : classes) {
            String name = choice.getNewName().isBlank() ? choice.getKey() : choice.getNewName();
            names.put(choice.getKey(), choice.isKept() ? name : "");
        }
        List<UUID> chosen = imports.stream()
                .filter(Choice::isKept)
                .map(choice -> UUID.fromString(choice.getKey()))
                .toList();
        return new Curation(chosen, annotations, reviews, filter.filter(), names, publishedSplit, testPercent);
    }

    public List<Choice> getImports() {
        return imports;
    }

    public List<Choice> getClasses() {
        return classes;
    }

    public FilterForm getFilter() {
        return filter;
    }

    public boolean isAnnotations() {
        return annotations;
    }

    public void setAnnotations(boolean annotations) {
        this.annotations = annotations;
    }

    public boolean isReviews() {
        return reviews;
    }

    public void setReviews(boolean reviews) {
        this.reviews = reviews;
    }

    public boolean isPublishedSplit() {
        return publishedSplit;
    }

    public void setPublishedSplit(boolean publishedSplit) {
        this.publishedSplit = publishedSplit;
    }

    public int getTestPercent() {
        return testPercent;
    }

    public void setTestPercent(int testPercent) {
        this.testPercent = testPercent;
    }
}
