package org.outfall.ui.defaults;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.outfall.core.defaults.Defaults;
import org.outfall.core.input.InputRefusedException;
import org.outfall.core.input.Wording;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.ui.store.Contents;
import org.outfall.ui.store.Store;
import org.outfall.ui.web.Failure;

/** Finds the versions of a method's defaults. */
@Singleton
public final class Library {
    private final Store store;
    private final Contents contents;

    /**
     * A method's versions at one moment, the plug-in's first.
     *
     * @param choices the names that were chosen for new assessments, the latest first
     */
    public record Shelf(InstalledMethod method, List<Version> versions, List<String> choices) {
        public Optional<Version> find(String name) {
            return versions.stream()
                    .filter(version -> version.name().equals(name))
                    .findFirst();
        }

        public Version get(String name) {
            return find(name)
                    .orElseThrow(() -> Failure.notFound(Wording.unknown(
                            "defaults version",
                            name,
                            versions.stream().map(Version::name).toList())));
        }

        public List<Version> published() {
            return versions.stream().filter(version -> !version.isDraft()).toList();
        }

        /** The latest choice that is in effect; with none, the first version that is. */
        public Version starting() {
            return Stream.concat(choices.stream().flatMap(name -> find(name).stream()), versions.stream())
                    .filter(Version::isOpen)
                    .findFirst()
                    .orElse(versions.get(0));
        }

        /** What a version means for new assessments, in words; or empty. */
        public String role(Version version) {
            if (version.equals(starting())) {
                return "New assessments start from it";
            }
            return !version.isRetired() && choices.indexOf(version.name()) == 0
                    ? "New assessments will start from it"
                    : "";
        }
    }

    Library(Store store, Contents contents) {
        this.store = store;
        this.contents = contents;
    }

    public Shelf of(InstalledMethod method) {
        return store.read(() -> {
            List<DecisionRow> decisions = DecisionRow.list("method = ?1 order by id desc", method.id());
            Map<String, String> retired = new HashMap<>();
            decisions.stream()
                    .filter(row -> row.kind == DecisionRow.Kind.RETIRED)
                    .forEach(row -> retired.put(row.version, row.reason));
            Map<String, Version> versions = new LinkedHashMap<>();
            for (Defaults own : method.defaultsVersions()) {
                versions.put(
                        own.version(),
                        new Version(
                                method.id(),
                                own.version(),
                                own.title(),
                                null,
                                retired.getOrDefault(own.version(), "")));
            }
            // If a later plug-in takes a name that the agency has used, the agency's version keeps it.
            for (VersionRow row : VersionRow.<VersionRow>list("method = ?1 order by id", method.id())) {
                Version.Made made = new Version.Made(
                        row.basedOn, row.content, row.reason, row.effective, row.changedAt, row.changedBy);
                versions.put(
                        row.name,
                        new Version(row.method, row.name, row.title, made, retired.getOrDefault(row.name, "")));
            }
            return new Shelf(
                    method,
                    List.copyOf(versions.values()),
                    decisions.stream()
                            .filter(row -> row.kind == DecisionRow.Kind.CHOSEN)
                            .map(row -> row.version)
                            .toList());
        });
    }

    public Defaults values(InstalledMethod method, Version version) {
        return version.made() == null
                ? method.defaults(version.name()).orElseThrow()
                : method.completed(contents.defaults(version.made().content()));
    }

    public Defaults values(InstalledMethod method, String name) {
        return values(method, of(method).get(name));
    }

    /** A version that has been published, whether or not it is in effect. */
    public Optional<Defaults> published(InstalledMethod method, String name) {
        return of(method).find(name).filter(version -> !version.isDraft()).map(version -> values(method, version));
    }

    /** Refuses a version that no assessment may take up today. */
    public void requireOpen(InstalledMethod method, String name) {
        Shelf shelf = of(method);
        shelf.find(name).filter(version -> !version.isOpen()).ifPresent(version -> {
            throw InputRefusedException.at(
                    "defaults",
                    "Version of the defaults",
                    "Version " + name + " is " + version.state().toLowerCase(Locale.ROOT)
                            + ". Choose one that is in effect, such as "
                            + shelf.starting().name() + ".");
        });
    }
}
