package org.auscult.corpus.vocabulary;

import static java.util.stream.Collectors.toSet;
import static org.auscult.corpus.vocabulary.SiteTerms.CODES;
import static org.auscult.corpus.vocabulary.SiteTerms.DIAGNOSIS_CODES;
import static org.auscult.corpus.vocabulary.SiteTerms.FILLERS;
import static org.auscult.corpus.vocabulary.SiteTerms.HEART;
import static org.auscult.corpus.vocabulary.SiteTerms.LOBES;
import static org.auscult.corpus.vocabulary.SiteTerms.LUNG;
import static org.auscult.corpus.vocabulary.SiteTerms.NAMES;
import static org.auscult.corpus.vocabulary.SiteTerms.NEUTRAL;
import static org.auscult.corpus.vocabulary.SiteTerms.SHORT_WALLS;
import static org.auscult.corpus.vocabulary.SiteTerms.SIDES;
import static org.auscult.corpus.vocabulary.SiteTerms.WALLS;
import static org.auscult.corpus.vocabulary.SiteTerms.ZONES;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auscult.corpus.text.Words;
import org.auscult.sound.ChestSite;
import org.auscult.sound.ChestSite.Zone;
import org.auscult.sound.SoundKind;

/** Finds the chest site that a table's cell or a file's name tells. Where that is in doubt, it finds none. */
public final class SiteNames {

    private static final Pattern ICBHI_NAME = Pattern.compile("(?i)\\d_\\d+[a-z]\\d+_(Tc|[APL][lr])_[sm]c(_|$)");
    private static final Pattern ICBHI_SPELLING = Pattern.compile("(?<!\\p{L})[AP]r(?!\\p{L})");

    /** Also part of many names of lung recordings, so it counts only on its own. */
    private static final Pattern BREATH = Pattern.compile("(breath|breathing)( (deep|shallow))?");

    private static final List<Set<String>> KNOWN = List.of(
            NAMES.keySet(),
            CODES.keySet(),
            LOBES.keySet(),
            WALLS.keySet(),
            SHORT_WALLS.keySet(),
            SIDES.keySet(),
            HEART,
            LUNG,
            ZONES.keySet(),
            FILLERS,
            NEUTRAL);

    private final String text;
    private final List<String> words;

    private SiteNames(String text) {
        this.text = text;
        String plain = text.length() > Tokens.LONGEST_TEXT ? "" : Tokens.plain(text);
        plain = plain.replaceAll("\\P{L}+", " ");
        for (Map.Entry<Pattern, String> rewrite : SiteTerms.REWRITES) {
            plain = rewrite.getKey().matcher(plain).replaceAll(rewrite.getValue());
        }
        words = List.of(plain.strip().split(" +"));
    }

    /** For a text that is known to name a site, so that a code such as {@code AR} can be nothing else. */
    public static Optional<ChestSite> inCell(String cell) {
        String slug = Words.slug(cell);
        return ChestSite.ofSlug(slug.equals("pulmonary") ? "pulmonic" : slug)
                .or(() -> Optional.ofNullable(CODES.get(slug)))
                .or(() -> new SiteNames(cell).site());
    }

    /** For a name that may tell a patient, a diagnosis or anything else besides. */
    public static Optional<ChestSite> inFileName(String name) {
        String stem = name.replaceFirst("\\.\\w{2,4}$", "");
        Matcher icbhi = ICBHI_NAME.matcher(stem);
        return icbhi.find() ? inCell(icbhi.group(1)) : new SiteNames(stem).site();
    }

