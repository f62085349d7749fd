package org.auscult.registry;

import org.auscult.learn.evaluation.Reliability;
import org.auscult.learn.model.Design;
import org.auscult.learn.model.ModelCard;

/** All that a bundle says of its model, without the weights. */
public record ModelDetails(StoredModel model, Design design, ModelCard card, String trust, Reliability reliability) {

    public boolean isUnreliable() {
        return reliability.isUnreliable();
    }
}
