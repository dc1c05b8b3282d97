/** Wording, and users' text in options and CSV files. Not for use outside gpnet. */
@NullMarked
package org.gpnet.support.text;

import org.jspecify.annotations.NullMarked;
