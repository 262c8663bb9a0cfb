package org.ajusta.store;

import java.util.ArrayDeque;
import java.util.Deque;
import org.h2.mvstore.MVStore;

/**
 * Keeps an H2 file durable and small. Every commit adds a chunk to it. Left alone, H2 reuses no chunk for 45 seconds, in
 * the hope that the disk has caught up by then, and with {@code WRITE_DELAY=0} never merges nearly empty ones. Here a
 * chunk is reused once what replaces it is known to be on disk, and merging happens between writes.
 */
final class H2File {
    /** Recovery starts from the file's header, which may name a chunk 20 commits old, and needs every chunk since. */
    private static final int VERSIONS_FOR_RECOVERY = 32;

    private static final int WRITES_BETWEEN_MERGES = 32;
    private static final int TARGET_PERCENT_LIVE = 50;
    private static final int MERGE_BYTES = 1 << 20;

    /** A chunk is merged only if it fits, so now and then there is room for those of large writes. */
    private static final int WRITES_BETWEEN_LARGE_MERGES = 4096;

    private static final int LARGE_MERGE_BYTES = 32 << 20;

    private final MVStore store;
    private final Object syncing = new Object();

    /** Oldest first. H2 overwrites nothing that a pinned version needs. */
    private final Deque<MVStore.TxCounter> pins = new ArrayDeque<>();

    private long writes;
    private volatile long written;
    private volatile long synced;

    H2File(MVStore store) {
        this.store = store;
        pins.add(store.registerVersionUsage());
        // A background thread would store half of a running write.
        store.setAutoCommitDelay(0);
        store.setRetentionTime(0);
    }

    @SuppressWarnings("ReferenceEquality")
    boolean is(MVStore other) {
        return store == other;
    }

    /** Only between writes. The result may run at any time, and writers that wait together share one sync. */
    synchronized Runnable written() {
        if (++writes % WRITES_BETWEEN_MERGES == 0) {
            store.compact(
                    TARGET_PERCENT_LIVE, writes % WRITES_BETWEEN_LARGE_MERGES == 0 ? LARGE_MERGE_BYTES : MERGE_BYTES);
        }
        store.commit();
        long version = store.getCurrentVersion();
        if (version > written) {
            written = version;
            pins.add(store.registerVersionUsage());
            unpinBefore(synced - VERSIONS_FOR_RECOVERY);
        }
        return () -> sync(version);
    }

    synchronized void release() {
        pins.forEach(store::deregisterVersionUsage);
        pins.clear();
    }

    /** Not {@code CHECKPOINT SYNC}, which would also store whatever the next write has done so far. */
    private void sync(long version) {
        synchronized (syncing) {
            if (synced < version) {
                long covered = written;
                store.sync();
                synced = covered;
            }
        }
    }

    private void unpinBefore(long version) {
        MVStore.TxCounter oldest = pins.remove();
        while (!pins.isEmpty() && pins.element().version <= version) {
            store.deregisterVersionUsage(oldest);
            oldest = pins.remove();
        }
        pins.addFirst(oldest);
    }
}
