/** Loading a table from a spreadsheet, on the page. */
@NullMarked
package org.outfall.ui.load;

import org.jspecify.annotations.NullMarked;
