import java.util.List;
import java.util.Set;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.api.RegionHandler;

/** Region handlers that must cost a session nothing but a message. */
public abstract class Faulty implements RegionHandler {
  @Override
  public Set<String> languages() {
    return Set.of("markdown");
  }

  public static final class Throws extends Faulty {
    @Override
    public List<Region> regions(Host host) {
      System.out.println("Content-Length: 1\r\n");
      throw new AssertionError(host.text());
    }
  }

  public static final class Hangs extends Faulty {
    @Override
    public List<Region> regions(Host host) {
      if (host.text().contains("hang")) {
        new java.util.concurrent.Semaphore(0).acquireUninterruptibly();
      }
      return List.of();
    }
  }
}
