/** The file formats of graphs. Each becomes a table of edges. */
@NullMarked
package org.gpnet.io.internal.graph;

import org.jspecify.annotations.NullMarked;
