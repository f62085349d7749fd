/** The administrator's pages. */
@NullMarked
package org.auscult.portal.admin;

import org.jspecify.annotations.NullMarked;
