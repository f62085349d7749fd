package org.auscult.corpus.vocabulary;

import static java.util.Map.entry;
import static org.auscult.corpus.vocabulary.Tokens.setOf;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.auscult.sound.ChestSite;
import org.auscult.sound.ChestSite.Zone;

/** The words, codes and phrases for the places on the chest. */
final class SiteTerms {

    static final Map<String, ChestSite> NAMES = Map.ofEntries(
            entry("trachea", ChestSite.TRACHEA),
            entry("tracheal", ChestSite.TRACHEA),
            entry("aortic", ChestSite.AORTIC),
            entry("rusb", ChestSite.AORTIC),
            entry("pulmonic", ChestSite.PULMONIC),
            entry("lusb", ChestSite.PULMONIC),
            entry("tricuspid", ChestSite.TRICUSPID),
            entry("llsb", ChestSite.TRICUSPID),
            entry("mitral", ChestSite.MITRAL),
            entry("cough", ChestSite.COUGH),
            entry("coughs", ChestSite.COUGH),
            entry("coughing", ChestSite.COUGH),
            entry("speech", ChestSite.SPEECH),
            entry("counting", ChestSite.SPEECH),
            entry("vowel", ChestSite.SPEECH));

    /** Codes of public datasets. Each is also a word, initials or a diagnosis, so it counts only among known words. */
    static final Map<String, ChestSite> CODES = Map.ofEntries(
            entry("tc", ChestSite.TRACHEA),
            entry("al", ChestSite.ANTERIOR_LEFT),
            entry("ar", ChestSite.ANTERIOR_RIGHT),
            entry("ll", ChestSite.LATERAL_LEFT),
            entry("lr", ChestSite.LATERAL_RIGHT),
            entry("pl", ChestSite.POSTERIOR_LEFT),
            entry("pr", ChestSite.POSTERIOR_RIGHT),
            entry("av", ChestSite.AORTIC),
            entry("aor", ChestSite.AORTIC),
            entry("pv", ChestSite.PULMONIC),
            entry("pul", ChestSite.PULMONIC),
            entry("tv", ChestSite.TRICUSPID),
            entry("tri", ChestSite.TRICUSPID),
            entry("mv", ChestSite.MITRAL),
            entry("mit", ChestSite.MITRAL));

    /** Aortic and pulmonic regurgitation, more often than sites. */
    static final Set<String> DIAGNOSIS_CODES = setOf("ar pr");

    /** Where each lobe is usually listened to. */
    static final Map<String, ChestSite> LOBES = Map.of(
            "rul", ChestSite.ANTERIOR_RIGHT_UPPER,
            "rml", ChestSite.ANTERIOR_RIGHT_MIDDLE,
            "rll", ChestSite.POSTERIOR_RIGHT_LOWER,
            "lul", ChestSite.ANTERIOR_LEFT_UPPER,
            "lingula", ChestSite.ANTERIOR_LEFT_MIDDLE,
            "lll", ChestSite.POSTERIOR_LEFT_LOWER);

    static final Map<String, String> WALLS = Map.of(
            "anterior", "anterior",
            "posterior", "posterior",
            "lateral", "lateral",
            "axilla", "lateral",
            "axillary", "lateral",
            "midaxillary", "lateral");

    /** These have other meanings too, so they count only next to a side. */
    static final Map<String, String> SHORT_WALLS =
            Map.of("front", "anterior", "ant", "anterior", "back", "posterior", "post", "posterior", "lat", "lateral");

    static final Map<String, String> SIDES =
            Map.of("left", "left", "lt", "left", "l", "left", "right", "right", "rt", "right", "r", "right");

    static final Set<String> HEART = setOf("heart cardiac murmur pcg valve");
    static final Set<String> LUNG = setOf("lung lungs breath breathing wheeze wheezes wheezing crackle crackles");

    static final Map<String, Zone> ZONES = Map.of(
            "upper", Zone.UPPER,
            "middle", Zone.MIDDLE,
            "mid", Zone.MIDDLE,
            "lower", Zone.LOWER,
            "base", Zone.LOWER,
            "basal", Zone.LOWER);

    /** These may stand between a side and a wall, as a zone may. */
    static final Set<String> FILLERS = setOf("chest side zone");

    /** These name no site, and do not change the meaning of a word beside them. */
    static final Set<String> NEUTRAL = setOf("""
            patient pt pat p id no subject subj s case visit v rec record recording take test sample audio sound sounds
            file new copy final site area position sit sitting sup supine normal n abnormal as mr ms md sc mc a b c""");

    /** Phrases, each with the word that replaces it, in the order in which they are applied. */
    static final List<Map.Entry<Pattern, String>> REWRITES = List.of(
            rewrite(
                    "(aortic|pulmon(ic|ary)|tricuspid|mitral|av|pv|tv|mv)( valve)? (stenos|regurg|insuff|prolaps|"
                            + "scleros|replace|repair|disease|atresia|dissect|aneurysm|incompet)\\w*",
                    "heart"),
            rewrite("tracheal (stenosis|tube)|(left|right) lateral (decubitus|position|recumbent)", ""),
            rewrite("(no|not|non|without|after|before|post|pre) cough\\w*|cough\\w* (free|absent)", ""),
            rewrite("(right upper|upper right) sternal (border|edge)|ursb|ruse", "rusb"),
            rewrite("(left upper|upper left) sternal (border|edge)|ulsb|luse", "lusb"),
            rewrite("(left lower|lower left) sternal (border|edge)|llse", "llsb"),
            rewrite("(upper|lower) (respiratory|airways?)|mid (clavicular|scapular)", "chest"),
            rewrite("pulmonary (area|valve)", "pulmonic"),
            rewrite("(l|r)(?:eft|ight) (u|m|l)(?:pper|iddle|ower) lobe", "$1$2l"),
            rewrite("(l|r)(?:eft|ight) (?:lung )?base", "$1ll"));

    private SiteTerms() {}

    private static Map.Entry<Pattern, String> rewrite(String phrase, String word) {
        return entry(Pattern.compile("\\b(?:" + phrase + ")\\b"), word);
    }
}
