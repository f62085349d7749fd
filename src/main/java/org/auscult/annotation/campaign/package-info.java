/** Administrators' requests for independent opinions on a set of recordings. */
@NullMarked
package org.auscult.annotation.campaign;

import org.jspecify.annotations.NullMarked;
