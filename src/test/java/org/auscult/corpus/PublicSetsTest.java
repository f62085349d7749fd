package org.auscult.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.auscult.NeedsPublicRecordings;
import org.auscult.SharedData;
import org.auscult.corpus.audit.Audit;
import org.auscult.corpus.layout.Corpora;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@NeedsPublicRecordings
class PublicSetsTest {

    @ParameterizedTest
    @CsvSource({
        "icbhi,icbhi,316,103,copd,191",
        "sprsound,sprsound,1949,251,asthma,155",
        "kauh,kauh,252,84,healthy,75",
        "pascal,pascal,832,347,murmur,129",
        "covid19-cough,covid19-cough,1065,1065,covid-19,553",
        "as-published/icbhi-kaggle,icbhi,6,5,copd,3",
        "as-published/sprsound,sprsound,5,5,cas,2",
        "as-published/kauh,kauh,3,1,asthma,3",
        "as-published/physionet2016,physionet2016,55,55,abnormal,28",
        "as-published/coswara,coswara,9,3,negative,9"
    })
    void countsAreThoseOfTheFiles(String folder, String layout, int recordings, int patients, String label, int count)
            throws Exception {
        Corpus corpus = Corpora.read(SharedData.path("data/" + folder));

        assertThat(corpus.layout()).isEqualTo(layout);
        assertThat(corpus.recordings()).hasSize(recordings);
        assertThat(corpus.patients()).isEqualTo(patients);
        assertThat(corpus.diagnoses()).containsEntry(label, count);
    }

    @Test
    void icbhisConfoundersAndFaultySplitSurface() throws Exception {
        Corpus icbhi = Corpora.read(SharedData.path("data/icbhi"));
        List<String> warnings = Audit.ofLabels(icbhi.recordings());

        assertThat(String.join("\n", warnings))
                .contains(
                        "device alone predicts",
                        "device AKGC417L is copd",
                        "age alone predicts",
                        "both sides of the split (1): icbhi/218",
                        "test part of the split: asthma, lrti, pneumonia");
        assertThat(icbhi.warnings()).anyMatch(warning -> warning.endsWith("both train and test (2): 156; 218."));
        assertThat(String.join("\n", Audit.ofAudio(icbhi.recordings(), false)))
                .contains("length in seconds alone predicts", "digital zeros", "past the end of the audio (95)");
    }

    @Test
    void theCoughSetsConflictingCopiesSurface() throws Exception {
        List<String> warnings = Audit.ofAudio(
                Corpora.read(SharedData.path("data/covid19-cough")).recordings(), false);

        assertThat(warnings)
                .anyMatch(warning -> warning.startsWith("Groups of identical audio with conflicting labels (75)"));
    }
}
