package org.outfall.api;

/** Something read, computed or decided on a {@link Worksheet}, whose origin a reviewer can follow. The host makes them. */
public interface Traced {}
