package org.auscult.corpus;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.lang3.ObjectUtils;

/** Patients who share a sound, directly or through others. They may be one person, so they stay on one side of a split. */
public final class LinkedPatients {
    private final Map<String, String> joinedTo = new HashMap<>();
    private final Map<String, String> firstWithSound = new HashMap<>();
    private final Map<String, String> leastByGroup = new HashMap<>();

    public void add(String patient, String fingerprint) {
        String own = groupOf(patient);
        String other = groupOf(firstWithSound.computeIfAbsent(fingerprint, sound -> patient));
        if (!own.equals(other)) {
            leastByGroup.put(other, ObjectUtils.min(leastIdWith(own), leastIdWith(other)));
            joinedTo.put(own, other);
        }
    }

    /** The one of their group who came first with a shared sound. */
    public String groupOf(String patient) {
        String root = patient;
        for (String next = joinedTo.get(root); next != null; next = joinedTo.get(root)) {
            root = next;
        }
        return root;
    }

    /** A name for their group that does not depend on the order of arrival. */
    public String leastIdWith(String patient) {
        String group = groupOf(patient);
        return leastByGroup.getOrDefault(group, group);
    }
}
