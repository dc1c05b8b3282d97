/** The command that runs a plan of many fits. */
@NullMarked
package org.gpnet.cli.study;

import org.jspecify.annotations.NullMarked;
