/** The commands that write networks. */
@NullMarked
package org.gpnet.cli.data;

import org.jspecify.annotations.NullMarked;