    private Optional<ChestSite> site() {
        if (BREATH.matcher(String.join(" ", words)).matches()) {
            return Optional.of(ChestSite.BREATH);
        }
        if (words.contains("not")) {
            return Optional.empty();
        }
        Set<ChestSite> sites = new HashSet<>(meanings(NAMES));
        sites.addAll(onWalls());
        if (words.stream().allMatch(SiteNames::isKnown)) {
            words.stream()
                    .filter(word -> !DIAGNOSIS_CODES.contains(word) || mentions(LUNG) || isSpeltAsInIcbhi())
                    .flatMap(word -> Stream.ofNullable(CODES.get(word)))
                    .forEach(sites::add);
        }
        // Each lung has an apex too.
        if (mentions(Set.of("apex", "apical")) && !mentions(LUNG) && sides().isEmpty() && walls().isEmpty()) {
            sites.add(ChestSite.MITRAL);
        }
        return sites.stream()
                .findFirst()
                .filter(site -> sites.size() == 1 && !isContradicted(site))
                .map(this::inItsZone);
    }

    /** Two zones leave the side and the wall as sure as they were. */
    private ChestSite inItsZone(ChestSite site) {
        Set<Zone> zones = new HashSet<>(meanings(ZONES));
        meanings(LOBES).forEach(lobe -> lobe.zone().ifPresent(zones::add));
        return zones.size() == 1 ? site.in(zones.iterator().next()).orElse(site) : site;
    }

    /** A lobe tells the side, and the wall unless another word does. */
    private Set<ChestSite> onWalls() {
        Set<ChestSite> lobes =
                meanings(LOBES).stream().map(ChestSite::withoutZone).collect(toSet());
        Set<String> sides = new HashSet<>(sides());
        lobes.forEach(lobe -> sides.add(lobe.slug().endsWith("left") ? "left" : "right"));
        Set<String> walls = walls();
        if (walls.isEmpty()) {
            return sides.size() == 1 ? lobes : Set.of();
        }
        return walls.stream()
                .flatMap(wall -> sides.stream().flatMap(side -> ChestSite.ofSlug(wall + "-" + side).stream()))
                .collect(toSet());
    }

    /** A single letter may be an initial, so it counts only next to a wall. */
    private Set<String> sides() {
        return IntStream.range(0, words.size())
                .filter(index -> words.get(index).length() > 1
                        || isNextTo(index, WALLS.keySet())
                        || isNextTo(index, SHORT_WALLS.keySet()))
                .boxed()
                .flatMap(index -> Stream.ofNullable(SIDES.get(words.get(index))))
                .collect(toSet());
    }

    private Set<String> walls() {
        Set<String> walls = new HashSet<>(meanings(WALLS));
        for (int index = 0; index < words.size(); index++) {
            String wall = SHORT_WALLS.get(words.get(index));
            // As in "post bronchodilator" and "post op".
            boolean meansAfter = words.get(index).equals("post") && !isKnown(Tokens.at(words, index + 1));
            if (wall != null && !meansAfter && (isNextTo(index, SIDES.keySet()) || isNextTo(index, LOBES.keySet()))) {
                walls.add(wall);
            }
        }
        return walls;
    }

    private boolean isNextTo(int index, Set<String> others) {
        return IntStream.of(-1, 1).anyMatch(step -> {
            int neighbour = index + step;
            while (ZONES.containsKey(Tokens.at(words, neighbour)) || FILLERS.contains(Tokens.at(words, neighbour))) {
                neighbour += step;
            }
            return others.contains(Tokens.at(words, neighbour));
        });
    }

    private boolean isContradicted(ChestSite site) {
        boolean heart = mentions(HEART) && !text.matches("(?is).*heart.?failure.*");
        return site.kind() == SoundKind.HEART ? mentions(LUNG) && !heart : heart && !mentions(LUNG);
    }

    private boolean isSpeltAsInIcbhi() {
        return ICBHI_SPELLING.matcher(text).find();
    }

    private boolean mentions(Collection<String> terms) {
        return words.stream().anyMatch(terms::contains);
    }

    private <T> Set<T> meanings(Map<String, T> terms) {
        return words.stream()
                .flatMap(word -> Stream.ofNullable(terms.get(word)))
                .collect(toSet());
    }

    /** Whether a word in lower case tells a site, or is one that usually stands beside those. */
    public static boolean isKnown(String word) {
        return word.isEmpty() || KNOWN.stream().anyMatch(terms -> terms.contains(word));
    }
}
