/** What all pages share. The backing beans are in a package for each feature, and only call services. */
@NullMarked
package org.auscult.portal;

import org.jspecify.annotations.NullMarked;
