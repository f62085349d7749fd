/** Runs models on one recording. The command line and the portal both come through here. */
@NullMarked
package org.auscult.learn.analysis;

import org.jspecify.annotations.NullMarked;
