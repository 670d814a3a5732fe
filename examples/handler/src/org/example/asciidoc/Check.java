package org.example.asciidoc;

import java.util.List;
import org.intarsia.parsers.testkit.HandlerTester;

/** Tests the region handler without an editor. */
public final class Check {
  private static final String PAGE = "= Title\n\n[source,py]\n----\nx = 1\n----\n\nText.\n";

  private Check() {}

  public static void main(String[] args) {
    HandlerTester tester = HandlerTester.of("a.adoc", new AsciiDocRegions());
    expect(tester.regions(PAGE), List.of("python:x = 1\n"));
    expect(tester.replace(PAGE, "1", "2"), PAGE.replace("1", "2"));
    tester.fuzz(PAGE, 42, 300);
  }

  private static void expect(Object actual, Object expected) {
    if (!actual.equals(expected)) {
      throw new AssertionError("expected " + expected + ", got " + actual);
    }
  }
}
