package org.intarsia.server.tools;

import org.intarsia.server.commands.About;

/** The input of a command that needs only a file. */
public record WholeFile(@About(Place.PATH) String path) {}
