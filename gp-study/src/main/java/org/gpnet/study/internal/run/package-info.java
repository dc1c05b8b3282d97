/** Runs the fits that a folder lacks. The command and the Spark module enter here. */
@NullMarked
package org.gpnet.study.internal.run;

import org.jspecify.annotations.NullMarked;
