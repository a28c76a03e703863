package org.outfall.api;

/** Where a reviewer finds an equation or a rule. See {@link Reference#at} and {@link Remark#citation}. */
public record Citation(String text) {}
