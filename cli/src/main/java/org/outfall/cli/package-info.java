/** The command line. The launcher sends {@code serve} to the server, and everything else here. */
@NullMarked
package org.outfall.cli;

import org.jspecify.annotations.NullMarked;
