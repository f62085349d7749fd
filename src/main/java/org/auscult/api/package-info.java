/** The REST API, a package for each feature. Resources only translate: rules and roles are the services'. */
@NullMarked
package org.auscult.api;

import org.jspecify.annotations.NullMarked;
