package org.auscult.clinic.inbox;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Roles;
import org.auscult.access.account.Caller;
import org.auscult.access.account.Clinic;
import org.auscult.corpus.archive.Unpacker;
import org.jspecify.annotations.Nullable;

/** Takes uploads into the inbox. Each file is decoded outside any transaction, and stored in one of its own. */
@Stateless
@RolesAllowed({Roles.NURSE, Roles.PHYSICIAN})
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class InboxUploads {

    @Inject
    private Inbox inbox;

    @Inject
    private Caller caller;

    /**
     * Returns the ids of the file or of the archive's files, those with a fault among them.
     *
     * @param clinicName one of the caller's clinics; null for the oldest of them
     */
    public List<UUID> receive(Path upload, String path, @Nullable LocalDate modifiedOn, @Nullable String clinicName)
            throws IOException {
        Clinic clinic = caller.account().clinicCalled(clinicName);
        if (!Unpacker.isArchive(path)) {
            return List.of(inbox.add(clinic, DroppedFile.read(upload, path, modifiedOn), upload)
                    .getId());
        }
        inbox.requireRoom(clinic, DroppedArchive.list(upload, path));
        List<UUID> ids = new ArrayList<>();
        DroppedArchive.read(
                upload,
                path,
                (file, content) -> ids.add(inbox.add(clinic, file, content).getId()));
        return ids;
    }
}
