package org.auscult.api.health;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.ObjectUtils;
import org.auscult.base.Problem;
import org.auscult.base.Setting;

/**
 * Decides which requests a node takes on. Each one holds a thread for as long as its sender stalls, so neither one caller
 * nor all together may take every thread.
 */
public final class RequestLimits {

    /** The size of the server's pool. Those beyond {@link #REQUESTS_OF_ALL} are left for health checks and refusals. */
    public static final int THREADS = 256;

    static final int REQUESTS_OF_ALL = 224;
    static final int UPLOADS_OF_ALL = 128;
    static final int REQUESTS_OF_ONE = 64;
    static final int UPLOADS_OF_ONE = 24;

    private static final int USUAL_REQUESTS_PER_MINUTE = 6000;
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final int SECONDS_UNTIL_FREE = 5;

    /** Why a request is not taken on, and when to try again. */
    record Refusal(Problem problem, long retryAfterSeconds) {}

    private final int requestsPerMinute;
    private final Multiset<String> requests = HashMultiset.create();
    private final Multiset<String> uploads = HashMultiset.create();

    /** When each caller's allowance is whole again. Every request moves that on by its share of a minute. */
    private final Cache<String, Instant> refilledAt =
            Caffeine.newBuilder().maximumSize(100_000).executor(Runnable::run).build();

    private RequestLimits(int requestsPerMinute) {
        this.requestsPerMinute = requestsPerMinute;
    }

    public static RequestLimits from(Map<String, String> environment) {
        return new RequestLimits(Setting.AUSCULT_REQUESTS_PER_MINUTE
                .numberIn(environment, 1_000_000)
                .orElse(USUAL_REQUESTS_PER_MINUTE));
    }

    /** Empty if the request is taken on, and then {@link #leave} must follow. */
    synchronized Optional<Refusal> enter(String caller, boolean upload, Instant now) {
        if (upload && uploads.count(caller) >= UPLOADS_OF_ONE) {
            return tooMany(UPLOADS_OF_ONE + " uploads at once", SECONDS_UNTIL_FREE);
        }
        if (requests.count(caller) >= REQUESTS_OF_ONE) {
            return tooMany(REQUESTS_OF_ONE + " requests at once", SECONDS_UNTIL_FREE);
        }
        if (requests.size() >= REQUESTS_OF_ALL || (upload && uploads.size() >= UPLOADS_OF_ALL)) {
            var busy = new Problem(503, "Service Unavailable", "The server is busy. Try again in a moment.");
            return Optional.of(new Refusal(busy, SECONDS_UNTIL_FREE));
        }
        Instant refilled =
                ObjectUtils.max(refilledAt.getIfPresent(caller), now).plus(MINUTE.dividedBy(requestsPerMinute));
        Duration wait = Duration.between(now.plus(MINUTE), refilled);
        if (wait.isPositive()) {
            return tooMany(
                    requestsPerMinute + " requests a minute", wait.minusNanos(1).toSeconds() + 1);
        }
        refilledAt.put(caller, refilled);
        requests.add(caller);
        uploads.add(caller, upload ? 1 : 0);
        return Optional.empty();
    }

    synchronized void leave(String caller, boolean upload) {
        requests.remove(caller);
        uploads.remove(caller, upload ? 1 : 0);
    }

    private static Optional<Refusal> tooMany(String limit, long seconds) {
        var problem = new Problem(429, "Too Many Requests", "The limit is " + limit + ". Try again in a moment.");
        return Optional.of(new Refusal(problem, seconds));
    }
}
