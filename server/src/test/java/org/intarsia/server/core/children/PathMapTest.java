package org.intarsia.server.core.children;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.FramedStreams;
import org.intarsia.child.rpc.Transport;
import org.junit.jupiter.api.Test;

class PathMapTest {
  private static final String LOCAL =
      """
      {"uri":"file:///my%20code/a.ts","path":"/my code","other":"/my code2","text":"/my code/x",\
      "changes":{"file:///my%20code/%C3%A9.ts":[{"newText":"file:///my%20code/b"}]}}\
      """;
  private static final String REMOTE =
      """
      {"uri":"file:///srv/a.ts","path":"/srv","other":"/my code2","text":"/my code/x",\
      "changes":{"file:///srv/%C3%A9.ts":[{"newText":"file:///my%20code/b"}]}}\
      """;

  @Test
  void pathsChangeBothWaysAndTheTextOfDocumentsNever() throws IOException {
    ByteArrayOutputStream sent = new ByteArrayOutputStream();
    byte[] frame = ("Content-Length: " + REMOTE.length() + "\r\n\r\n" + REMOTE).getBytes(UTF_8);
    Transport mapped =
        new PathMap(
            new FramedStreams(new ByteArrayInputStream(frame), sent, junk -> {}),
            Map.of("/my code/", "/srv"));

    mapped.write(List.of(RawJson.spelled(LOCAL).buffer()));

    assertThat(sent.toByteArray()).isEqualTo(frame);
    assertThat(mapped.read()).contains(new Transport.Body(RawJson.spelled(LOCAL)));
  }
}
