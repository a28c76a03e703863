package org.outfall.ui.server;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.outfall.core.plugin.Catalog;
import org.outfall.core.report.Paper;
import org.outfall.core.report.Report;
import org.outfall.core.run.Case;
import org.outfall.ui.access.Accounts;

/** What the server does once it listens. */
@Singleton
public final class Running implements QuarkusApplication {
    private static final Logger LOG = Logger.getLogger(Running.class);

    private final Catalog catalog;
    private final String address;

    private final Accounts accounts;

    Running(Catalog catalog, Accounts accounts, @ConfigProperty(name = "outfall.address") String address) {
        this.accounts = accounts;
        this.catalog = catalog;
        this.address = address;
    }

    @Override
    public int run(String... arguments) throws IOException {
        accounts.inviteAtStart().ifPresent(link -> System.err.println("Set the administrator’s password at " + link));
        System.out.println("Outfall is running at " + address);
        if (Boolean.getBoolean("outfall.tuning")) {
            new Rehearsal(URI.create(address)).run(firstExample().orElseThrow().document());
            return 0;
        }
        if (!Boolean.getBoolean("outfall.cold")) {
            Thread warming = new Thread(this::warmUp, "warm-up");
            warming.setDaemon(true);
            warming.start();
        }
        Quarkus.waitForExit();
        return 0;
    }

    private Optional<Case> firstExample() {
        return catalog.methods().stream()
                .flatMap(method -> method.examples().values().stream().map(example -> new Case(method, example)))
                .findFirst();
    }

    /** The first PDF takes seconds, which no user should wait for. */
    private void warmUp() {
        try {
            firstExample()
                    .ifPresent(
                            example -> Report.of(example, example.calculate()).pdf(Paper.LETTER));
        } catch (RuntimeException e) {
            LOG.warn("An example gave no report: " + Causes.root(e));
        }
    }
}
