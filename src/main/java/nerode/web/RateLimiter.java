package nerode.web;

import java.net.InetAddress;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongSupplier;

/** A bucket of tokens per address. It holds some seconds' worth, since a lecture hall shares one address. */
final class RateLimiter {
    private static final int BURST_SECONDS = 3;
    private static final int MOST_ADDRESSES = 10_000;
    private static final double NANOS_PER_SECOND = 1e9;

    private final double perSecond;
    private final LongSupplier clock;
    private final Map<InetAddress, Bucket> buckets = new LinkedHashMap<>(16, 0.75f, true);

    private record Bucket(double tokens, long nanos) {}

    RateLimiter(int perSecond, LongSupplier clock) {
        this.perSecond = perSecond;
        this.clock = clock;
    }

    synchronized boolean admits(InetAddress address) {
        long now = clock.getAsLong();
        double full = BURST_SECONDS * perSecond;
        Bucket bucket = buckets.getOrDefault(address, new Bucket(full, now));
        double tokens = Math.min(full, bucket.tokens() + perSecond * (now - bucket.nanos()) / NANOS_PER_SECOND);
        buckets.put(address, new Bucket(tokens >= 1 ? tokens - 1 : tokens, now));
        if (buckets.size() > MOST_ADDRESSES) {
            buckets.remove(buckets.keySet().iterator().next());
        }
        return tokens >= 1;
    }
}
