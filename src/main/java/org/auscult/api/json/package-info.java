/** The bodies of the API's requests and responses. Their fields are part of the public interface. */
@NullMarked
package org.auscult.api.json;

import org.jspecify.annotations.NullMarked;
