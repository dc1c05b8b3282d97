/** The groups of options that several commands take. */
@NullMarked
package org.gpnet.cli.options;

import org.jspecify.annotations.NullMarked;
