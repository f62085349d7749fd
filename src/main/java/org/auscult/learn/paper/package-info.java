/** Trains and scores the four published systems as their papers describe them. */
@NullMarked
package org.auscult.learn.paper;

import org.jspecify.annotations.NullMarked;
