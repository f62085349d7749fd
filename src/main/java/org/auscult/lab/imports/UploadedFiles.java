package org.auscult.lab.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.auscult.base.Queries;

/** The files that were sent for an import. They wait in the database, since the disk is cleared at every start. */
@ApplicationScoped
public class UploadedFiles {

    private static final int PIECE_BYTES = 1 << 20;

    @Inject
    private Queries queries;

    /** In place of any earlier file of that name. */
    void put(UUID importId, String name, Path file) {
        queries.executeSql("delete from import_piece where import_id = ?1 and file_name = ?2", importId, name);
        try (InputStream content = Files.newInputStream(file)) {
            byte[] piece;
            int number = 0;
            do {
                piece = content.readNBytes(PIECE_BYTES);
                queries.executeSql("insert into import_piece values (?1, ?2, ?3, ?4)", importId, name, number++, piece);
            } while (piece.length == PIECE_BYTES);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> namesOf(UUID importId) {
        return queries.sql(
                        String.class,
                        "select distinct file_name from import_piece where import_id = ?1 order by 1",
                        importId)
                .list();
    }

    void copy(UUID importId, String name, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            byte[] piece;
            int number = 0;
            do {
                piece = queries.sql(
                                byte[].class,
                                "select bytes from import_piece where import_id = ?1 and file_name = ?2 and number = ?3",
                                importId,
                                name,
                                number++)
                        .one();
                out.write(piece);
            } while (piece.length == PIECE_BYTES);
        }
    }

    void delete(UUID importId) {
        queries.executeSql("delete from import_piece where import_id = ?1", importId);
    }
}
