/** How far opinions agree, and what they have in common. Plain calculations, without a database. */
@NullMarked
package org.auscult.annotation.agreement;

import org.jspecify.annotations.NullMarked;
