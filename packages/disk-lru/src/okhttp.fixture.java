import java.io.File;
import java.util.Iterator;
import okhttp3.internal.cache.DiskLruCache;
import okhttp3.internal.io.FileSystem;
import okio.BufferedSink;
import okio.Okio;

/** Runs the steps given after the directory on OkHttp's own cache, and then prints its entries, oldest first. */
class OkHttpJournal {
  public static void main(String[] args) throws Exception {
    DiskLruCache cache = DiskLruCache.create(FileSystem.SYSTEM, new File(args[0]), 1, 2, 1_000_000);
    for (int i = 1; i < args.length; i++) {
      String[] step = args[i].split(":", -1);
      if (step[0].equals("remove")) {
        cache.remove(step[1]);
      } else if (step[0].equals("get")) {
        DiskLruCache.Snapshot snapshot = cache.get(step[1]);
        if (snapshot != null) snapshot.close();
      } else {
        DiskLruCache.Editor editor = cache.edit(step[1]);
        for (int index = 0; index < 2; index++) {
          try (BufferedSink sink = Okio.buffer(editor.newSink(index))) {
            sink.writeUtf8(step[2 + index]);
          }
        }
        if (step[0].equals("set")) editor.commit();
        else editor.abort();
      }
    }
    for (Iterator<DiskLruCache.Snapshot> all = cache.snapshots(); all.hasNext(); ) {
      try (DiskLruCache.Snapshot snapshot = all.next()) {
        String first = Okio.buffer(snapshot.getSource(0)).readUtf8();
        System.out.println(snapshot.key() + ":" + first + ":" + Okio.buffer(snapshot.getSource(1)).readUtf8());
      }
    }
    cache.close();
  }
}
