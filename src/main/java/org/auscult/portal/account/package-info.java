/** Logins, one-time links, and the pages that manage accounts. */
@NullMarked
package org.auscult.portal.account;

import org.jspecify.annotations.NullMarked;
