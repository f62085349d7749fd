/** Password hashes, one-time codes and random secrets. */
@NullMarked
package org.auscult.access.secret;

import org.jspecify.annotations.NullMarked;
