/** How the API speaks HTTP: bodies, parameters, uploads, ranges and errors. */
@NullMarked
package org.auscult.api.http;

import org.jspecify.annotations.NullMarked;
