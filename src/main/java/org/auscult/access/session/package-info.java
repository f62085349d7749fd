/** How an HTTP request proves whose it is: by a session or a token. */
@NullMarked
package org.auscult.access.session;

import org.jspecify.annotations.NullMarked;
