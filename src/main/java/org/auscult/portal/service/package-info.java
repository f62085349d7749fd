/** The page with the figures of the clinics' work. */
@NullMarked
package org.auscult.portal.service;

import org.jspecify.annotations.NullMarked;
