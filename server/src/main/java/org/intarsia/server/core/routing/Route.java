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
 * @param adaptation changes the request for one responder, or withholds it
 * @param grace how long the rest may take once someone has answered; with none, the answer changes
 *     files, so all are awaited and a failure is not passed over
 */
public record Route(
    String method,
    Capability capability,
    RouteTarget target,
    Feature use,
    Function<RoutedRequest, Optional<RoutedRequest>> adaptation,
    Function<Replies, RawJson> merge,
    Optional<Duration> grace) {

  private static final Duration AT_CURSOR = Duration.ofSeconds(2);
  private static final Duration ELSEWHERE = Duration.ofSeconds(10);

  public static Route of(
      String method, Capability capability, RouteTarget target, Function<Replies, RawJson> merge) {
    boolean lists =
        target == RouteTarget.FILE
            || target == RouteTarget.RANGE
            || target == RouteTarget.WORKSPACE;
    Duration grace = target == RouteTarget.CURSOR ? AT_CURSOR : ELSEWHERE;
    Feature use = lists ? Feature.STRUCTURE : Feature.NAVIGATION;
    return new Route(method, capability, target, use, Optional::of, merge, Optional.of(grace));
  }

  public Route adapted(Function<RoutedRequest, Optional<RoutedRequest>> how) {
    return new Route(method, capability, target, use, how, merge, grace);
  }

  public Route within(Duration shorterGrace) {
    return new Route(method, capability, target, use, adaptation, merge, Optional.of(shorterGrace));
  }

  public Route merged(Function<Replies, RawJson> how) {
    return new Route(method, capability, target, use, adaptation, how, grace);
  }

  public Route editing() {
    return new Route(method, capability, target, use, adaptation, merge, Optional.empty());
  }
}
