package org.outfall.core.batch;

import java.util.List;
import java.util.Optional;
import org.outfall.core.calculation.Step;

/**
 * What one row came to.
 *
 * @param error why it has no results; or empty
 * @param pdf its report, if one was asked for
 */
record Outcome(int row, String id, String error, String findings, List<Step> results, Optional<byte[]> pdf) {}
