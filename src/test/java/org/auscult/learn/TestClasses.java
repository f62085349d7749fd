package org.auscult.learn;

import java.util.List;
import java.util.stream.Collectors;
import org.auscult.label.Meaning;
import org.auscult.learn.data.Classes;
import org.auscult.learn.data.Target;

public final class TestClasses {
    private TestClasses() {}

    /** With the meanings that their names show. */
    public static Classes of(Target target, List<String> names) {
        Meaning.Kind otherwise = target == Target.DIAGNOSIS ? Meaning.Kind.DIAGNOSIS : Meaning.Kind.FINDING;
        return new Classes(
                target,
                names,
                names.stream().collect(Collectors.toMap(name -> name, name -> Meaning.inferred(name, otherwise))));
    }
}
