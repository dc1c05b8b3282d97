/** The commands that put a question to data or fits. */
@NullMarked
package org.gpnet.cli.analysis;

import org.jspecify.annotations.NullMarked;
