package org.intarsia.server.core.remap;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.intarsia.child.json.JsonCursor;
import org.intarsia.child.json.JsonOut;
import org.intarsia.child.json.Keys;
import org.intarsia.mapping.EditRefusedException;

/**
 * The {@link Shape} of a JSON object of which some members hold places. The others are copied as
 * they are.
 */
public final class ObjectShape implements Shape {
  private static final String DATA = "data";

  private record Member(Shape shape, boolean required) {}

  private final Map<String, Member> members;
  private final boolean ticketed;
  private final Keys keys;

  ObjectShape() {
    this(Map.of(), false);
  }

  private ObjectShape(Map<String, Member> members, boolean ticketed) {
    this.members = members;
    this.ticketed = ticketed;
    this.keys =
        Keys.of(Stream.concat(members.keySet().stream(), Stream.of(DATA)).toArray(String[]::new));
  }

  /** If this member has no place, the object has none. */
  public ObjectShape needs(String key, Shape shape) {
    return with(key, new Member(shape, true));
  }

  /** If this member has no place, or is an edit that is refused, it is left out. */
  public ObjectShape may(String key, Shape shape) {
    return with(key, new Member(shape, false));
  }

  /** The object can come back from the editor, so a ticket takes the place of its data. */
  public ObjectShape ticketed() {
    return new ObjectShape(members, true);
  }

  private ObjectShape with(String key, Member member) {
    Map<String, Member> more = new HashMap<>(members);
    more.put(key, member);
    return new ObjectShape(more, ticketed);
  }

  @Override
  public boolean copy(JsonCursor in, JsonOut out, Translation translation) {
    if (!in.enter('{')) {
      out.value(in.value());
      return true;
    }
    int start = in.position() - 1;
    boolean placed = true;
    out.open('{');
    while (in.hasNext()) {
      int memberStart = in.position();
      String key = in.key(keys);
      Member member = members.get(key);
      if (member != null) {
        placed &= copyMember(key, member, in, out, translation);
      } else {
        in.skip();
        if (!ticketed || !key.equals(DATA)) {
          out.value(in.since(memberStart));
        }
      }
    }
    if (ticketed && placed) {
      out.key(DATA).value(translation.ticket(in.since(start)));
    }
    out.close('}');
    return placed;
  }

  private static boolean copyMember(
      String key, Member member, JsonCursor in, JsonOut out, Translation translation) {
    int before = out.length();
    int valueStart = in.position();
    try {
      if (member.shape.copy(in, out.key(key), translation)) {
        return true;
      }
    } catch (EditRefusedException e) {
      if (member.required) {
        throw e;
      }
      in.rewind(valueStart);
      in.skip();
    }
    out.truncate(before);
    return !member.required;
  }
}
