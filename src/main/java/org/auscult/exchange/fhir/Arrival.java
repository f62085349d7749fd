package org.auscult.exchange.fhir;

import java.util.List;
import org.auscult.exchange.outbox.Delivery;

/** Whether the newest change to an exam's report has reached the record system. */
public record Arrival(Delivery.State state, String text) {

    /** One that has failed holds back the later ones. */
    static Arrival of(List<Delivery> oldestFirst) {
        Delivery newest = oldestFirst.getLast();
        Delivery.State state = oldestFirst.stream().anyMatch(delivery -> delivery.getState() == Delivery.State.FAILED)
                ? Delivery.State.FAILED
                : newest.getState();
        return new Arrival(
                state,
                newest.getSubject()
                        + switch (state) {
                            case WAITING -> " has not arrived in the record system yet.";
                            case DELIVERED -> " has arrived in the record system.";
                            case FAILED ->
                                " has not arrived in the record system. An administrator can see why, and send it again.";
                            case DISCARDED -> " was not sent to the record system: an administrator discarded it.";
                        });
    }
}
