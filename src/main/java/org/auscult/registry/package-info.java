/** The stored models, which one is active for each task, and in which mode. */
@NullMarked
package org.auscult.registry;

import org.jspecify.annotations.NullMarked;
