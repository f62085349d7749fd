package org.auscult.lab.dataset;

import java.util.HashMap;
import java.util.Map;

/** Patients who share a sound, directly or through others. They may be one person, so they stay on one side of a split. */
final class LinkedPatients {

    private final Map<String, String> joinedTo = new HashMap<>();
    private final Map<String, String> firstWithSound = new HashMap<>();

    void add(String patient, String fingerprint) {
        String own = groupOf(patient);
        String other = groupOf(firstWithSound.computeIfAbsent(fingerprint, sound -> patient));
        // The least id names the group, whatever the order of arrival.
        if (own.compareTo(other) < 0) {
            joinedTo.put(other, own);
        } else if (!own.equals(other)) {
            joinedTo.put(own, other);
        }
    }

    String groupOf(String patient) {
        String root = patient;
        for (String next = joinedTo.get(root); next != null; next = joinedTo.get(root)) {
            root = next;
        }
        return root;
    }
}
