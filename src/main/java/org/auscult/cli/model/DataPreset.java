package org.auscult.cli.model;

import java.util.List;
import org.auscult.corpus.Corpus;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.corpus.paper.TariqDataset;
import org.auscult.corpus.paper.WallDataset;

/** The datasets of the papers, as {@code --preset} names them. */
public enum DataPreset {
    D1,
    D2,
    D3,
    D4,
    D5,
    TARIQ_LUNG,
    TARIQ_HEART;

    List<Corpus> select(List<Corpus> corpora) throws UnreadableCorpusException {
        return switch (this) {
            case TARIQ_LUNG -> TariqDataset.LUNG.select(corpora);
            case TARIQ_HEART -> TariqDataset.HEART.select(corpora);
            case D1, D2, D3, D4, D5 -> WallDataset.valueOf(name()).select(corpora);
        };
    }
}
