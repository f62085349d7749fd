package org.auscult.lab.imports;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.Optional;
import org.auscult.base.Queries;
import org.auscult.corpus.layout.Origins;

/** The ids in a label table can be names or record numbers, so each subject gets a random one to leave the portal by. */
@ApplicationScoped
public class Aliases {

    private record Entry(String code, String alias) {}

    @Inject
    private Queries queries;

    /** The subject behind an id in an upload, which is an alias if the upload is this portal's own export. */
    String resolve(String id) {
        if (!Origins.of(id).equals(Origins.TABLE)) {
            return id;
        }
        Optional<String> code = queries.sql(String.class, "select code from subject_alias where alias = ?1", id)
                .first();
        if (code.isEmpty()) {
            queries.executeSql(
                    "insert into subject_alias values (?1, ?2) on conflict (code) do nothing",
                    id,
                    Origins.randomAlias(id));
        }
        return code.orElse(id);
    }

    /** By subject id. Subjects who are not in it have a public or an opaque id already. */
    public Map<String, String> all() {
        return queries.sql(Entry.class, "select code, alias from subject_alias").list().stream()
                .collect(toMap(Entry::code, Entry::alias));
    }
}
