/** EPA's standard release and exposure models, for scenario plug-ins. Each model brings its parameters, equations and rulings. A plug-in lists those it uses, and includes {@code /org/outfall/epa/defaults/all.json} in its own defaults. */
@NullMarked
package org.outfall.epa;

import org.jspecify.annotations.NullMarked;
