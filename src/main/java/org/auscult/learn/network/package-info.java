/** Layers, weights and gradient steps. The only package that handles native memory. */
@NullMarked
package org.auscult.learn.network;

import org.jspecify.annotations.NullMarked;
