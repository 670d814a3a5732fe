package org.intarsia.server.core.shadow;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShadowCacheTest {
  @TempDir Path top;

  @Test
  void twoServersOfOneProjectGetAFolderEachAndTheNextFindsTheFirstAgain() throws IOException {
    ShadowCache cache = new ShadowCache(top, 5, 1000);
    ShadowCache.Lease first = cache.lease("go", "shop");
    ShadowCache.Lease second = cache.lease("go", "shop");
    first.close();

    assertThat(second.folder()).isNotEqualTo(first.folder());
    assertThat(cache.lease("go", "shop").folder()).isEqualTo(first.folder());
  }

  @Test
  void theFreeFoldersThatWereUsedLongestAgoGoButNeverOneInUse() throws IOException {
    ShadowCache cache = new ShadowCache(top, 1, 1000);
    Path inUse = aged(cache.lease("go", "in use").folder(), 0);
    Path older = used(cache, "older", 1, 1);
    Path newer = used(cache, "newer", 1, 2);

    cache.lease("go", "next");

    assertThat(inUse).exists();
    assertThat(older).doesNotExist();
    assertThat(newer).exists();
  }

  @Test
  void aFolderOverTheLimitOfSizeGoes() throws IOException {
    ShadowCache cache = new ShadowCache(top, 5, 1000);
    Path small = used(cache, "small", 400, 1);
    Path large = used(cache, "large", 1001, 2);

    cache.lease("go", "next");

    assertThat(small).exists();
    assertThat(large).doesNotExist();
  }

  @Test
  void aHomeThatCannotBeWrittenGivesAFolderThatGoesWithItsServer() throws IOException {
    ShadowCache.Lease lease =
        new ShadowCache(Files.createFile(top.resolve("file")), 5, 1000).lease("go", "shop");
    assertThat(lease.folder()).isDirectory();
    lease.close();
    assertThat(lease.folder()).doesNotExist();
  }

  private static Path used(ShadowCache cache, String project, int bytes, int second)
      throws IOException {
    ShadowCache.Lease lease = cache.lease("go", project);
    Files.write(lease.folder().resolve("built"), new byte[bytes]);
    lease.close();
    return aged(lease.folder(), second);
  }

  private static Path aged(Path folder, int second) throws IOException {
    return Files.setLastModifiedTime(folder, FileTime.fromMillis(1000L * second));
  }
}
