/** The stored models, and which one is active for each task. */
@NullMarked
package org.auscult.registry;

import org.jspecify.annotations.NullMarked;
