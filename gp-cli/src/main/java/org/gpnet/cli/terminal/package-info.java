/** What the user sees and does while a command runs: progress, tables and Ctrl-C. */
@NullMarked
package org.gpnet.cli.terminal;

import org.jspecify.annotations.NullMarked;
