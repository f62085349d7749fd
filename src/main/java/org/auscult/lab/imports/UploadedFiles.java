package org.auscult.lab.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.auscult.base.Queries;
import org.auscult.base.RefusedException;
import org.auscult.base.Text;
import org.jspecify.annotations.Nullable;

/** The files that were sent for an import. They wait in the database, since the disk is cleared at every start. */
@ApplicationScoped
public class UploadedFiles {

    private static final int PIECE_BYTES = 1 << 20;
    private static final int MOST_GIGABYTES = 20;
    private static final int LONGEST_NAME_BYTES = 255;

    @Inject
    private Queries queries;

    /** Joins the caller's transaction, so that an upload that is cut off leaves nothing. */
    void put(UUID importId, @Nullable String fileName, InputStream content) {
        String name = checked(fileName);
        queries.executeSql("delete from import_piece where import_id = ?1 and file_name = ?2", importId, name);
        byte[] piece;
        int number = 0;
        do {
            if (number > MOST_GIGABYTES << 10) {
                throw RefusedException.tooLarge(name + " is larger than the limit of " + MOST_GIGABYTES + " GB.");
            }
            piece = nextPiece(content, name);
            queries.executeSql("insert into import_piece values (?1, ?2, ?3, ?4)", importId, name, number++, piece);
        } while (piece.length == PIECE_BYTES);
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

    private static String checked(@Nullable String fileName) {
        String name = Text.required(fileName, "file name", LONGEST_NAME_BYTES);
        if (name.matches("(?s)\\.\\.?|.*[/\\\\].*") || name.getBytes(UTF_8).length > LONGEST_NAME_BYTES) {
            throw RefusedException.invalid("\"" + name + "\" is not a plain file name. Send folders as a ZIP archive.");
        }
        return name;
    }

    private static byte[] nextPiece(InputStream content, String name) {
        try {
            return content.readNBytes(PIECE_BYTES);
        } catch (IOException e) {
            throw RefusedException.invalid("The upload of " + name + " was cut off.");
        }
    }
}
