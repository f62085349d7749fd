package org.auscult.access.account;

import java.util.regex.Pattern;
import org.auscult.base.RefusedException;
import org.auscult.base.Text;

/** Accepts one plain address, so that nothing typed can add a recipient or a header to a mail. */
public final class EmailAddresses {

    private static final Pattern PLAIN =
            Pattern.compile("[\\w%+'=-]++(\\.[\\w%+'=-]++)*+@[a-zA-Z0-9-]++(\\.[a-zA-Z0-9-]++)*+");

    private EmailAddresses() {}

    public static boolean isPlain(String address) {
        return PLAIN.matcher(address).matches();
    }

    /** Empty if nothing was typed. */
    static String checked(String typed) {
        String address = Text.optional(typed, "e-mail address", 200);
        if (!address.isEmpty() && !isPlain(address)) {
            throw RefusedException.invalid(
                    Text.quoted(address) + " is not one e-mail address, such as name@clinic.example.");
        }
        return address;
    }
}
