/** Accounts with their logins, tokens, invitations and second factors. */
@NullMarked
package org.auscult.access.account;

import org.jspecify.annotations.NullMarked;
