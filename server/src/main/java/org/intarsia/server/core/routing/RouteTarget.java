package org.intarsia.server.core.routing;

/** Which documents a request goes to. */
public enum RouteTarget {
  /** The innermost at the cursor that has a server for it. */
  CURSOR,
  /** As {@link #CURSOR}, and then each that holds a place of the answer as context. */
  CURSOR_AND_USES,
  /** All that overlap the request's range or position, at any depth. */
  RANGE,
  /** All of the file. */
  FILE,
  /** As {@link #FILE}, less the servers that are still starting: the user is waiting to save. */
  FILE_AS_READY,
  /** None: it goes to the child that made the item in it. */
  ITEM,
  /** None: it goes to every child that runs. */
  WORKSPACE
}
