/** What all pages share. The beans of each role are in a package of their own, and only call services. */
@NullMarked
package org.auscult.portal;

import org.jspecify.annotations.NullMarked;
