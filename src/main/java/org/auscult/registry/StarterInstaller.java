package org.auscult.registry;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.inject.Inject;
import java.time.Clock;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.StarterModels;
import org.auscult.learn.model.Task;

/** Stores the starter models of this release. One replaces an older starter, but never a model that a person chose. */
@Singleton
@Startup
public class StarterInstaller {

    @Inject
    private ModelStore modelStore;

    @Inject
    private ModelSwitch modelSwitch;

    @Inject
    private Clock clock;

    @PostConstruct
    void installAll() {
        modelStore.lock();
        modelStore.copyFromOlderBundles();
        for (Task task : Task.values()) {
            StarterModels.of(task).ifPresent(this::install);
        }
    }

    private void install(ModelBundle bundle) {
        StoredModel starter = StoredModel.starter(bundle, clock.instant());
        boolean isNew = modelStore.store(bundle, starter).equals(starter);
        if (isNew && !modelSwitch.history(bundle.task()).isChosen()) {
            modelSwitch.activate(starter, ModelChange.Kind.INSTALLATION, null, "", "");
        }
    }
}
