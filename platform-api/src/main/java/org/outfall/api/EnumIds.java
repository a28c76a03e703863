package org.outfall.api;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** An option's id is asked for at every look-up, so it is made once. */
final class EnumIds {
    private static final Map<String, String> BY_NAME = new ConcurrentHashMap<>();

    private EnumIds() {}

    static String of(Enum<?> constant) {
        String id = BY_NAME.get(constant.name());
        return id != null ? id : BY_NAME.computeIfAbsent(constant.name(), name -> name.toLowerCase(Locale.ROOT));
    }
}
