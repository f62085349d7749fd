/** The REST API. Resources only translate: rules and roles are the services'. */
@NullMarked
package org.auscult.api;

import org.jspecify.annotations.NullMarked;
