/** Reads a plan file, and spreads it into the arms of a study. */
@NullMarked
package org.gpnet.study.internal.plan;

import org.jspecify.annotations.NullMarked;
