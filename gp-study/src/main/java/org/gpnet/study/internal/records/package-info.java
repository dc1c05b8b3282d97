/** What is kept of each fit, and the folder that keeps it. */
@NullMarked
package org.gpnet.study.internal.records;

import org.jspecify.annotations.NullMarked;
