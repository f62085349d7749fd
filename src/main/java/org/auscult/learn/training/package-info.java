/** Trains a scored model bundle from a dataset and a recipe. The result is a function of those, the options and the seed. */
@NullMarked
package org.auscult.learn.training;

import org.jspecify.annotations.NullMarked;
