package org.outfall.ui.access;

import java.util.EnumSet;
import java.util.Set;

/** An account, or the one user of personal mode. */
public record Person(String id, String name, String fullName, Set<Role> roles, boolean local, boolean disabled) {
    static final Person ALONE =
            new Person("", System.getProperty("user.name", "user"), "", EnumSet.allOf(Role.class), false, false);

    public boolean may(Role role) {
        return roles.contains(role) || (role == Role.VIEWER && !roles.isEmpty());
    }

    /** How the record names them. */
    public String signature() {
        return fullName.isBlank() ? name : fullName + " (" + name + ")";
    }

    public String listedRoles() {
        return Role.list(roles);
    }
}
