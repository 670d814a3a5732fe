package org.intarsia.mapping;

/** A line and a column, both from zero. A {@link PositionEncoding} says what the column counts. */
public record Position(int line, int character) {}
