/** Retrainings and their trials. */
@NullMarked
package org.auscult.api.retraining;

import org.jspecify.annotations.NullMarked;
