package org.intarsia.child.rpc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FramedStreamsTest {
  private final List<String> junk = new ArrayList<>();

  private List<String> read(String input) throws IOException {
    Transport transport =
        new FramedStreams(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            OutputStream.nullOutputStream(),
            junk::add,
            10,
            0);
    List<String> arrivals = new ArrayList<>();
    for (var next = transport.read(); next.isPresent(); next = transport.read()) {
      arrivals.add(
          next.get() instanceof Transport.Body body
              ? body.json().toString()
              : ((Transport.Unreadable) next.get()).problem());
    }
    return arrivals;
  }

  @Test
  void lengthsCountBytesAndHeadersIgnoreCase() throws IOException {
    assertThat(read("content-length: 4\r\nContent-Type: x\r\n\r\n\"é\"Content-Length:1\n\n1"))
        .containsExactly("\"é\"", "1");
    assertThat(junk).isEmpty();
  }

  @Test
  void aBannerIsReportedAndPassedOver() throws IOException {
    assertThat(read("hello\nready>Content-Length: 2\r\n\r\n{}")).containsExactly("{}");
    assertThat(junk).containsExactly("hello", "ready>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Content-Length: x", "Content-Length: -1", "Content-Type: y"})
  void theMessageAfterABadHeaderIsRead(String header) throws IOException {
    List<String> arrivals = read(header + "\r\n\r\n{\"a\":1}Content-Length: 2\r\n\r\n{}");
    assertThat(arrivals).hasSize(2).endsWith("{}");
    assertThat(arrivals.get(0)).contains("Content-Length");
  }

  @Test
  void anOversizedMessageIsSkipped() throws IOException {
    List<String> arrivals =
        read("Content-Length: 12\r\n\r\n[1,2,3,4,56]Content-Length: 1\r\n\r\n1");
    assertThat(arrivals).hasSize(2).endsWith("1");
    assertThat(arrivals.get(0)).contains("over the limit");
  }
}
