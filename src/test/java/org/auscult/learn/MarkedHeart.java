package org.auscult.learn;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.auscult.label.TimedLabel;
import org.auscult.learn.output.Beat;
import org.auscult.learn.output.Heartbeats;
import org.auscult.sound.Sound;
import org.auscult.sound.TimeSpan;
import org.auscult.sound.synthetic.SyntheticHeart;

/** A synthetic heart with its four phases as labels. */
public record MarkedHeart(Sound sound, List<TimedLabel> segments) {
    public static MarkedHeart of(double seconds, double beatsPerMinute, boolean murmur, long seed) {
        SyntheticHeart heart = SyntheticHeart.of(seconds, beatsPerMinute, murmur, seed);
        List<TimedLabel> segments = IntStream.range(0, heart.s1().size())
                .mapToObj(i -> new Beat(
                        heart.s1().get(i), heart.s2().get(i), heart.s1().get(i).start() + 60 / beatsPerMinute))
                .flatMap(beat -> new Heartbeats(List.of(), List.of(beat), seconds).phases().stream())
                .toList();
        return new MarkedHeart(heart.sound(), segments);
    }

    /** Even patients have a murmur. A path is below the folder of a set in CirCor's layout. */
    public static Map<String, byte[]> circor(int firstPatient, int patients) {
        Map<String, byte[]> files = new TreeMap<>();
        var table = new StringBuilder(
                "Patient ID,Locations,Age,Sex,Murmur,Murmur locations,Systolic murmur timing,Additional ID\n");
        for (int id = firstPatient; id < firstPatient + patients; id++) {
            boolean murmur = id % 2 == 0;
            MarkedHeart heart = of(7, 80 + id % 40, murmur, id);
            table.append(id)
                    .append(
                            murmur
                                    ? ",MV,Child,Male,Present,MV,Holosystolic,nan\n"
                                    : ",MV,Child,Male,Absent,nan,nan,nan\n");
            files.put("training_data/" + id + "_MV.wav", heart.sound().toWav());
            files.put(
                    "training_data/" + id + "_MV.tsv",
                    heart.segments().stream()
                            .map(one -> one.span().start() + "\t" + one.span().end() + "\t"
                                    + (Heartbeats.PHASES.indexOf(one.label()) + 1))
                            .collect(joining("\n"))
                            .getBytes(UTF_8));
        }
        files.put("training_data.csv", table.toString().getBytes(UTF_8));
        return files;
    }

    public List<TimeSpan> spansOf(String label) {
        return segments.stream()
                .filter(one -> one.label().equals(label))
                .map(TimedLabel::span)
                .toList();
    }
}
