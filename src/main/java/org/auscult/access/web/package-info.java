/** The portal's public address, its trusted proxies, and the security headers. */
@NullMarked
package org.auscult.access.web;

import org.jspecify.annotations.NullMarked;
