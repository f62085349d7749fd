package org.auscult.lab.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Query;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.auscult.base.RefusedException;
import org.auscult.base.Text;
import org.jspecify.annotations.Nullable;

/** The files that were sent for an import. They wait in the database, since the disk is cleared at every start. */
@ApplicationScoped
public class UploadedFiles {
    private static final int PIECE_BYTES = 1 << 20;
    private static final int MOST_GIGABYTES = 20;
    private static final int LONGEST_NAME_BYTES = 255;

    @PersistenceContext
    private EntityManager entities;

    /** Joins the caller's transaction, so that an upload that is cut off leaves nothing. */
    void put(UUID importId, @Nullable String fileName, InputStream content) {
        String name = checked(fileName);
        query("delete from import_piece where import_id = ? and file_name = ?", importId, name)
                .executeUpdate();
        byte[] piece;
        int number = 0;
        do {
            if (number > MOST_GIGABYTES << 10) {
                throw RefusedException.tooLarge(name + " is larger than the limit of " + MOST_GIGABYTES + " GB.");
            }
            piece = nextPiece(content, name);
            query("insert into import_piece values (?, ?, ?, ?)", importId, name, number++, piece)
                    .executeUpdate();
        } while (piece.length == PIECE_BYTES);
    }

    List<String> namesOf(UUID importId) {
        List<?> names = query("select distinct file_name from import_piece where import_id = ? order by 1", importId)
                .getResultList();
        return names.stream().map(String.class::cast).toList();
    }

    void copy(UUID importId, String name, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            byte[] piece;
            int number = 0;
            do {
                piece = (byte[]) query(
                                "select bytes from import_piece where import_id = ? and file_name = ? and number = ?",
                                importId,
                                name,
                                number++)
                        .getSingleResult();
                out.write(piece);
            } while (piece.length == PIECE_BYTES);
        }
    }

    void delete(UUID importId) {
        query("delete from import_piece where import_id = ?", importId).executeUpdate();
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

    private Query query(String sql, Object... parameters) {
        var query = entities.createNativeQuery(sql);
        for (int index = 0; index < parameters.length; index++) {
            query.setParameter(index + 1, parameters[index]);
        }
        return query;
    }
}
