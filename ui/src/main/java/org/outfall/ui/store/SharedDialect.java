package org.outfall.ui.store;

import org.hibernate.dialect.DatabaseVersion;
import org.hibernate.dialect.Dialect;
import org.hibernate.dialect.pagination.LimitHandler;
import org.hibernate.dialect.pagination.OffsetFetchLimitHandler;
import org.hibernate.sql.ast.spi.SqlAppender;

/** The standard SQL that H2 and PostgreSQL both speak. */
public final class SharedDialect extends Dialect {
    public SharedDialect() {
        super(DatabaseVersion.make(1));
    }

    @Override
    public LimitHandler getLimitHandler() {
        return OffsetFetchLimitHandler.INSTANCE;
    }

    @Override
    public void appendBooleanValueString(SqlAppender sql, boolean value) {
        sql.appendSql(value);
    }
}
