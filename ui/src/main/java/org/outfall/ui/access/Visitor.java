package org.outfall.ui.access;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import org.jspecify.annotations.Nullable;

/** The person behind this request. Templates know it as {@code inject:visitor}. */
@RequestScoped
@jakarta.inject.Named
public class Visitor {
    private final Mode mode;
    private @Nullable Person person;

    Visitor(Mode mode) {
        this.mode = mode;
        this.person = mode.team() ? null : Person.ALONE;
    }

    void recognise(Person known) {
        person = known;
    }

    public Person person() {
        return requireNonNull(person);
    }

    public boolean isTeam() {
        return mode.team();
    }

    public boolean isViewer() {
        return may(Role.VIEWER);
    }

    public boolean isAssessor() {
        return may(Role.ASSESSOR);
    }

    public boolean isReviewer() {
        return may(Role.REVIEWER);
    }

    public boolean isSteward() {
        return may(Role.STEWARD);
    }

    public boolean isAdministrator() {
        return may(Role.ADMINISTRATOR);
    }

    boolean may(Role role) {
        return person != null && person.may(role);
    }
}
