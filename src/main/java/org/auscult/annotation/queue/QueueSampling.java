package org.auscult.annotation.queue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** Mixes random recordings into a queue, so that the model's confident mistakes are labelled too. */
final class QueueSampling {

    private static final int EVERY = 5;

    record Place(UUID recordingId, Reason reason, boolean random) {}

    private QueueSampling() {}

    /** Whether any of the next places can be a random one, and so whether the second list is needed. */
    static boolean drawsWithin(int places, long done) {
        return done % EVERY + places >= EVERY;
    }

    /**
     * Both lists are the head of the same queue, and in order of reason.
     *
     * @param done how many recordings the specialist has finished, so that the random turn comes nearer with each
     */
    static List<Place> of(List<Place> byUncertainty, List<Place> byChance, long done) {
        Set<UUID> placed = new HashSet<>();
        Iterator<Place> selected = byUncertainty.iterator();
        Iterator<Place> drawn = byChance.iterator();
        List<Place> mixed = new ArrayList<>();
        for (Place turn : byUncertainty) {
            boolean random =
                    (done + mixed.size() + 1) % EVERY == 0 && turn.reason().compareTo(Reason.CAMPAIGN) >= 0;
            Iterator<Place> source = random ? drawn : selected;
            while (source.hasNext()) {
                Place next = source.next();
                if (placed.add(next.recordingId())) {
                    mixed.add(next);
                    break;
                }
            }
        }
        return mixed;
    }
}
