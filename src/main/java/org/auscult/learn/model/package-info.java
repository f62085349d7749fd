/** A trained model: its bundle and card, and the ensemble that listens with it. */
@NullMarked
package org.auscult.learn.model;

import org.jspecify.annotations.NullMarked;
