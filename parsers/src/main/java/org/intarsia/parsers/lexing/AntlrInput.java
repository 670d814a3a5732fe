package org.intarsia.parsers.lexing;

import java.nio.CharBuffer;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CodePointBuffer;
import org.antlr.v4.runtime.CodePointCharStream;

/** Hands a string to an ANTLR lexer so that offsets count UTF-16 units, and not code points. */
public final class AntlrInput {
  private AntlrInput() {}

  public static CharStream of(String text) {
    return CodePointCharStream.fromBuffer(
        CodePointBuffer.withChars(CharBuffer.wrap(text.toCharArray())));
  }
}
