/** The commands that make, continue and read the results folder of a fit. */
@NullMarked
package org.gpnet.cli.fit;

import org.jspecify.annotations.NullMarked;
