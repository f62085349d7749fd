/** Random changes to training sound that leave its label true. */
@NullMarked
package org.auscult.sound.augment;

import org.jspecify.annotations.NullMarked;
