/** Synthetic sounds for the demo, the tests and augmentation. */
@NullMarked
package org.auscult.sound.synthetic;

import org.jspecify.annotations.NullMarked;
