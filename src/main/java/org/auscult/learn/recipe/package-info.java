/** The systems that Auscult can train: each one's features, networks, augmentation and defaults. */
@NullMarked
package org.auscult.learn.recipe;

import org.jspecify.annotations.NullMarked;
