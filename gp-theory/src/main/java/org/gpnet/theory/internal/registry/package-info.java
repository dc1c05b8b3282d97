/** Gives the built-in checks their names, without loading them. */
@NullMarked
package org.gpnet.theory.internal.registry;

import org.jspecify.annotations.NullMarked;
