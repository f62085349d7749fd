package org.auscult.learn.analysis;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.auscult.learn.data.Decoding;
import org.auscult.learn.model.Ensemble;
import org.auscult.learn.model.ModelBundle;
import org.auscult.sound.Sound;
import org.auscult.sound.decode.DecodedAudio;
import org.auscult.sound.decode.Decoder;
import org.auscult.sound.decode.Preprocessing;
import org.auscult.sound.decode.UnreadableAudioException;

/** An audio file that is decoded once for each way in which it is asked for, and put to each model once. For one thread at a time. */
public final class DecodedFile {
    private final Path file;
    private final Map<Decoding, DecodedAudio> decoded = new HashMap<>();
    private final Map<Question, TaskAnswer> answers = new HashMap<>();

    private record Question(String model, Decoding decoding) {}

    public DecodedFile(Path file) {
        this.file = file;
    }

    /** For a file that was just decoded in one way. */
    public DecodedFile(Path file, Decoding decoding, DecodedAudio audio) {
        this(file);
        decoded.put(decoding, audio);
    }

    /** Takes over what is known of another copy of the same bytes. */
    public void learnFrom(DecodedFile copy) {
        decoded.putAll(copy.decoded);
        answers.putAll(copy.answers);
    }

    public DecodedAudio as(Decoding decoding) throws UnreadableAudioException {
        DecodedAudio audio = decoded.get(decoding);
        if (audio == null) {
            audio = decoding.preprocessing() == Preprocessing.HUM_FREE
                    ? as(decoding.with(Preprocessing.STANDARD)).withoutHum()
                    : Decoder.decode(file, decoding.rate(), decoding.preprocessing());
            decoded.put(decoding, audio);
        }
        return audio;
    }

    /**
     * The model's answer.
     *
     * @param model is asked for only if the bundle has not answered yet
     * @param earlier the answers of other models, on which this one may build
     */
    TaskAnswer answerOf(ModelBundle bundle, Supplier<Ensemble> model, Decoding decoding, List<TaskAnswer> earlier)
            throws UnreadableAudioException {
        Sound sound = as(decoding).sound();
        return answers.computeIfAbsent(
                new Question(bundle.id(), decoding), unasked -> TaskAnswer.of(model.get(), sound, earlier));
    }

    /** Whether a model that does not remove hum hears some. */
    boolean keepsHum(Decoding decoding) throws UnreadableAudioException {
        return decoding.preprocessing() != Preprocessing.HUM_FREE
                && !as(decoding.with(Preprocessing.HUM_FREE)).equals(as(decoding.with(Preprocessing.STANDARD)));
    }
}
