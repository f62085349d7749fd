package org.auscult.label;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The one rule for which labels are the same class: those that were merged by name, and all words for "nothing wrong".
 *
 * @param known the classes to map to, with their meanings; of several normal ones the first names them all
 * @param renamed new names for labels, which can merge classes
 */
public record ClassMapping(Map<String, Meaning> known, Map<String, String> renamed) {
    /** An exam that was all normal, and closed without a diagnosis. Its patient may still be ill, so only renaming merges it. */
    public static final String NO_DIAGNOSIS = "no-diagnosis";

    /** To classes whose meanings are read from their names. */
    public static ClassMapping to(List<String> classes) {
        Map<String, Meaning> known = new LinkedHashMap<>();
        classes.forEach(name -> known.put(name, meaningByName(name)));
        return new ClassMapping(known, Map.of());
    }

    public String classOf(String label) {
        String name = renamed.getOrDefault(label, label);
        return isNormal(name) ? normalClasses().stream().findFirst().orElse(name) : name;
    }

    public List<String> normalClasses() {
        return known.keySet().stream().filter(this::isNormal).toList();
    }

    private boolean isNormal(String name) {
        return !name.equals(NO_DIAGNOSIS)
                && known.getOrDefault(name, meaningByName(name)).isNormal();
    }

    private static Meaning meaningByName(String name) {
        return Meaning.inferred(name, Meaning.Kind.DIAGNOSIS);
    }
}
