/** From a dataset and a recipe to a scored model bundle. The result is a function of those, the options and the seed. */
@NullMarked
package org.auscult.learn.training;

import org.jspecify.annotations.NullMarked;
