/** The figures of the clinics' work. */
@NullMarked
package org.auscult.api.service;

import org.jspecify.annotations.NullMarked;
