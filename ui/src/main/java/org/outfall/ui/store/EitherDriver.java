package org.outfall.ui.store;

import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverPropertyInfo;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.Properties;

/** Quarkus fixes its driver when the product is built. This one leaves the choice to the address. */
public final class EitherDriver implements Driver {
    @Override
    public Connection connect(String url, Properties info) throws SQLException {
        return new Database(url, "").connect();
    }

    @Override
    public boolean acceptsURL(String url) {
        return url.startsWith(Database.H2) || url.startsWith(Database.POSTGRESQL);
    }

    @Override
    public DriverPropertyInfo[] getPropertyInfo(String url, Properties info) {
        return new DriverPropertyInfo[0];
    }

    @Override
    public int getMajorVersion() {
        return 1;
    }

    @Override
    public int getMinorVersion() {
        return 0;
    }

    @Override
    public boolean jdbcCompliant() {
        return false;
    }

    @Override
    public java.util.logging.Logger getParentLogger() throws SQLFeatureNotSupportedException {
        throw new SQLFeatureNotSupportedException();
    }
}
