package org.auscult.portal.campaign;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.auscult.annotation.label.LabelGroup;
import org.auscult.annotation.label.SoundLabel;
import org.auscult.annotation.label.SoundLabels;
import org.auscult.portal.Pages;

@Named
@RequestScoped
public class LabelsPage {
    @Inject
    private SoundLabels labels;

    private List<SoundLabel> all;
    private String name = "";
    private String key = "";
    private LabelGroup group = LabelGroup.OTHER;

    @PostConstruct
    void load() {
        all = labels.vocabulary().labels();
    }

    public void add() {
        Pages.attempt(() -> {
            labels.add(name, key, group);
            name = "";
            key = "";
            load();
        });
    }

    public List<SoundLabel> getAll() {
        return all;
    }

    public List<LabelGroup> getGroups() {
        return List.of(LabelGroup.values());
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getKey() {
        return key;
    }

    public void setKey(String key) {
        this.key = key;
    }

    public LabelGroup getGroup() {
        return group;
    }

    public void setGroup(LabelGroup group) {
        this.group = group;
    }
}
