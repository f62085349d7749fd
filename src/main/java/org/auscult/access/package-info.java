/** Roles and the settings for logins. The packages below hold accounts, sessions and the audit trail. */
@NullMarked
package org.auscult.access;

import org.jspecify.annotations.NullMarked;
