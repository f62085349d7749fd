package org.auscult.corpus;

import java.util.List;
import org.auscult.base.Slugs;
import org.auscult.corpus.text.Words;
import org.jspecify.annotations.Nullable;

/** A murmur's timing and grade as tables write them. */
final class MurmurCells {

    private static final List<String> ROMAN = List.of("i", "ii", "iii", "iv", "v", "vi");

    private MurmurCells() {}

    /** Such as {@code early}, {@code Mid-systolic} or {@code Holosystolic}. */
    static Murmur.@Nullable Timing timing(String cell) {
        String part = Words.slug(cell).replaceFirst("-?(sy|dia)stolic$", "");
        return Slugs.find(Murmur.Timing.class, part.equals("pan") ? "holo" : part)
                .orElse(null);
    }

    /** Such as {@code 3}, {@code 3/6} or {@code III/VI}. */
    static @Nullable Integer grade(String cell) {
        String grade = Words.slug(cell).replaceFirst("-(vi|6|0)$", "");
        if (grade.matches("[1-6]")) {
            return Integer.valueOf(grade);
        }
        return ROMAN.contains(grade) ? ROMAN.indexOf(grade) + 1 : null;
    }
}
