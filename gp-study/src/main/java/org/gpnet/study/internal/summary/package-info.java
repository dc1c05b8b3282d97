/** Sums up the records in the study's tables, verdict and report. */
@NullMarked
package org.gpnet.study.internal.summary;

import org.jspecify.annotations.NullMarked;
