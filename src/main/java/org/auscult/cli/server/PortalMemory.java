package org.auscult.cli.server;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** JVM and allocator settings that limit the portal's memory. */
final class PortalMemory {

    /** Only long recordings need the whole 2 GB. G1 would fill it all, and mark the heap for each large sound. */
    private static final List<String> SMALL_HEAP = List.of("-XX:+UseSerialGC", "-Xms640m", "-Xmn256m");

    /** The JVM refuses to start with two collectors, or with a largest heap under the smallest. */
    private static final Pattern HEAP_OPTION = Pattern.compile("-Xm[snx].+|-XX:\\+Use\\w+GC|-XX:\\w+(Heap|New)Size=.+");

    private static final String TRIM = "TrimNativeHeapInterval";

    /**
     * glibc's caches of small chunks pin the gaps between aligned tensors, and each further arena would keep its own
     * freed tensors.
     */
    private static final String ALLOCATOR =
            "glibc.malloc.tcache_count=0:glibc.malloc.mxfast=0:glibc.malloc.arena_max=2";

    private PortalMemory() {}

    /** The defaults that go with the operator's own JVM options, and then those. */
    static List<String> optionsWith(List<String> own) {
        List<String> options = new ArrayList<>(List.of("-Xmx2g", "-XX:MetaspaceSize=256m"));
        if (own.stream().noneMatch(HEAP_OPTION.asMatchPredicate())) {
            options.addAll(SMALL_HEAP);
        }
        if (canTrim()) {
            // glibc would keep the hundreds of megabytes that a busy moment took.
            options.add("-XX:" + TRIM + "=30000");
        }
        options.addAll(own);
        return options;
    }

    static void tuneAllocator(Map<String, String> environment) {
        environment.putIfAbsent("GLIBC_TUNABLES", ALLOCATOR);
        // Huge pages speed up only training, and the portal would hold hundreds of megabytes in them.
        environment.remove("THP_MEM_ALLOC_ENABLE");
    }

    /** The first updates of JDK 21 cannot. The portal runs on the same JDK as this process. */
    private static boolean canTrim() {
        try {
            return ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                            .getVMOption(TRIM)
                    != null;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
