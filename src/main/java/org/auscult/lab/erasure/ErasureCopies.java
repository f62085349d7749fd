package org.auscult.lab.erasure;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.auscult.base.Node;
import org.auscult.base.RefusedException;
import org.auscult.jobs.PeriodicTask;
import org.auscult.lab.imports.ErasedPatientRepository;

/** Keeps an {@link ErasureList} in this node's data folder, and in each folder here that a backup was written to. */
@ApplicationScoped
class ErasureCopies implements PeriodicTask {

    private static final Logger LOG = Logger.getLogger(ErasureCopies.class.getName());

    record Update(Set<String> hashes, List<Path> folders) {}

    private final Set<Path> failing = ConcurrentHashMap.newKeySet();

    @Inject
    private ErasedPatientRepository erased;

    @Inject
    private ErasureRepository repository;

    @Inject
    private Event<Update> updates;

    @Override
    public Duration interval() {
        return Duration.ofSeconds(10);
    }

    /** For other nodes' erasures, and for a disk that was away. */
    @Override
    public void run() {
        update();
    }

    /** Within a transaction, the files are written once it has committed. */
    void update() {
        List<Path> folders = Stream.concat(
                        Node.dataFolder().stream(),
                        repository.backupFolders().stream().map(Path::of))
                .toList();
        updates.fire(new Update(erased.hashes(), folders));
    }

    void write(@Observes(during = TransactionPhase.AFTER_SUCCESS) Update update) {
        for (Path folder : update.folders()) {
            try {
                if (Files.isDirectory(folder)) {
                    ErasureList.in(folder).add(update.hashes());
                }
                failing.remove(folder);
            } catch (IOException | RefusedException e) {
                if (failing.add(folder)) {
                    LOG.warning(() -> "The list of erasures in " + folder + " cannot be kept up to date: " + e);
                }
            }
        }
    }
}
