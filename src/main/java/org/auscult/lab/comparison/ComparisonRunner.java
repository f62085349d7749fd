package org.auscult.lab.comparison;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.auscult.base.RefusedException;
import org.auscult.lab.dataset.DatasetFiles;
import org.auscult.learn.data.UnusableDataException;
import org.auscult.registry.ModelStore;

/** Fetches what a comparison needs, outside the queue's transaction, so that a failure here can still be recorded. */
@Stateless
@PermitAll
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class ComparisonRunner {

    @Inject
    private ModelStore modelStore;

    @Inject
    private DatasetFiles files;

    public ComparisonResult judge(ModelComparison comparison) {
        try {
            Path folder = Files.createTempDirectory("comparison-");
            try {
                return ComparisonResult.of(
                        modelStore.bundle(comparison.getCandidate().getId()),
                        modelStore.bundle(comparison.getActive().getId()),
                        files.corporaOf(comparison.getVersion().getId(), folder));
            } finally {
                PathUtils.deleteDirectory(folder);
            }
        } catch (UnusableDataException e) {
            throw RefusedException.invalid("No usable test recording of "
                    + comparison.getVersion().getTitle() + " has a class that either model knows.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
