package org.intarsia.server.core.routing;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.intarsia.child.json.RawJson;
import org.intarsia.mapping.Feature;
import org.intarsia.server.core.children.Capability;

/**
 * One row of the feature table: who is asked, and how the answers become one.
 *
 * @param use what a place must allow to appear in the answer
 * @param phrasing changes the question for one responder, or withholds it
 * @param grace how long the rest may take once someone has answered; with none, the answer changes
 *     files, so all are awaited and a failure is not passed over
 */
public record Route(
    String method,
    Capability capability,
    RouteTarget reach,
    Feature use,
    Function<RoutedRequest, Optional<RoutedRequest>> phrasing,
    Function<Replies, RawJson> merge,
    Optional<Duration> grace) {

  private static final Duration AT_CURSOR = Duration.ofSeconds(2);
  private static final Duration ELSEWHERE = Duration.ofSeconds(10);

  public static Route of(
      String method, Capability capability, RouteTarget reach, Function<Replies, RawJson> merge) {
    boolean lists =
        reach == RouteTarget.FILE || reach == RouteTarget.RANGE || reach == RouteTarget.WORKSPACE;
    Duration grace = reach == RouteTarget.CURSOR ? AT_CURSOR : ELSEWHERE;
    return new Route(
        method,
        capability,
        reach,
        lists ? Feature.STRUCTURE : Feature.NAVIGATION,
        Optional::of,
        merge,
        Optional.of(grace));
  }

  public Route phrased(Function<RoutedRequest, Optional<RoutedRequest>> how) {
    return new Route(method, capability, reach, use, how, merge, grace);
  }

  public Route within(Duration shorterGrace) {
    return new Route(method, capability, reach, use, phrasing, merge, Optional.of(shorterGrace));
  }

  public Route merged(Function<Replies, RawJson> how) {
    return new Route(method, capability, reach, use, phrasing, how, grace);
  }

  public Route editing() {
    return new Route(method, capability, reach, use, phrasing, merge, Optional.empty());
  }
}
