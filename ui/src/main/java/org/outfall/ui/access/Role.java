package org.outfall.ui.access;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** What a person may do. Each role can also view; beyond that, none includes another. */
public enum Role {
    VIEWER("Reads assessments, reports, defaults and the audit log"),
    ASSESSOR("Makes, edits and submits assessments"),
    REVIEWER("Returns or issues the work of others"),
    STEWARD("Publishes, retires and chooses defaults"),
    ADMINISTRATOR("Manages accounts, settings and backups");

    private final String duty;

    Role(String duty) {
        this.duty = duty;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String duty() {
        return duty;
    }

    /** The roles that any of the names stands for. */
    public static Set<Role> among(Collection<String> names) {
        return Arrays.stream(values())
                .filter(role -> names.stream().anyMatch(role.id()::equalsIgnoreCase))
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Role.class)));
    }

    public static String list(Set<Role> roles) {
        return roles.stream().sorted().map(Role::id).collect(joining(", "));
    }
}
