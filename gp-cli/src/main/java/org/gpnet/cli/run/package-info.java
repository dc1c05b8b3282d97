/** What all commands share: the plug-ins of a run, its failures and its last words. */
@NullMarked
package org.gpnet.cli.run;

import org.jspecify.annotations.NullMarked;
