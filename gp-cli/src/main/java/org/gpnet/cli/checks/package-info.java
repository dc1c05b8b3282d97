/** The commands that list and check the parts of gpnet and the theory behind them. */
@NullMarked
package org.gpnet.cli.checks;

import org.jspecify.annotations.NullMarked;
