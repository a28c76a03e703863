/** Reads a table of inputs from a spreadsheet as someone else saved it. What could mean two things is asked. */
@NullMarked
package org.outfall.core.load;

import org.jspecify.annotations.NullMarked;
