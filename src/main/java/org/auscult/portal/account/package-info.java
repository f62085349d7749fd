/** Logging in and out, and the one-time links that set a password. */
@NullMarked
package org.auscult.portal.account;

import org.jspecify.annotations.NullMarked;
