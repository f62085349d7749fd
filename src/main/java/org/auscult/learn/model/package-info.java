/** A trained model: its bundle and card, and the ensemble that runs it. */
@NullMarked
package org.auscult.learn.model;

import org.jspecify.annotations.NullMarked;
